// A minifier cannot shorten members that several modules share, so the build does: every member
// that only the library uses becomes `$a`, `$b` and so on. That also keeps them out of the way of a
// page's subclass.
import ts from 'typescript';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Members whose names the DOM's typings or our own strings have too, though never as our keys. */
const NAMESAKES = `accept axis binding channels commit draw enabled fallback group language preview
  rail scattered`.split(/\s+/);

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
const nameOf = (node) => (node.name && ts.isIdentifier(node.name) ? node.name.text : undefined);

const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

function walk(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => walk(child, visit));
}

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
  const entry = checker.getSymbolAtLocation(program.getSourceFile('src/classes.ts'));
  checker.getExportsOfModule(entry).forEach(follow);
  return found;
}

/** The short name of each internal member. */
export function internalNames() {
  if (names) return names;
  const kept = publicNames(sourceProgram().getTypeChecker());
  const declared = new Set();
  for (const file of program.getSourceFiles()) {
    const ours = isOurs(file);
    walk(file, (node) => {
      if (isMember(node)) (ours ? declared : kept).add(nameOf(node));
      // A name in a string may be a computed key, or a `{placeholder}` in a word.
      if (!ours || !ts.isStringLiteral(node)) return;
      for (const text of [node.text, ...(node.text.match(/(?<={)\w+/g) ?? [])]) kept.add(text);
    });
  }
  // The browser's own callbacks, and what it has that its typings lack.
  const isPlatforms = (name) => /Callback$|^(formAssociated|sRGBHex)$/.test(name);
  const internal = [...declared].filter((name) => name && !kept.has(name) && !isPlatforms(name));
  internal.unshift(...NAMESAKES);
  const short = (index) =>
    (index < LETTERS.length ? '$' : short(Math.floor(index / LETTERS.length) - 1)) +
    LETTERS[index % LETTERS.length];
  names = Object.fromEntries(internal.map((name, index) => [name, short(index)]));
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
