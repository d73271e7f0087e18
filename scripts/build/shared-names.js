// Members that never meet on one object can have the same short name, which gzip likes.
import ts from 'typescript';

const LETTERS = 'etisnroalchdufpmgbvywxkjqzESCATPMDLRIONFBHUVWGKJQXYZ';

export const letters = (index) =>
  (index < LETTERS.length ? '' : letters(Math.floor(index / LETTERS.length) - 1)) +
  LETTERS[index % LETTERS.length];

export const nameOf = (node) =>
  node.name && ts.isIdentifier(node.name) ? node.name.text : undefined;

export const isShape = (node) =>
  ts.isClassLike(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeLiteralNode(node) ||
  ts.isIntersectionTypeNode(node) ||
  ts.isObjectLiteralExpression(node) ||
  (ts.isCallExpression(node) && nameOf(node.expression) === 'assign');

/** Asks the checker only where it must, since that takes time. */
function membersOf(shape, checker) {
  if (ts.isObjectLiteralExpression(shape) && !shape.properties.some(ts.isSpreadAssignment)) {
    return shape.properties.map((property) => ({ name: nameOf(property) }));
  }
  return checker.getPropertiesOfType(checker.getTypeAtLocation(shape));
}

/** Lists of members that must all differ, and the members of what a page can subclass. */
function survey(shapes, exported, checker) {
  // Code casts one kind of element to another, so all elements count as one shape.
  const ofElements = new Set();
  const lists = [ofElements];
  const exposed = new Set();
  const optional = new Set();
  for (const shape of shapes) {
    const members = membersOf(shape, checker);
    const all = [...members.map(({ name }) => name), ...(shape.members ?? []).map(nameOf)];
    const isElement = all.includes('attachShadow');
    if (isElement) all.forEach((name) => ofElements.add(name));
    else lists.push(new Set(all));
    if (isElement || exported.includes(nameOf(shape))) all.forEach((name) => exposed.add(name));
    if (ts.isClassLike(shape) || ts.isCallExpression(shape)) continue;
    for (const { name, flags } of members) if (flags & ts.SymbolFlags.Optional) optional.add(name);
  }
  // Anything may stand in for a type while lacking its optional members.
  const everything = new Set(lists.flatMap((list) => [...list]));
  const rivalsOf = (name) =>
    optional.has(name)
      ? [...everything]
      : [...optional, ...lists.flatMap((list) => (list.has(name) ? [...list] : []))];
  return { rivalsOf, exposed };
}

/**
 * Gives each of `names`, in turn, the first short name that none of its rivals has. A `$` keeps it
 * out of the way of a page's subclass.
 */
export function shortNames(names, shapes, exported, checker) {
  const { rivalsOf, exposed } = survey(shapes, exported, checker);
  const given = new Map();
  for (const name of names) {
    const taken = new Set(rivalsOf(name).map((rival) => given.get(rival) ?? rival));
    const prefix = exposed.has(name) ? '$' : '';
    let index = 0;
    while (taken.has(prefix + letters(index))) index++;
    given.set(name, prefix + letters(index));
  }
  return Object.fromEntries(given);
}
