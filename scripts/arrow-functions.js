// A minifier keeps the keyword `function`, since it cannot know that nobody calls one with `new`.
// The build writes each declaration as an arrow function, at the top of its block as if hoisted.
import ts from 'typescript';

const usesThis = (node) =>
  node.kind === ts.SyntaxKind.ThisKeyword || !!ts.forEachChild(node, usesThis);

const canBeArrow = (node) =>
  ts.isFunctionDeclaration(node) && node.body && !node.asteriskToken && !usesThis(node.body);

/** A TypeScript transformer, for the source. */
export const arrowFunctions = (context) => (file) => {
  const { factory } = context;

  function toArrow(declaration) {
    const { name, modifiers, parameters, body } = declaration;
    const only = (kind) => modifiers?.filter((modifier) => modifier.kind === kind);
    const isAsync = only(ts.SyntaxKind.AsyncKeyword);
    const arrow = factory.createArrowFunction(isAsync, [], parameters, undefined, undefined, body);
    const constant = factory.createVariableDeclaration(name, undefined, undefined, arrow);
    const statement = factory.createVariableStatement(
      only(ts.SyntaxKind.ExportKeyword),
      factory.createVariableDeclarationList([constant], ts.NodeFlags.Const),
    );
    ts.setOriginalNode(constant, declaration);
    return ts.setTextRange(ts.setOriginalNode(statement, declaration), declaration);
  }

  function hoist(statements) {
    const isHead = (node) => ts.isImportDeclaration(node) || ts.isPrologueDirective(node);
    return [
      ...statements.filter(isHead),
      ...statements.filter(canBeArrow).map(toArrow),
      ...statements.filter((node) => !isHead(node) && !canBeArrow(node)),
    ];
  }

  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    if (!node.statements?.some(canBeArrow)) return node;
    return ts.isSourceFile(node)
      ? factory.updateSourceFile(node, hoist(node.statements))
      : factory.updateBlock(node, hoist(node.statements));
  }
  return visit(file);
};
