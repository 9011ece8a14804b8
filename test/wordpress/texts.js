// Generated texts for the differential tests: shortcodes and HTML, well-formed, broken and in pieces.
import fc from 'fast-check';

/** Some are the start of another, and their order decides which one a text calls. */
export const TAGS = 'a a-b a.b x.y x wrap echo value none über 箱 c++ 7'.split(' ');

const pick = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? pick(part) : part))).map((all) => all.join(''));
const several = (part, maxLength) => fc.array(part, { maxLength, size: 'max' }).map((all) => all.join(''));
const mostly = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 5 }, odd);
const words = (text) => pick(...text.split(' '));

const space = mostly(
  pick(' '),
  pick(
    '',
    '  ',
    '\t',
    '\n',
    '\r\n',
    '\v',
    '\f',
    '\u00a0',
    '\u00a0\u200b',
    '\ufeff',
    '\u3000',
    '\u2028',
    '\x85',
  ),
);
const punctuation = words(`[ ] [[ ]] [/ /] / < > = " ' \\ - . & ; “ ” <!-- --> <![CDATA[ ]]> </ /> $& \0`);
const entity = words('&#91; &#93; &#091; &amp; &quot; &#39; &#X4a; &#1; &copy; &apos; &colon; &nope;');
const backslash = words(
  String.raw`\n \t \\ \" \x41 \x3c \076 \42 \x27 \xc3\xa9 \101 \8 \x5b \135 \é \x26#91;`,
);
const word = words('one Two 0 12 a x é שלום 😀 https://example.com/?p=1&q=2 /path/ <b>x</b> <br>');
const atom = fc.oneof(word, word, word, space, punctuation, entity, backslash);

const tag = mostly(pick(...TAGS), words('A ab a- a:b übe 箱子 other constructor'));
const quoted = (inside) => fc.oneof(joined('"', inside, '"'), joined("'", inside, "'"));
const equals = mostly(pick('='), joined(space, '=', space));
const value = fc.oneof(word, quoted(several(atom, 3)), several(atom, 2));
const name = mostly(
  words('v v id ID data-x'),
  words('0 1 3 03 -1 -4 é a.b __proto__ length 9007199254740993'),
);

export const attributeText = several(joined(space, fc.oneof(joined(name, equals, value), value)), 4);

const { text: anyText } = fc.letrec((tie) => {
  const depth = { maxDepth: 3, depthIdentifier: 'text' };
  const attributes = fc.oneof(pick(''), attributeText);
  const lone = joined('[', tag, attributes, mostly(pick(']'), pick('/]', ' /]', '', ']]')));
  const pair = fc
    .tuple(tag, attributes, tie('text'))
    .map(([name, attributes, content]) => `[${name}${attributes}]${content}[/${name}]`);
  const call = fc.oneof(depth, lone, pair);
  const inAttribute = fc.oneof(joined('[', tag, ']'), joined('[value v=', word, ']'), call);
  const htmlAttribute = fc.oneof(
    joined(words('title href ALT data-x _y'), equals, quoted(several(fc.oneof(inAttribute, atom), 3))),
    joined(words('title href'), '=', quoted(inAttribute)),
    joined(words('class [a] 1'), equals, fc.oneof(word, inAttribute, quoted(inAttribute))),
    inAttribute,
    words('hidden id="i"'),
  );
  const htmlTag = joined(
    mostly(pick('<'), pick('< ', '</', '<!--', '<![CDATA[')),
    mostly(words('p a IMG h2'), fc.oneof(words('my-card 3 ?php'), lone)),
    several(joined(space, htmlAttribute), 3),
    mostly(pick('>'), pick('/>', ' / >', '', '-->', ']]>')),
  );
  const link = joined('<a href=', quoted(joined(several(atom, 1), inAttribute, several(atom, 1))), '>');
  const piece = fc.oneof(
    depth,
    atom,
    call,
    call,
    htmlTag,
    link,
    joined('[', call, ']'),
    joined('[/', tag, ']'),
  );
  return { text: several(piece, 4) };
});

/** Pieces in any order reach what no grammar would think of. */
const scraps = several(
  fc.oneof(punctuation, space, words('[a [a] [/a] [wrap] [/wrap] [x.y [x] <p title=" v='), words('[ ] a p')),
  16,
);

export const text = joined(mostly(pick(''), pick('\ufeff')), fc.oneof(anyText, anyText, scraps));

/** The same `count` values for the same seed. `SEED=…` in the environment tries others. */
export const sample = (arbitrary, count) =>
  fc.sample(arbitrary, { numRuns: count, seed: Number(process.env.SEED ?? 1), unbiased: true });
