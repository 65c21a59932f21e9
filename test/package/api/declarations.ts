import { format } from 'prettier';
import ts from 'typescript';

const isOwn = (symbol?: ts.Symbol) =>
  !!symbol?.declarations?.some((node) =>
    node.getSourceFile().fileName.includes('/node_modules/afterpaint/'),
  );

const byName = (a: ts.Symbol, b: ts.Symbol) => a.name.localeCompare(b.name, 'en');

const angled = (parts: string[]) => (parts.length ? `<${parts.join(', ')}>` : '');

/**
 * Declares what a module exports, as its user sees it. Types that it does not export are spelled
 * out and everything is sorted, so no internal name, file or order shows.
 */
export async function declareExports(program: ts.Program, file: string) {
  const checker = program.getTypeChecker();
  const exportsOf = (source: ts.SourceFile) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(source)!).sort(byName);
  const targetOf = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const exported = exportsOf(program.getSourceFile(file)!);
  const publicNames = new Map(exported.map((symbol) => [targetOf(symbol), symbol.name]));
  const typeNames = new Map(
    [...publicNames]
      .filter(([symbol]) => symbol.flags & ts.SymbolFlags.Type)
      .map(([symbol, name]) => [checker.getDeclaredTypeOfSymbol(symbol), name]),
  );

  // The checker flattens a union within a union, so these have to be recognised by their members.
  const react = program
    .getSourceFiles()
    .find(({ fileName }) => fileName.endsWith('/react/index.d.ts'))!;
  const reactNode = exportsOf(react).find(({ name }) => name === 'ReactNode')!;
  const namedUnions = [
    [checker.getDeclaredTypeOfSymbol(reactNode), 'ReactNode'] as const,
    ...typeNames,
    [checker.getBooleanType(), 'boolean'] as const,
  ].filter(([type]) => type.isUnion()) as [ts.UnionType, string][];

  const nameOf = (symbol?: ts.Symbol) =>
    symbol && (isOwn(symbol) ? publicNames.get(symbol) : symbol.name.replace(/^__.*/, ''));

  /** By name, if the user has one for it. */
  function refer(type: ts.Type): string {
    const alias = nameOf(type.aliasSymbol);
    // The keys that a component takes over from its element are its own props, listed with those.
    if (alias === 'Omit') return `Omit<${refer(type.aliasTypeArguments![0]!)}, OwnKeys>`;
    if (alias) return alias + angled(type.aliasTypeArguments?.map(refer) ?? []);
    if (checker.isTupleType(type)) return `[${argumentsOf(type).map(refer).join(', ')}]`;

    const name = type.flags & ts.TypeFlags.Object && nameOf(type.symbol);
    if (name && type.symbol.flags & ts.SymbolFlags.Type) {
      return name + angled(argumentsOf(type).map(refer));
    }
    return typeNames.get(type) ?? spellOut(type);
  }

  /** The type arguments, less those that only repeat a default, such as React's `any`. */
  function argumentsOf(type: ts.Type) {
    const { typeParameters = [] } = (type as ts.TypeReference).target ?? {};
    return typeParameters
      .map((_, index) => checker.getTypeArguments(type as ts.TypeReference)[index]!)
      .filter((argument, index) => argument !== typeParameters[index]!.getDefault());
  }

  function spellOut(type: ts.Type): string {
    if (type.flags & ts.TypeFlags.Boolean) return 'boolean';
    if (type.isUnion()) return union(type.types, type);
    if (type.isIntersection()) return type.types.map((part) => `(${refer(part)})`).join(' & ');
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);

    const calls = type.getCallSignatures();
    const properties = type.getProperties();
    if (calls.length === 1 && !properties.length) return signature(calls[0]!, ' =>');
    const members = [
      ...calls.map((call) => signature(call, ':')),
      ...checker
        .getIndexInfosOfType(type)
        .map((index) => `[key: ${refer(index.keyType)}]: ${refer(index.type)}`),
      ...properties.filter(isOwn).sort(byName).map(property),
    ];
    return `{ ${members.join('; ')} }${properties.every(isOwn) ? '' : ' & ElementProps'}`;
  }

  function union(members: ts.Type[], except?: ts.Type) {
    const names: string[] = [];
    for (const [type, name] of namedUnions) {
      if (type === except || !type.types.every((member) => members.includes(member))) continue;
      names.push(name);
      members = members.filter((member) => !type.types.includes(member));
    }
    return [...names, ...members.map(refer)]
      .sort((a, b) => +(a === 'undefined') - +(b === 'undefined') || a.localeCompare(b, 'en'))
      .map((member) => `(${member})`)
      .join(' | ');
  }

  /** `name?: Type`, without the `undefined` that the question mark implies. */
  function typed(name: string, symbol: ts.Symbol, isOptional: boolean) {
    const type = refer(checker.getTypeOfSymbol(symbol));
    return isOptional ? `${name}?: ${type.replace(/ \| \(undefined\)$/, '')}` : `${name}: ${type}`;
  }

  function property(symbol: ts.Symbol) {
    const modifiers = ts.getCombinedModifierFlags(symbol.declarations![0]!);
    const name = `${modifiers & ts.ModifierFlags.Readonly ? 'readonly ' : ''}'${symbol.name}'`;
    return typed(name, symbol, !!(symbol.flags & ts.SymbolFlags.Optional));
  }

  function parameter(symbol: ts.Symbol) {
    const node = symbol.valueDeclaration as ts.ParameterDeclaration;
    // A destructured parameter has no name.
    const name = ts.isIdentifier(node.name) ? symbol.name : 'options';
    return typed((node.dotDotDotToken ? '...' : '') + name, symbol, !!node.questionToken);
  }

  function typeParameter(type: ts.Type) {
    const [constraint, fallback] = [type.getConstraint(), type.getDefault()];
    return [
      refer(type),
      constraint && `extends ${refer(constraint)}`,
      fallback && `= ${refer(fallback)}`,
    ].join(' ');
  }

  function signature(call: ts.Signature, arrow: string) {
    const generics = angled(call.typeParameters?.map(typeParameter) ?? []);
    return `${generics}(${call.parameters.map(parameter)})${arrow} ${refer(call.getReturnType())}`;
  }

  function declare([symbol, name]: [ts.Symbol, string]) {
    if (symbol.flags & ts.SymbolFlags.Value) {
      return `export const ${name}: ${refer(checker.getTypeOfSymbol(symbol))};`;
    }
    const node = symbol.declarations![0] as ts.InterfaceDeclaration | ts.TypeAliasDeclaration;
    const generics = node.typeParameters?.map((p) => typeParameter(checker.getTypeAtLocation(p)));
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // Prettier keeps the break after a brace, which gives each member a line of its own.
    const body = spellOut(type).replace(/^{/, '{\n');
    return `export type ${name}${angled(generics ?? [])} = ${body};`;
  }

  const text = [...publicNames].map(declare).join('\n\n');
  return {
    names: [...publicNames.values()],
    text: await format(text, { parser: 'typescript', singleQuote: true, printWidth: 100 }),
  };
}
