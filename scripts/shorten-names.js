// An app's minifier has to keep every property name, since it cannot know who reads it. The names
// below never leave the kit, so the build shortens them. The source maps still show them in full.
import ts from 'typescript';

/** The most used come first. The kit must never use one of these on a DOM, React or public object. */
export const PRIVATE_NAMES = `
  state options element playback parent controller animations isDone stopWaiting retention
  isRetained stateFor isLive stop instance read check source emit send advance replan report
  rerender holds isSeen segment timing previous outer boundary starter player isHydrating
  isolates onState onCommit listeners controllers cleanUps isDismissed isRemoved isDetached
  staysVisible focusFallbacks playsItsOwn steer waitsForView recheck release wrap ownProps
  holders undo clock tweens ends isPresent isMounted along boxes extras findNodes
  firstRowsAppear gapBelow goesFurther growth gutters hasMounted hiddenStyle insets isInView
  isMarked isOn lastMove lastResize layers marginHold markPhase minSize motions newPins
  newcomers offsetSize onRest openOrClose optionsFor ownTransforms pins putBack releaseOthers
  rest retainLeavers retained returning setAside sides styled takeTurn unsettled waits
  wereInView within shut steady staysHidden setOpen path goal spacing fades changes isLast group
  list aim seen widths isShelf shelf detach move observer when run natural live ownSize owner
  look tag classes isStill lookAgain columns resizes reveals isLeaving mark hugsContent drop
  shiftedSiblings heldInPlace corners ancestors expect arrive depart stopTimer settings connect
  entry
`
  .trim()
  .split(/\s+/);

// In the order in which minifiers use letters, which gzip rewards. `x`, `y` and `z` are keyframes' names.
const LETTERS = [...'etnorisaclpudfmhgbvwkSCEPRTOAMNIDFLjBHWVUKG_$qJQXYZ'];
const SHORT = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => second + first))];
const shortNames = new Map(PRIVATE_NAMES.map((name, index) => [name, SHORT[index]]));

/** Whether a node is the string in `object['name']` or in `'name' in object`. */
const isKey = (node, parent) =>
  ts.isStringLiteral(node) &&
  (ts.isElementAccessExpression(parent) || parent.operatorToken?.kind === ts.SyntaxKind.InKeyword);

/** The places where the source uses a private name for a property of the platform's or of React's. */
export function foreignUses(program) {
  const checker = program.getTypeChecker();
  const isForeign = (node) =>
    program.isSourceFileFromExternalLibrary(node.getSourceFile()) ||
    program.isSourceFileDefaultLibrary(node.getSourceFile());
  const found = [];
  function visit(node) {
    const isPrivate = ts.isPropertyAccessExpression(node) && shortNames.has(node.name.text);
    if (isPrivate && checker.getSymbolAtLocation(node)?.declarations?.some(isForeign))
      found.push(`${node.getSourceFile().fileName}: ${node.getText()}`);
    ts.forEachChild(node, visit);
  }
  for (const name of program.getRootFileNames()) visit(program.getSourceFile(name));
  return found;
}

/** A TypeScript transformer, for the JavaScript that is about to be written. */
export const shortenNames = (context) => (file) => {
  const { factory } = context;
  const shortOf = (name) => name && ts.isIdentifier(name) && shortNames.get(name.text);

  function visit(original, parent) {
    if (isKey(original, parent) && shortNames.has(original.text))
      throw new Error(
        `${file.fileName}: "${original.text}" is a private name, and a string would miss it.`,
      );
    const node = ts.visitEachChild(original, (child) => visit(child, original), context);
    const short = shortOf(node.propertyName ?? node.name);
    if (!short) return node;
    const name = factory.createIdentifier(short);
    if (ts.isPropertyAccessChain(node))
      return factory.updatePropertyAccessChain(node, node.expression, node.questionDotToken, name);
    if (ts.isPropertyAccessExpression(node))
      return factory.updatePropertyAccessExpression(node, node.expression, name);
    if (ts.isPropertyAssignment(node))
      return factory.updatePropertyAssignment(node, name, node.initializer);
    if (ts.isShorthandPropertyAssignment(node))
      return factory.createPropertyAssignment(name, node.name);
    if (ts.isPropertyDeclaration(node))
      return factory.updatePropertyDeclaration(
        node,
        node.modifiers,
        name,
        undefined,
        undefined,
        node.initializer,
      );
    if (ts.isMethodDeclaration(node))
      return factory.updateMethodDeclaration(
        node,
        node.modifiers,
        node.asteriskToken,
        name,
        undefined,
        undefined,
        node.parameters,
        undefined,
        node.body,
      );
    if (!ts.isObjectBindingPattern(parent) || node.dotDotDotToken) return node;
    return factory.updateBindingElement(node, undefined, name, node.name, node.initializer);
  }
  return visit(file);
};
