// The pages of docs/reference/.
import { format, resolveConfig } from 'prettier';
import { declarationsOf } from './analyse.js';

export const REFERENCE = 'docs/reference';

const NOTICE = '<!-- Made from the comments in src/ by `npm run reference`. Do not edit. -->';

const code = (text) => (text ? `\`${text}\`` : '');
const pageOf = ({ name, tagName }) => `${tagName ?? name}.md`;

function table(title, headings, rows) {
  if (!rows?.length) return [];
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [`## ${title}`, [headings, headings.map(() => '-'), ...rows].map(line).join('\n')];
}

function signatures(callable, owner) {
  const parameter = ({ name, type, optional, rest }) =>
    `${rest ? '...' : ''}${name}${optional ? '?' : ''}: ${type.text}`;
  const name = callable.static ? `${owner}.${callable.name}` : callable.name;
  return [callable, ...(callable.overloads ?? [])]
    .map(({ parameters, return: { type } }) => {
      const result = type.text === 'void' ? '' : `: ${type.text}`;
      return code(`${name}(${parameters.map(parameter).join(', ')})${result}`);
    })
    .join(' or ');
}

function classPage(declaration) {
  const { name, tagName, description, members, attributes = [], events } = declaration;
  const ofKind = (wanted) => members.filter(({ kind }) => kind === wanted);
  const named = (entries) => entries?.map((one) => [code(one.name) || 'Default', one.description]);
  const properties = ofKind('field').map((field) => {
    const attribute = attributes.find(({ fieldName }) => fieldName === field.name);
    return [
      code(field.name),
      ...(attributes.length > 0 ? [code(attribute?.name), code(attribute?.default)] : []),
      `${code(field.type.text)}${field.readonly ? ', read-only' : ''}`,
      field.description,
    ];
  });
  const attributeHeadings = attributes.length > 0 ? ['Attribute', 'Default'] : [];
  return [
    `# ${code(tagName ? `<${tagName}>` : name)}`,
    tagName ? `${description} Its class is ${code(name)}.` : description,
    ...table('Properties', ['Property', ...attributeHeadings, 'Type', 'Meaning'], properties),
    ...table(
      'Methods',
      ['Method', 'Does'],
      ofKind('method').map((method) => [signatures(method, name), method.description]),
    ),
    ...table(
      'Events',
      ['Event', 'Type', 'Means'],
      events.map((event) => [code(event.name), code(event.type?.text), event.description]),
    ),
    ...table('Slots', ['Slot', 'Holds'], named(declaration.slots)),
    ...table('Parts', ['Part', 'Is'], named(declaration.cssParts)),
    ...table('States', ['State', 'Means'], named(declaration.cssStates)),
    ...table('Tokens', ['Token', 'Is'], named(declaration.cssProperties)),
  ];
}

function indexPage(classes, functions) {
  const row = (one) => [`[${code(one.tagName ?? one.name)}](${pageOf(one)})`, one.description];
  return [
    '# Reference',
    ...table('Tags', ['Tag', 'Is'], classes.filter(({ tagName }) => tagName).map(row)),
    ...table('Classes', ['Class', 'Is'], classes.filter(({ tagName }) => !tagName).map(row)),
    ...table(
      'Functions',
      ['Function', 'Does'],
      functions.map((one) => [signatures(one), one.description]),
    ),
  ];
}

/** Contents by file name. */
export async function referencePages(manifest) {
  const ofKind = (wanted) => declarationsOf(manifest).filter(({ kind }) => kind === wanted);
  const options = { ...(await resolveConfig(`${REFERENCE}/README.md`)), parser: 'markdown' };
  const pages = [
    ['README.md', indexPage(ofKind('class'), ofKind('function'))],
    ...ofKind('class').map((one) => [pageOf(one), classPage(one)]),
  ];
  const finish = async ([file, blocks]) => [
    file,
    await format([...blocks, NOTICE].join('\n\n'), options),
  ];
  return Object.fromEntries(await Promise.all(pages.map(finish)));
}
