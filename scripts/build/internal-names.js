// A minifier cannot shorten members that several modules share, so the build does: every member
// that only the library uses gets a name of a letter or two.
import ts from 'typescript';
import { isShape, nameOf, shortNames } from './shared-names.js';

/** Members whose names the DOM's typings or our own strings have too, though never as our keys. */
const NAMESAKES = `accept anchor axis base binding changed channels commit connect destination draw
  enabled fallback finish flags flush group initial language major measure minor number options position
  preview rail read refresh request scattered share tag write`.split(/\s+/);

let program;
let names;

export function sourceProgram() {
  if (program) return program;
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  program = ts.createProgram(fileNames, { ...options, emitDeclarationOnly: true, noCheck: true });
  return program;
}

const isOurs = (file) => !file.fileName.includes('/node_modules/');
const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);

const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => walk(child, visit));
}

const exportsOf = (checker) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('src/classes.ts')));

/** The members that a page can reach from the package's exports, through any type. */
function publicNames(checker) {
  const found = new Set();
  const seen = new Set();
  const follow = (symbol) => {
    if (!symbol || seen.has(symbol)) return;
    seen.add(symbol);
    if (symbol.flags & ts.SymbolFlags.Alias) return follow(checker.getAliasedSymbol(symbol));
    for (const declaration of symbol.declarations ?? []) {
      if (!isOurs(declaration.getSourceFile())) continue;
      walk(declaration, (node) => {
        if (ts.isBlock(node) || (node.name && ts.isPrivateIdentifier(node.name))) return false;
        if (isMember(node) && isHidden(node)) return false;
        if (isMember(node)) found.add(nameOf(node));
        if (ts.isTypeReferenceNode(node)) follow(checker.getSymbolAtLocation(node.typeName));
        if (ts.isExpressionWithTypeArguments(node)) {
          follow(checker.getSymbolAtLocation(node.expression));
        }
      });
    }
  };
  exportsOf(checker).forEach(follow);
  return found;
}

/** Whether an identifier reads or writes a member that the DOM or a library declares. */
function isForeignKey(node, checker) {
  const { parent } = node;
  let owner;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    owner = checker.getTypeAtLocation(parent.expression);
  } else if (ts.isBindingElement(parent)) {
    owner = checker.getTypeAtLocation(parent.parent);
  } else if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent)) {
    owner = checker.getContextualType(parent.parent);
  }
  const member = owner?.getNonNullableType().getProperty(node.text);
  return !!member?.declarations?.some((declaration) => !isOurs(declaration.getSourceFile()));
}

/** The short name of each internal member. */
export function internalNames() {
  if (names) return names;
  const checker = sourceProgram().getTypeChecker();
  const kept = publicNames(checker);
  const declared = new Set();
  const namesakes = new Set(NAMESAKES.filter((name) => !kept.has(name)));
  const shapes = [];
  for (const file of program.getSourceFiles()) {
    const ours = isOurs(file);
    walk(file, (node) => {
      if (isMember(node)) (ours ? declared : kept).add(nameOf(node));
      if (ours && isShape(node)) shapes.push(node);
      if (ours && ts.isIdentifier(node) && namesakes.has(node.text)) {
        if (isForeignKey(node, checker)) namesakes.delete(node.text);
      }
      // A name in a string may be a computed key, or a `{placeholder}` in a word.
      if (!ours || !ts.isStringLiteral(node)) return;
      for (const text of [node.text, ...(node.text.match(/(?<={)\w+/g) ?? [])]) kept.add(text);
    });
  }
  // The browser's own callbacks, and what it has that its typings lack.
  const isPlatforms = (name) => /Callback$|^(formAssociated|sRGBHex|__lookupSetter__)$/.test(name);
  const internal = [...declared].filter((name) => name && !kept.has(name) && !isPlatforms(name));
  const exported = exportsOf(checker).map(({ name }) => name);
  names = shortNames([...new Set([...namesakes, ...internal])], shapes, exported, checker);
  return names;
}

/** Leaves the renamed protected members out of the type declarations. */
export function withoutInternalMembers(context) {
  const visit = (node) =>
    ts.isClassElement(node) && Object.hasOwn(internalNames(), nameOf(node)) && isHidden(node)
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return visit;
}
