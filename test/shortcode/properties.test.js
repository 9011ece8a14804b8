import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { stringify } from 'sidecode/shortcode';
import { sampleRegistry, seeded } from '../support/registry.js';

const madeOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });
const PUNCTUATION = [
  ...'[[]]/=" \'”’“,<>&\n\\\u00a0',
  '&quot;',
  '&#93;',
  '<p>',
  '</p>',
  '<br>',
  '<b>',
  '</b>',
  '<!--',
  '-->',
  '<a ',
  '<code>',
];
const codes = sampleRegistry();

describe('for any text', () => {
  it('with no known tag, it comes out unchanged', () => {
    const text = madeOf(...PUNCTUATION, 'x', '[x]', '[/x]', '[x a="1"]', '[emu]', '\r\n', '😀');
    fc.assert(
      fc.property(text, (input) =>
        assert.deepEqual([codes.expand(input), codes.strip(input)], [input, input]),
      ),
      seeded(3000),
    );
  });

  it('with only failing tags, it comes out unchanged', () => {
    const text = madeOf(...PUNCTUATION, 'x', '[bad]', '[/bad]', '[bad a=', 'bad').filter(
      (each) => !each.includes('[['),
    );
    fc.assert(
      fc.property(text, (input) => assert.equal(codes.expand(input), input)),
      seeded(3000),
    );
  });

  it('calls are in order, inside their parents, and bounded by brackets', () => {
    const text = madeOf(...PUNCTUATION, 'v', '[em]', '[/em]', '[say ', '[card', '[/card]', '[raw]', '[/raw]');
    const check = (input, calls, from, to) => {
      for (const call of calls) {
        assert.ok(from <= call.start && call.end <= to);
        assert.match(input.slice(call.start, call.end), /^\[[^]*\]$/);
        check(input, call.calls, call.start + 1, call.end - 1);
        from = call.end;
      }
    };
    fc.assert(
      fc.property(text, (input) => {
        check(input, codes.parse(input), 0, input.length);
        assert.equal(typeof codes.expand(input), 'string');
      }),
      seeded(3000),
    );
  });
});

describe('stringify', () => {
  it('is the inverse of parse', () => {
    const value = fc.oneof(
      madeOf(...PUNCTUATION, 'a', ' b=', '\r', '«\u00a0', '\u00a0»'),
      fc.string({ unit: 'grapheme' }),
    );
    const attrs = fc.dictionary(fc.constantFrom('0', '1', 'a', 'b-c', 'é'), value, { noNullPrototype: true });
    fc.assert(
      fc.property(attrs, fc.constantFrom(null, '', 'x <b>y</b>'), (given, content) => {
        const calls = codes.parse(stringify('say', given, content));
        assert.deepEqual(
          calls.map((call) => [call.tag, call.attrs, call.content]),
          [['say', given, content]],
        );
      }),
      seeded(3000),
    );
  });
});
