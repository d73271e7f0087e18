import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { analyse, declarationsOf, tagsOf } from '../../scripts/manifest/analyse.js';
import { committedNames, NAMES_FILE, publicNames } from '../../scripts/manifest/public-names.js';
import { REFERENCE, referencePages } from '../../scripts/manifest/reference.js';
import { root } from '../../scripts/setup.js';

process.chdir(root);
const analysis = await analyse();
const { manifest } = analysis;
const tags = tagsOf(manifest);

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const names = (entries) => entries.map(({ name }) => name);
const without = (all, some) => all.filter((name) => !some.includes(name));
const UPDATE = 'Run `npm run reference`.';

describe('the public names', () => {
  it('are all still there', () => {
    const gone = without(committedNames(), publicNames(analysis));
    assert.deepEqual(
      gone,
      [],
      `Pages may rely on these names in ${NAMES_FILE}: ${gone.join('; ')}`,
    );
  });

  it('are all on the list', () => {
    const added = without(publicNames(analysis), committedNames());
    assert.deepEqual(added, [], `New: ${added.join('; ')}. ${UPDATE}`);
  });
});

describe('the reference pages', () => {
  it('are current', async () => {
    const pages = await referencePages(manifest);
    assert.deepEqual(readdirSync(REFERENCE).sort(), Object.keys(pages).sort(), UPDATE);
    for (const [file, text] of Object.entries(pages)) {
      assert.equal(readFileSync(`${REFERENCE}/${file}`, 'utf8'), text, `${file}: ${UPDATE}`);
    }
  });
});

describe('the manifest', () => {
  it('is where package.json says', () => {
    assert.deepEqual(readJson(readJson('package.json').customElements), manifest);
  });

  it('explains every member of every tag', () => {
    const unexplained = tags.flatMap(({ tagName, members }) =>
      members.filter(({ description }) => !description).map(({ name }) => `${tagName} ${name}`),
    );
    assert.deepEqual(unexplained, []);
  });

  it("lists nothing protected, internal or Lit's", () => {
    const listed = declarationsOf(manifest).flatMap(({ members = [] }) => names(members));
    const hidden = ['accept', 'draw', 'settings', 'styles', 'render', 'connectedCallback'];
    assert.deepEqual(without(hidden, listed), hidden);
  });
});

describe('the editor data', () => {
  const { contributions } = readJson(readJson('package.json')['web-types']);
  const editors = {
    'VS Code': readJson('dist/editors/vscode.html-data.json').tags,
    JetBrains: contributions.html.elements,
  };
  for (const [editor, elements] of Object.entries(editors)) {
    it(`gives ${editor} every tag and attribute`, () => {
      assert.deepEqual(
        elements.map(({ name, attributes }) => [name, names(attributes)]),
        tags.map(({ tagName, attributes }) => [tagName, names(attributes)]),
      );
    });
  }
});

describe('the props for frameworks', () => {
  it('name only types that exist', () => {
    const file = 'dist/frameworks/props.d.ts';
    const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
    const program = ts.createProgram([file], options);
    const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    assert.deepEqual(
      problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
      [],
    );
  });
});
