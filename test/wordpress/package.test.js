// The drop-in beside @wordpress/shortcode itself.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as ours from 'sidecode/wordpress';
import { attributeText, sample, text } from './texts.js';

const theirs = createRequire(import.meta.url)('@wordpress/shortcode');
const texts = sample(text, 3000);
const TAGS = ['a', 'wrap', '箱', 'a.b', 'a|wrap', '[a-z][\\w-]*'];

/** `structuredClone` keeps `undefined` and holes, and drops only the class. */
function assertSameAnswers(inputs, ask) {
  for (const input of inputs) {
    assert.deepEqual(
      structuredClone([input, ask(ours, input)]),
      structuredClone([input, ask(theirs, input)]),
    );
  }
}

test('has the same exports and statics', () => {
  for (const name of Object.keys(theirs)) assert.equal(typeof ours[name], 'function', name);
  assert.deepEqual(Object.keys(ours.default), Object.keys(theirs.default));
  for (const name of Object.keys(ours.default)) assert.equal(ours.default[name], ours[name]);
  assert.ok(ours.next('a', '[a]').shortcode instanceof ours.default);
});

test('next finds the same shortcodes from any index', () => {
  assert.ok(texts.filter((text) => theirs.next('a', text)).length > 500);
  assertSameAnswers(texts, ({ next }, text) =>
    TAGS.map((tag) => [9, undefined, 1, -1].map((at) => next(tag, text, at))),
  );
});

test('replace calls back with the same shortcodes, and treats each kind of result alike', () => {
  assertSameAnswers(texts, ({ replace }, text) => {
    const seen = [];
    const results = ['$&', '', undefined, 0, 7, null, false];
    const callback = (found) => results[(seen.push(found, found.string()) + text.length) % results.length];
    return [TAGS.map((tag) => replace(tag, text, callback)), seen];
  });
});

test('replace can be used from its own callback', () => {
  assertSameAnswers(texts, ({ replace }, text) => {
    const nested = (text) => replace('a', text, ({ content = '' }) => `{${nested(content)}}`);
    return nested(text);
  });
});

test('regexp has the same matches and groups, and fromMatch reads them alike', () => {
  assertSameAnswers(texts, ({ regexp, fromMatch }, text) =>
    TAGS.map((tag) => [
      [...text.matchAll(regexp(tag))].map((match) => [match, fromMatch(match)]),
      text.replace(regexp(tag), function () {
        return fromMatch(arguments).string();
      }),
    ]),
  );
});

test('attrs reads the same attributes', () => {
  assertSameAnswers([...texts, ...sample(attributeText, 3000)], ({ attrs }, text) => attrs(text));
});

test('the class and string take the same options', () => {
  const forms = [
    undefined,
    'B=1 "c d" e',
    { named: { b: 'x"y' }, numeric: ['c d', '', 'e'] },
    { named: { b: '1' } },
    { B: 1, c: undefined, d: null, 0: true },
    ['x', 'y'],
  ];
  const types = [undefined, 'single', 'self-closing', 'closed'];
  const options = forms.flatMap((attrs) =>
    types.flatMap((type) => [undefined, 'text'].map((content) => ({ tag: 'a', attrs, type, content }))),
  );
  assertSameAnswers(options, ({ default: Shortcode, string, attrs }, given) => {
    // The package would hand its cached attributes to `set`, and so change its later answers.
    attrs.clear();
    const before = string(given);
    const made = new Shortcode(structuredClone(given)).set('z', '1').set(5, 'far out');
    return [before, made, made.string(), made.get('b'), made.get(0), made.get('0')];
  });
});

test('a name from the text never reaches Object.prototype', () => {
  const { shortcode } = ours.next('a', '[a __proto__=1]');
  assert.equal(Object.getPrototypeOf(shortcode.attrs.named), Object.prototype);
  assert.equal(shortcode.get('constructor'), undefined);
});
