// An app's minifier has to keep every property name, since it cannot know who reads it. The names
// below never leave the kit, so the build shortens them. The source maps still show them in full.
import ts from 'typescript';

/** The most used come first. The kit must never use one of these on a DOM, React or public object. */
export const PRIVATE_NAMES = `
  state options element controller animations playback commit parent send isLive change
  isRetained retention nested timing isSeen stopWaiting stop advance isDone starter segment
  replan rerender previous read holds isHydrating stateFor instance listeners ends isolates outer
  staysVisible isDismissed hooks holders sides shut controllers isMounted motionSetting observer
  motions snapshot release tweens clock playsItsOwn player wrap openOrClose keyframes
  waitsForView elementProps source isDetached undo isOn minSize steer recheck report cleanUps
  attach steady focusFallbacks widths resume boundary isRemoved onCommit isPresent offsetSize
  frame onState physics rest within staysHidden check wrapsChild path ownProps goesFurther
  takeTurn whenInView goal waits gutters isLast retained drop when styled frequency dampingRatio
  hiddenStyle spacing fades changes group releaseOthers hasMounted layers ownTransforms
  isHarmless entry connect optionsFor retainLeavers run reveal tag classes isStill oscillator
  list rendersTheSame lastMove lastResize aim seen putBack settings boxes wereInView move along
  gapBelow marginHold isShelf findNodes markPhase newcomers onRest pins unsettled shelf detach
  natural owner look columns rowType growth extras firstRowsAppear insets isInView isMarked
  newPins returning setAside live ownSize lookAgain resizes reveals isLeaving mark hugsContent
  shiftedSiblings heldInPlace corners ancestors expect arrive depart stopTimer follow inline
  scroller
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
  /** The type of the object that a node reads from, takes apart or writes to. */
  function ownerOf(node) {
    if (ts.isPropertyAccessExpression(node)) return checker.getTypeAtLocation(node.expression);
    if (ts.isObjectBindingPattern(node.parent)) return checker.getTypeAtLocation(node.parent);
    if (ts.isObjectLiteralExpression(node.parent)) return checker.getContextualType(node.parent);
  }
  function visit(node) {
    const name = (node.propertyName ?? node.name)?.text;
    const property = shortNames.has(name) && ownerOf(node)?.getNonNullableType().getProperty(name);
    if (property && property.declarations?.some(isForeign))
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
    // In CommonJS a module's exports are properties too, and those who import them use the full names.
    if (!short || node.expression?.text === 'exports') return node;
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
