// Rewrites that minifiers leave alone, because they cannot know that no page relies on hoisting.
import MagicString from 'magic-string';

const mentions = (text, name) => text.split(/[^\w$]+/).includes(name);

/** An arrow is shorter, and joins the declarations around it. */
function toArrow(node, code, output) {
  const { id, body, start, end } = node;
  const hoisted = mentions(code.slice(0, start), id.name);
  if (hoisted || node.generator || /\b(this|arguments)\b/.test(code.slice(start, end))) return;
  output.update(start, id.end, `const ${id.name} = ${node.async ? 'async ' : ''}`);
  output.appendLeft(body.start, '=> ').appendLeft(end, ';');
}

/** A class's inner name takes the first short name, so its methods would not match other code. */
function toAnonymousClass({ id, body, start, end }, code, output) {
  const runsAtOnce = (member) =>
    member.type === 'StaticBlock' || (member.static && member.type === 'PropertyDefinition');
  const namesClass = (member) => mentions(code.slice(member.start, member.end), id.name);
  if (body.body.filter(runsAtOnce).some(namesClass)) return;
  output.update(start, id.end, `const ${id.name} = class`).appendLeft(end, ';');
}

export const compactSyntax = () => ({
  name: 'compact-syntax',
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const output = new MagicString(code);
    for (const statement of this.parse(code).body) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'FunctionDeclaration') toArrow(node, code, output);
      if (node?.type === 'ClassDeclaration') toAnonymousClass(node, code, output);
    }
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
