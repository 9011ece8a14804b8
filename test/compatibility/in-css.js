// Finds what is too new in CSS.
import postcss from 'postcss';
import { childrenOf, descendantsOf, featureAt, finding, mdn, onlyNew } from './mdn.js';

const { properties, selectors, types, 'at-rules': atRules } = mdn.css;
const NEW_FUNCTIONS = onlyNew(descendantsOf(types));
const NEW_UNITS = onlyNew(childrenOf(types.length));
const NEW_COLOURS = onlyNew(
  childrenOf(types.color['system-color']).flatMap(([names, feature]) =>
    names.split('_').map((name) => [name.toLowerCase(), feature]),
  ),
);

/** Syntax that MDN files under a name which does not appear in it. */
const SELECTOR_SYNTAX = [
  [/&/, 'nesting', selectors.nesting],
  [/:nth-(last-)?child\([^)]* of /, 'nth-child of', selectors['nth-child'].of_syntax],
];
const DECLARATION_SYNTAX = [
  [
    /\b(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\(\s*from\b/,
    'relative colours',
    types.color.oklch.relative_syntax,
  ],
  [
    /gradient\([^,(]*\bin /,
    'gradients in a colour space',
    types.gradient['linear-gradient'].interpolation_color_space,
  ],
  [/(?<![\w-])linear\(/, 'linear()', types['easing-function']['linear-function']],
  [/^content:.*\//, 'alternative text of content', properties.content.alt_text],
  [
    /^text-decoration:.*(solid|double|dotted|dashed|wavy|\d|#)/,
    'text-decoration as a shorthand',
    properties['text-decoration']['includes_color-and-style'],
  ],
  [/^transition:.*allow-discrete/, 'transition-behavior', properties['transition-behavior']],
];

const bySyntax = (text, table) =>
  table.flatMap(([pattern, ...feature]) => (pattern.test(text) ? finding(...feature) : []));
const withoutStrings = (text) => text.replace(/"[^"]*"|'[^']*'|url\([^)]*\)/g, '').toLowerCase();
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

export const inPseudoSelectors = (text) =>
  captures(text, /:([a-z][a-z-]*)/g).flatMap((name) => finding(name, featureAt(selectors, name)));

const inSelector = (text) => [...inPseudoSelectors(text), ...bySyntax(text, SELECTOR_SYNTAX)];

/** `prefixes` are those with which the same rule also has this property. */
export function inDeclaration(property, written, prefixes = []) {
  const value = withoutStrings(written);
  const words = captures(value, /(?<![\w#.-])([a-z][\w-]*)/g);
  return [
    ...finding(property, featureAt(properties, property), prefixes),
    ...words.flatMap((word) =>
      finding(`${property}: ${word}`, featureAt(properties, property, word), prefixes),
    ),
    ...words.flatMap((word) => finding(word, NEW_COLOURS.get(word))),
    ...captures(value, /([a-z][\w-]*)\(/g).flatMap((name) => finding(`${name}()`, NEW_FUNCTIONS.get(name))),
    ...captures(value, /(?<![\w#-])-?[\d.]+([a-z]+)/g).flatMap((unit) => finding(unit, NEW_UNITS.get(unit))),
    ...bySyntax(`${property}:${value}`, DECLARATION_SYNTAX),
  ].filter(({ name }, _, all) => !name.includes(': ') || !all.some((other) => other.name === property));
}

function inAtRule({ name, params }) {
  const conditions = captures(params, /\(\s*(?:min-|max-)?([a-z-]+)/g);
  return [
    ...finding(`@${name}`, featureAt(atRules, name)),
    ...conditions.flatMap((condition) =>
      finding(`@${name} ${condition}`, featureAt(atRules, name, condition)),
    ),
    ...(name === 'container' && /style\(/.test(params)
      ? finding('@container style()', atRules.container.style_queries_for_custom_properties)
      : []),
  ];
}

/** Whether an `@supports` keeps old browsers out, which it does only by asking for something new. */
function isGuard({ name, params }) {
  if (name !== 'supports' || /^not\b/.test(params)) return false;
  const declarations = [...params.matchAll(/\(\s*([a-z-]+)\s*:(.*)/g)];
  return (
    declarations.some(([, property, value]) => inDeclaration(property, value).length) ||
    (params.includes('selector(') && inSelector(params).length > 0)
  );
}

function inNode(node) {
  if (node.type === 'decl') {
    const prefixes = ['-webkit-', '-moz-'].filter((prefix) =>
      node.parent.some(({ prop }) => prop === prefix + node.prop),
    );
    return inDeclaration(node.prop, node.value, prefixes);
  }
  if (node.type === 'atrule' && isGuard(node)) return [];
  const own = {
    atrule: () => inAtRule(node),
    rule: () => inSelector(withoutStrings(node.selector) + (node.parent.type === 'rule' ? '&' : '')),
  };
  return [...(own[node.type]?.() ?? []), ...(node.nodes ?? []).flatMap(inNode)];
}

/** Takes a style sheet, or the declarations of a `style` attribute. Throws if it is neither. */
export const inCss = (css) => inNode(postcss.parse(css, { map: false }));
