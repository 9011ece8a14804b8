// What WordPress answers is held by test/e2e/wordpress-api.e2e.js. These need no PHP.
import assert from 'node:assert/strict';
import { beforeEach, describe, test } from 'node:test';
import * as wp from 'sidecode/wordpress';
import { sample, TAGS, text } from './texts.js';

beforeEach(() => {
  wp.removeAllShortcodes();
  wp.addShortcode('say', (atts, content) => atts.text ?? content);
  wp.addShortcode('box', (atts, content) => `(${wp.doShortcode(content)})`);
});

function captureWarnings(t) {
  const warnings = [];
  t.mock.method(console, 'warn', (message) => warnings.push(message));
  return warnings;
}

describe('doShortcode', () => {
  const answers = {
    'a pair in a pair': ['[box]1[say text=2]3[/box]', '(123)'],
    'a tag in itself closes early': ['[box]1[box]2[/box]3[/box]', '(1()2)3[/box]'],
    'doubled brackets': ['[[box]] [[say /] [[say]x[/say]]', '[box] [ [say]x[/say]'],
    'output is not expanded again': ['[say][box][/say]', '[box]'],
    'a bracket ends a quoted value': ['[say text="1]2"]', '2"]'],
    'a byte-order mark and CRLF': ['\ufeff[say\r\ntext=1\r\n]\r\n', '\ufeff1\r\n'],
    'a no-break space between attributes': ['[say id=1\u00a0text=2]', '2'],
    'a no-break space behind the name': ['[say\u00a0text=2]', '[say\u00a0text=2]'],
    'bytes of UTF-8': [String.raw`[say text=\xef\xbb\xbf\xc3\xbc\x3c\xff]`, '\ufeffü&lt;\ufffd'],
    'a value with an open HTML tag': ['[say text="<i" id=">"]', ''],
    'a comment': ['<!-- > [box] -->[box]', '<!-- > [box] -->()'],
    'a whole attribute': ['<input [say text=checked]>', '<input checked>'],
    'bracket entities': ['&#91;box&#93;[box]', '&#091;box&#093;()'],
  };
  for (const [title, [input, output]] of Object.entries(answers)) {
    test(title, () => assert.equal(wp.doShortcode(input), output));
  }

  test('ignoreHtml leaves those in HTML tags', () => {
    assert.equal(wp.applyShortcodes('<p title="[box]">[box]', true), '<p title="[box]">()');
  });

  test('a handler gets attributes, content and tag', () => {
    const calls = [];
    wp.addShortcode('see', (...args) => void calls.push(args));
    wp.doShortcode('[see one TWO=2]three[/see][see]');
    assert.deepEqual(calls, [
      [{ 0: 'one', two: '2' }, 'three', 'see'],
      [{}, '', 'see'],
    ]);
  });

  test('results and texts are printed as PHP prints them', () => {
    const results = [null, undefined, false, true, 0, 1.5, new URL('https://example.com/')];
    wp.addShortcode('next', () => results.shift());
    assert.equal(wp.doShortcode('[next],'.repeat(7)), ',,,1,0,1.5,https://example.com/,');
    assert.equal(wp.doShortcode(null), '');
    assert.equal(wp.doShortcode(Buffer.from('[box]')), '()');
  });

  test('what has no text is an error that names it', () => {
    wp.addShortcode('late', async () => 'x');
    wp.addShortcode('list', () => ['x']);
    assert.throws(() => wp.doShortcode('[late]'), /output of \[late\] is a promise/);
    assert.throws(() => wp.doShortcode('[list]'), /output of \[list\] must be text, not a list/);
    assert.throws(() => wp.doShortcode({ rendered: '[box]' }), /text to expand must be text, not an object/);
  });

  test("a handler's error reaches the caller, from an HTML attribute too", () => {
    wp.addShortcode('fail', () => assert.fail('broken'));
    for (const input of ['[fail]', '<p title="[fail]">'])
      assert.throws(() => wp.doShortcode(input), /broken/);
  });

  test('a tag that is removed meanwhile stays as typed', () => {
    wp.addShortcode('once', () => wp.removeShortcode('once'));
    assert.equal(wp.doShortcode('1[once]2[once]'), '12[once]');
  });

  test('a text without a registered tag is unchanged', () => {
    for (const input of sample(text, 1000)) assert.equal(wp.doShortcode(input), input);
  });
});

describe('in a quoted HTML attribute', () => {
  const expandWith = (output, input) => {
    wp.addShortcode('out', () => output);
    return wp.doShortcode(input);
  };

  test('output is escaped, and keeps its entities', () => {
    assert.equal(
      expandWith(`"'<&> &amp; &eacute; &#233;`, '<x title="[out]">'),
      '<x title="&quot;&#039;&lt;&amp;&gt; &amp; &eacute; &#233;">',
    );
  });

  const refused = [
    ['javascript:go()', '<a href="[out]">'],
    [' JaVa\tScRiPt:go()', "<A HREF='[out]'>"],
    ['java\x01script:go()', '<a href="[out]">'],
    ['&#106;avascript&#x3a;go()', '<a href="[out]">'],
    ['script:go()', '<a href="jav&#97;[out]">'],
    ['data:text/html,x', '<iframe src="[out]">'],
    ['go()', '<p onclick="[out]">'],
    ['x', '<iframe srcdoc="[out]">'],
    ['red&#59;top:0', '<p style="color:[out]">'],
  ];
  for (const [output, input] of refused) {
    test(`${JSON.stringify(output)} is refused in ${input}`, (t) => {
      const warnings = captureWarnings(t);
      assert.equal(expandWith(output, `${input}[box]`), `${input}()`);
      assert.match(warnings.join(), /\[out\] stays as typed/);
    });
  }

  test('no entity gets past the check', () => {
    assert.equal(
      expandWith('javascript&colon;go()', '<a href="[out]">'),
      '<a href="javascript&amp;colon;go()">',
    );
    assert.equal(expandWith('javascript&#58go()', '<a href="[out]">'), '<a href="javascript&amp;#58go()">');
    assert.equal(expandWith('58;go()', '<a href="javascript&#[out]">'), '<a href="javascript&amp;#58;go()">');
  });
});

describe('the registry', () => {
  test('adds, replaces and removes', () => {
    wp.addShortcode('say', () => 'new');
    wp.removeShortcode('box');
    assert.equal(wp.doShortcode('[say][box]'), 'new[box]');
    assert.deepEqual(['say', 'box', 'constructor'].map(wp.shortcodeExists), [true, false, false]);
  });

  test('a bad name gets a warning and is not added', (t) => {
    const warnings = captureWarnings(t);
    for (const name of ['', ' ', 'a b', 'a\n', 'a/b', 'a=', '[a]', '<a>', 'a&b']) {
      wp.addShortcode(name, () => '');
      assert.equal(wp.shortcodeExists(name), false);
      assert.ok(warnings.pop().includes(`"${name}"`));
    }
  });

  test('a handler must be a function', () => {
    assert.throws(() => wp.addShortcode('a', 'my_handler'), /handler of \[a\] is not a function/);
  });
});

describe('searching', () => {
  const input = '[box][say]x[/say][other][/box]<p title="[box /]">[[say /]]';

  test('stripShortcodes', () => assert.equal(wp.stripShortcodes(input), '<p title="[box /]">[say /]'));

  test('hasShortcode', () => {
    assert.deepEqual(
      ['box', 'say', 'other'].map((tag) => wp.hasShortcode(input, tag)),
      [true, true, false],
    );
  });

  test('getShortcodeTagsInContent', () => {
    assert.deepEqual(wp.getShortcodeTagsInContent(input), ['box', 'say', 'box', 'say']);
  });

  test('getShortcodeRegex takes names literally', () => {
    const matches = [...'[ab] [a+ x/][/a+]'.matchAll(wp.getShortcodeRegex(['a.', 'a+']))];
    assert.deepEqual(
      matches.map((match) => [...match]),
      [['[a+ x/]', '', 'a+', ' x', '/', '', '']],
    );
  });

  test('getShortcodeRegex and the scanner find the same tags', () => {
    for (const tag of TAGS) wp.addShortcode(tag, () => '');
    const byPattern = (text) =>
      [...text.matchAll(wp.getShortcodeRegex())].flatMap((m) => [m[2], ...byPattern(m[5])]);
    for (const input of sample(text, 1000))
      assert.deepEqual(byPattern(input), wp.getShortcodeTagsInContent(input));
  });
});

describe('attributes', () => {
  test('shortcodeParseAtts counts on from a numbered name', () => {
    assert.deepEqual(wp.shortcodeParseAtts('a 4=b c 0=d ""'), { 0: 'a', 4: 'b', 5: 'c' });
  });

  test('shortcodeAtts keeps only known names', () => {
    assert.deepEqual(wp.shortcodeAtts({ a: 1, b: 2 }, { b: '', c: '3' }), { a: 1, b: '' });
    for (const none of ['', null, undefined]) assert.deepEqual(wp.shortcodeAtts({ a: 1 }, none), { a: 1 });
  });

  test('names never reach Object.prototype', () => {
    assert.deepEqual(Object.entries(wp.shortcodeParseAtts('__proto__=1')), [['__proto__', '1']]);
    assert.deepEqual(wp.shortcodeAtts({ constructor: 'mine' }, {}), { constructor: 'mine' });
  });
});

describe('filters', () => {
  const addFilter = (t, ...args) => t.after(wp.addFilter(...args));

  test('pre_do_shortcode_tag answers in place of the handler', (t) => {
    addFilter(
      t,
      'pre_do_shortcode_tag',
      (output, tag, atts, groups) => tag === 'say' && `${atts.id}${groups[5]}`,
    );
    assert.equal(wp.doShortcode('[say id=1]2[/say][box]'), '12()');
  });

  test('they run by priority, then in the order of adding, and once each', (t) => {
    const [a, b, c] = [...'abc'].map((letter) => (output) => output + letter);
    for (const [filter, priority] of [[a], [b], [a], [c, 9]])
      addFilter(t, 'do_shortcode_tag', filter, priority);
    assert.equal(wp.doShortcode('[box]'), '()cab');
    assert.deepEqual(
      [wp.removeFilter('do_shortcode_tag', a), wp.removeFilter('do_shortcode_tag', c)],
      [true, false],
    );
    assert.equal(wp.doShortcode('[box]'), '()cb');
  });

  test('they and the handler never share attributes', (t) => {
    const seen = [];
    const seeAndChange = (atts) => seen.push(atts.n++);
    wp.addShortcode('count', seeAndChange);
    addFilter(t, 'pre_do_shortcode_tag', (output, tag, atts) => seeAndChange(atts) && output);
    addFilter(t, 'do_shortcode_tag', (output, tag, atts) => seeAndChange(atts));
    wp.doShortcode('[count n=1]');
    assert.deepEqual(seen, [1, 1, 1]);
  });

  test('one that removes itself does not hold up the next', (t) => {
    const remove = wp.addFilter('do_shortcode_tag', (output) => (remove(), `${output}1`));
    addFilter(t, 'do_shortcode_tag', (output) => `${output}2`);
    assert.equal(wp.doShortcode('[box][box]'), '()12()2');
  });

  test('shortcode_atts_{tag} runs only for its tag', (t) => {
    addFilter(t, 'shortcode_atts_box', (merged, defaults, atts, tag) => ({
      ...merged,
      seen: [defaults, atts, tag],
    }));
    assert.deepEqual(wp.shortcodeAtts({ a: 1 }, { b: '2' }, 'box'), {
      a: 1,
      seen: [{ a: 1 }, { b: '2' }, 'box'],
    });
    assert.deepEqual(wp.shortcodeAtts({ a: 1 }, {}, 'say'), { a: 1 });
  });

  test('strip_shortcodes_tagnames chooses what goes', (t) => {
    addFilter(t, 'strip_shortcodes_tagnames', (tags) => [...tags.filter((tag) => tag !== 'box'), 'gone']);
    assert.equal(wp.stripShortcodes('[box][say][gone]'), '[box]');
  });

  test('an unknown hook gets a warning that lists the hooks', (t) => {
    const warnings = captureWarnings(t);
    addFilter(t, 'the_content', (text) => text);
    assert.match(warnings.join(), /"the_content".*do_shortcode_tag/);
  });
});
