// Finds what is too new in a built script, dependencies included: its syntax, the CSS and HTML in its strings, and
// those names that can mean nothing older. in-source.js tells the other names apart.
import { parse } from 'acorn';
import { inCss, inDeclaration, inPseudoSelectors } from './in-css.js';
import { childrenOf, featureAt, finding, mdn, onlyNew } from './mdn.js';

/** The last edition whose syntax all the oldest browsers read. */
const EDITION = 2022;

const OWNERS = [
  ...childrenOf(mdn.api),
  ...childrenOf(mdn.javascript.builtins),
  ...childrenOf(mdn.javascript.builtins.Intl),
];
const MEMBERS = OWNERS.flatMap(([, owner]) => childrenOf(owner));
const asWritten = (name) =>
  name.replace(/_static$/, '').replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const NEW_MEMBERS = onlyNew(
  [...OWNERS, ...MEMBERS, ...childrenOf(mdn.css.properties)].map(([name, feature]) => [
    asWritten(name),
    feature,
  ]),
);

const PAGE_EVENTS = ['Window', 'Document', 'Element', 'HTMLElement', 'HTMLDialogElement', 'HTMLFormElement'];
const NEW_EVENTS = onlyNew(
  PAGE_EVENTS.flatMap((owner) => childrenOf(mdn.api[owner]))
    .filter(([name]) => name.endsWith('_event'))
    .map(([name, feature]) => [name.replace('_event', ''), feature]),
);
const { elements, global_attributes: globalAttributes } = mdn.html;
const NEW_ATTRIBUTES = onlyNew([
  ...childrenOf(globalAttributes),
  ...childrenOf(elements).flatMap(([, each]) => childrenOf(each)),
]);

function* nodesOf(node) {
  if (node?.type) yield node;
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* nodesOf(child);
}

const syntaxOf = (code) => parse(code, { ecmaVersion: EDITION, sourceType: 'module' });
const syntaxFinding = ({ message }) => [
  { name: `syntax after ES${EDITION}: ${message}`, browsers: ['some'] },
];

/** The text of a string or template, with `0` for each value in it. */
function textOf(node) {
  if (node?.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked ?? value.raw).join('0');
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

function inHtml(html) {
  return [...html.matchAll(/<([a-z][\w-]*)([^<>]*)/g)].flatMap(([, tag, attributes]) => [
    ...finding(`<${tag}>`, featureAt(elements, tag)),
    ...[...attributes.matchAll(/\s([?@]?)([\w-]+)(?:=(?:"([^"]*)"|(\S*)))?/g)].flatMap(
      ([, sign, name, quoted, bare]) => {
        if (sign === '@') return finding(name, NEW_EVENTS.get(name));
        const value = quoted ?? bare ?? '';
        const own = featureAt(elements, tag, name);
        const attribute = own ?? featureAt(globalAttributes, name);
        return [
          ...finding(own ? `<${tag} ${name}>` : name, attribute),
          ...finding(value, featureAt(attribute, value) ?? featureAt(elements, tag, `${name}_${value}`)),
          ...(name === 'style' ? inStyles(value) : []),
        ];
      },
    ),
  ]);
}

function inStyles(text) {
  try {
    return inCss(text);
  } catch (error) {
    // Much else has braces and colons.
    if (error.name === 'CssSyntaxError') return [];
    throw error;
  }
}

function inString(text) {
  if (/<[a-z][^<>]*>/.test(text) && !/^[^<]*\{/.test(text)) return inHtml(text);
  if (/\{[^]*:[^]*\}|^[a-z-]+: ?\S[^]*;/.test(text)) return inStyles(text);
  return [
    ...inPseudoSelectors(text),
    ...finding(text, NEW_EVENTS.get(text) ?? featureAt(globalAttributes.hidden, text)),
  ];
}

function inCall({ callee, arguments: args }) {
  const [first, second] = args.map(textOf);
  const name = callee.property?.name ?? callee.name;
  if (/^(set|toggle)Attribute$/.test(name)) return finding(first, NEW_ATTRIBUTES.get(first));
  if (name === 'setProperty' && first) return inDeclaration(first, second ?? '');
  // The build turns a literal that is too new into such a call, which then throws when it runs.
  if (name !== 'RegExp') return [];
  const isWhole = args[0]?.type === 'Literal' || args[0]?.expressions?.length === 0;
  try {
    syntaxOf(
      `/${(isWhole && first?.replace(/\\.|(\/|\n)/g, (match, loose) => (loose ? 'x' : match))) || 'x'}/${second ?? ''}`,
    );
    return [];
  } catch (error) {
    return syntaxFinding(error);
  }
}

/** Takes the code of files by their names, and gives the findings, each with its `file`. */
export function inBuilt(scripts) {
  const findings = [];
  const accesses = [];
  const ownNames = new Set();
  for (const [file, code] of Object.entries(scripts)) {
    const add = (found, to = findings) => to.push(...found.map((each) => ({ ...each, file })));
    let program;
    try {
      program = syntaxOf(code);
    } catch (error) {
      add(syntaxFinding(error));
    }
    for (const node of nodesOf(program)) {
      if (textOf(node)) add(inString(textOf(node)));
      if (/^(Call|New)Expression$/.test(node.type)) add(inCall(node));
      // Helpers take attributes as an object.
      if (node.type === 'Property' && textOf(node.value) !== undefined)
        add(finding(node.key.name, featureAt(globalAttributes, node.key.name)));
      if (node.type === 'ObjectExpression' || node.type === 'ClassBody')
        for (const { key } of node.properties ?? node.body) ownNames.add(key?.name);
      // A name of one word, such as `state`, is too often someone's own.
      const name = node.type === 'MemberExpression' && !node.computed ? node.property.name : '';
      if (/^[a-z]{2,}[A-Z]/.test(name)) add(finding(name, NEW_MEMBERS.get(name)), accesses);
    }
  }
  return [...findings, ...accesses.filter(({ name }) => !ownNames.has(name))];
}
