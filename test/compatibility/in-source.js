// Finds the built-ins and DOM APIs that are too new in TypeScript, whose checker knows whose member each name is.
import path from 'node:path';
import ts from 'typescript';
import { childrenOf, featureAt, finding, mdn } from './mdn.js';

const {
  api,
  javascript: { builtins },
} = mdn;

/** MDN's entry for one of TypeScript's interfaces, or for a global. */
function ownerNamed(name) {
  const plain = name
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^(IteratorObject|\w+Iterator|Generator)$/, 'Iterator')
    .replace(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/, 'TypedArray');
  return featureAt(api, plain) ?? featureAt(builtins, plain) ?? featureAt(builtins.Intl, plain);
}

const memberOf = (owner, name) => featureAt(owner, name) ?? featureAt(owner, `${name}_static`);
const globalNamed = (name) => featureAt(api.Window, name) ?? ownerNamed(name);

function findIn(program, source) {
  const checker = program.getTypeChecker();
  const isOfPlatform = (symbol) =>
    symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));

  /** The names of the platform's interfaces that a type is, or extends. */
  function interfacesOf(written) {
    const type = checker.getApparentType(written);
    if (type.isUnionOrIntersection()) return type.types.flatMap(interfacesOf);
    const generic = type.target ?? type;
    const bases = generic.isClassOrInterface() ? checker.getBaseTypes(generic) : [];
    return [...(isOfPlatform(type.symbol) ? [type.symbol.name] : []), ...bases.flatMap(interfacesOf)];
  }

  function memberAt(receiver, name) {
    const type = checker.getTypeAtLocation(receiver);
    // Statics belong to the global whose name comes before them.
    const global = isOfPlatform(checker.getSymbolAtLocation(receiver))
      ? [(receiver.name ?? receiver).text]
      : [];
    const owners = [...interfacesOf(type), ...global.filter((each) => /^[A-Z]/.test(each))];
    if (owners.includes('Window')) return globalNamed(name);
    if (owners.some((owner) => /^CSSStyle(Declaration|Properties)$/.test(owner)))
      return featureAt(mdn.css.properties, name.replace(/[A-Z]/g, '-$&').toLowerCase());
    return owners.map((owner) => memberOf(ownerNamed(owner), name)).find(Boolean);
  }

  function featureOf(node) {
    if (ts.isPropertyAccessExpression(node)) return memberAt(node.expression, node.name.text);
    if (!ts.isIdentifier(node) || node.parent.name === node || node.parent.propertyName === node)
      return undefined;
    const isGlobal =
      checker.getSymbolAtLocation(node)?.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function);
    return isGlobal && isOfPlatform(checker.getSymbolAtLocation(node)) ? globalNamed(node.text) : undefined;
  }

  /** MDN lists an option below its method or constructor, under a name such as `options_signal_parameter`. */
  function inOptions({ expression: callee, arguments: args = [] }) {
    const keys = args
      .filter(ts.isObjectLiteralExpression)
      .flatMap(({ properties }) => properties.map(({ name }) => name?.text));
    const called = keys.length ? featureOf(callee) : undefined;
    return childrenOf(featureAt(called, (callee.name ?? callee).text) ?? called).flatMap(([entry, feature]) =>
      keys
        .filter((key) => key && new RegExp(`(^|_)${key}_(parameter|option)$`).test(entry))
        .flatMap((key) => finding(key, feature)),
    );
  }

  function inNode(node) {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return inOptions(node);
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const name = (node.propertyName ?? node.name).text ?? '';
      return finding(name, memberAt(node.parent, name));
    }
    return finding((node.name ?? node).text, featureOf(node));
  }

  const findings = [];
  (function visit(node) {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    findings.push(...inNode(node));
    ts.forEachChild(node, visit);
  })(source);
  return findings;
}

/** Takes the paths of TypeScript files, and gives the findings, each with its `file`. */
export function inSource(files) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, lib: [...config.compilerOptions.lib, 'ESNext'] },
    '.',
  );
  const program = ts.createProgram(files, options);
  return files.flatMap((file) =>
    findIn(program, program.getSourceFile(path.normalize(file))).map((each) => ({ ...each, file })),
  );
}
