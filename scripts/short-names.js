// An app's minifier shortens variables but not properties, for it cannot tell who else reads them.
// The build can. The names go by spelling alone: one that is public anywhere is kept everywhere.
import ts from 'typescript';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const SHORT = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))];

function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

const parse = (code) => ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);

const declaresMember = (node) =>
  ts.isObjectLiteralElement(node) || ts.isClassElement(node) || ts.isTypeElement(node);

/** As in `{ name }`, where it is a variable too. */
const isShorthand = ({ parent }) =>
  ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);

/** The identifiers that stand for a property, in the order of the text. */
function propertiesIn(file) {
  const found = [];
  walk(file, (node) => {
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isProperty = ts.isBindingElement(parent)
      ? ts.isObjectBindingPattern(parent.parent) &&
        !parent.dotDotDotToken &&
        node === (parent.propertyName ?? parent.name)
      : node === parent.name && (declaresMember(parent) || ts.isPropertyAccessExpression(parent));
    if (isProperty) found.push(node);
  });
  return found;
}

/** Every word of the entry points' declarations, and of those that they refer to. */
function publicNames(entries, options) {
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const names = new Set();
  const queue = new Set(entries.map((entry) => program.getSourceFile(entry)));
  for (const declaration of queue) {
    walk(declaration, (node) => {
      if (!ts.isIdentifier(node)) return;
      names.add(node.text);
      let symbol = checker.getSymbolAtLocation(node);
      if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
      for (const next of symbol?.declarations ?? []) {
        if (!isForeign(program, next.getSourceFile())) queue.add(next);
      }
    });
  }
  return names;
}

const isForeign = (program, file) =>
  program.isSourceFileDefaultLibrary(file) || program.isSourceFileFromExternalLibrary(file);

/** The members of the platform, of React and of dependencies, and of types tagged `@public`. */
function foreignNames(program) {
  const names = new Set();
  for (const file of program.getSourceFiles()) {
    const isAllForeign = isForeign(program, file);
    walk(file, (node) => {
      if (!declaresMember(node) || !node.name) return;
      if (isAllForeign || ts.getJSDocPublicTag(node.parent)) names.add(node.name.text);
    });
  }
  return names;
}

/**
 * Gives a short name to each property that the kit itself makes, and that nobody else can know of.
 * @param program Of the source.
 * @param modules The compiled text of every module.
 * @param entries The paths of the entry points' declaration files.
 */
export function chooseShortNames(program, modules, entries) {
  const kept = new Set([
    ...foreignNames(program),
    ...publicNames(entries, program.getCompilerOptions()),
  ]);
  const made = new Set();
  const uses = new Map();
  for (const file of modules.map(parse)) {
    // A string may be used as a key.
    walk(file, (node) => ts.isStringLiteralLike(node) && kept.add(node.text));
    for (const { text, parent } of propertiesIn(file)) {
      uses.set(text, (uses.get(text) ?? 0) + 1);
      if (declaresMember(parent)) made.add(text);
    }
  }
  const free = SHORT.filter((name) => !kept.has(name) && !uses.has(name));
  const internal = [...made].filter((name) => !kept.has(name));
  internal.sort((a, b) => uses.get(b) - uses.get(a));
  return new Map(internal.map((name, rank) => [name, free[rank]]));
}

/** Changes nothing but the names, so comments and annotations stay where they are. */
export function shorten(code, names) {
  return propertiesIn(parse(code)).reduceRight((text, node) => {
    const short = names.get(node.text);
    if (!short) return text;
    const rest = text.slice(isShorthand(node) ? node.getStart() : node.end);
    return text.slice(0, node.getStart()) + short + (isShorthand(node) ? ': ' : '') + rest;
  }, code);
}
