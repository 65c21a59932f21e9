import ts from 'typescript';
import type { Api, ApiMember } from './api.ts';

/** Spells out the aliases whose names mean nothing to a reader of the table. */
function spellOut(type: string) {
  return type
    .replace(/PerDirection<(.+?)>/g, '$1 | { enter, exit }')
    .replace(
      /\bGroupFrom\b/g,
      `HiddenStyle | 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end'`,
    )
    .replace(/\bHiddenStyle\b/g, '{ opacity, translate, … }')
    .replace(/\bInViewOptions\b/g, '{ once, margin, amount }');
}

/** Reads the description, the inputs and the result of each function that `entry` exports. */
export function readApi(entry: string): Api {
  const program = ts.createProgram([entry], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)!)!,
  );

  const describe = (symbol: ts.Symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker));

  // The hundreds of DOM attributes that reach the element would bury the kit's own props.
  const ownDeclaration = (symbol: ts.Symbol) =>
    symbol.declarations?.find((node) => !node.getSourceFile().fileName.includes('/node_modules/'));

  // A union of option objects, as `spring` takes, lists the options of each.
  function ownProperties(nullable: ts.Type) {
    const type = checker.getNonNullableType(nullable);
    const all = (type.isUnion() ? type.types : [type]).flatMap((part) => part.getProperties());
    const own = all.filter((symbol) => ownDeclaration(symbol) && symbol.name !== 'toString');
    return [...new Map(own.map((symbol) => [symbol.name, symbol])).values()];
  }

  function controlFor(type: ts.Type): Pick<ApiMember, 'control' | 'options'> {
    const parts = type.isUnion() ? type.types : [type];
    const some = (flag: ts.TypeFlags) => parts.some((part) => part.flags & flag);
    if (parts.every((part) => part.isStringLiteral())) {
      return { control: 'select', options: parts.map((part) => part.value) };
    }
    if (some(ts.TypeFlags.String)) return { control: 'text' };
    if (some(ts.TypeFlags.Number)) return { control: 'number' };
    if (some(ts.TypeFlags.BooleanLike)) return { control: 'boolean' };
    return {};
  }

  function member(symbol: ts.Symbol, group: string): ApiMember {
    const node = ownDeclaration(symbol) as ts.PropertySignature | ts.ParameterDeclaration;
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
    const control = controlFor(type);
    // The type as written reads best, unless it is a bare type parameter such as the `T` of `as`.
    const declared = node.type && checker.getTypeFromTypeNode(node.type);
    const constraint =
      declared?.isTypeParameter() &&
      declared.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
    const written = (constraint || node.type)?.getText().replace(/\/\*.*?\*\//gs, '');
    const tag = symbol.getJsDocTags(checker).find(({ name }) => name === 'default');
    return {
      name: symbol.name,
      description: describe(symbol),
      type:
        control.options?.map((option) => `'${option}'`).join(' | ') ??
        spellOut(written ?? checker.typeToString(type)),
      required: ts.isParameter(node)
        ? !checker.isOptionalParameter(node)
        : !(symbol.flags & ts.SymbolFlags.Optional),
      defaultValue: tag && ts.displayPartsToString(tag.text),
      group,
      ...control,
    };
  }

  function inputs(signature: ts.Signature, group: string) {
    return signature.parameters.flatMap((parameter) => {
      const properties = ownProperties(checker.getTypeOfSymbol(parameter));
      if (properties.length) return properties.map((p) => member(p, group));
      return ownDeclaration(parameter) ? [member(parameter, 'Parameters')] : [];
    });
  }

  function results(signature: ts.Signature): ApiMember[] {
    const type = signature.getReturnType();
    if (type.flags & ts.TypeFlags.Void) return [];
    const properties = ownProperties(type);
    // Rows go by name, and a result may share one with an option, as a spring's `duration` does.
    const row = (p: ts.Symbol) => ({
      ...member(p, 'Returns'),
      name: `result.${p.name}`,
      required: false,
    });
    if (properties.length) return properties.map(row);
    const tag = signature.getJsDocTags().find(({ name }) => name === 'returns');
    return [
      {
        name: 'result',
        description: ts.displayPartsToString(tag?.text),
        type: checker.typeToString(type),
        required: false,
        group: 'Returns',
      },
    ];
  }

  const api: Api = {};
  for (const exported of exports) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    // The last overload is the most general one.
    const signature = checker.getTypeOfSymbol(symbol).getCallSignatures().at(-1);
    if (!signature) continue;
    api[exported.name] = {
      description: describe(symbol),
      members: /^[A-Z]/.test(exported.name)
        ? inputs(signature, 'Props')
        : [...inputs(signature, 'Options'), ...results(signature)],
    };
  }
  return api;
}
