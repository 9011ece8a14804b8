// sidecode/wordpress beside WordPress itself, on generated texts.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import * as wp from 'sidecode/wordpress';
import { attributeText, sample, TAGS, text } from '../wordpress/texts.js';
import { startWordPress } from './support/wordpress.js';

const HANDLERS_IN_PHP = String.raw`
  remove_all_shortcodes();
  function describe($atts) {
    $atts = is_array($atts) ? $atts : []; // Before 6.5, WordPress has a string for no attributes.
    ksort($atts, SORT_STRING);
    return implode(' ', array_map(fn($name, $value) => "$name:($value)", array_keys($atts), $atts));
  }
  foreach ($input['tags'] as $tag) add_shortcode($tag, fn($atts, $content, $tag) => "{{$tag} " . describe($atts) . "|$content}");
  add_shortcode('wrap', fn($atts, $content) => '{' . do_shortcode($content) . '}');
  add_shortcode('echo', fn($atts, $content) => $content);
  add_shortcode('value', fn($atts) => shortcode_atts(['v' => 0, 'id' => true], $atts, 'value')['v']);
  add_shortcode('none', fn() => null);`;

const describe = (atts) =>
  Object.keys(atts)
    .sort()
    .map((name) => `${name}:(${atts[name]})`)
    .join(' ');

function addHandlers() {
  for (const tag of TAGS) wp.addShortcode(tag, (atts, content) => `{${tag} ${describe(atts)}|${content}}`);
  wp.addShortcode('wrap', (atts, content) => `{${wp.doShortcode(content)}}`);
  wp.addShortcode('echo', (atts, content) => content);
  wp.addShortcode('value', (atts) => wp.shortcodeAtts({ v: 0, id: true }, atts, 'value').v);
  wp.addShortcode('none', () => null);
}

/** Takes the one documented difference out of WordPress: it still escapes attributes, but allows them all. */
const WITHOUT_ALLOW_LIST = `
  class Everything implements ArrayAccess {
    function __construct(private mixed $entry) {}
    function offsetExists(mixed $name): bool { return true; }
    function offsetGet(mixed $name): mixed { return $this->entry; }
    function offsetSet(mixed $name, mixed $value): void {}
    function offsetUnset(mixed $name): void {}
  }
  add_filter('wp_kses_allowed_html', fn() => new Everything(new Everything(true)));
  add_filter('wp_kses_uri_attributes', fn() => []);`;

let site;
before(async () => {
  addHandlers();
  site = await startWordPress();
});

/** The value of a PHP expression for each `$text`. It travels as bytes, since PHP's strings need not be UTF-8. */
function askWordPress(expression, texts, setUp = '') {
  const code = `${HANDLERS_IN_PHP} ${setUp}
    echo json_encode(array_map(fn($text) => base64_encode(${expression}), $input['texts']));`;
  return JSON.parse(site.php(code, { tags: TAGS, texts })).map((bytes) =>
    Buffer.from(bytes, 'base64').toString(),
  );
}

function assertSameAnswers(expression, ours, texts, setUp) {
  const answers = askWordPress(expression, texts, setUp);
  const differences = texts
    .map((text, index) => ({ text, wordpress: answers[index], sidecode: ours(text) }))
    .filter(({ wordpress, sidecode }) => wordpress !== sidecode)
    .sort((a, b) => a.text.length - b.text.length);
  assert.deepEqual(
    differences.slice(0, 3),
    [],
    `${differences.length} differ: ${JSON.stringify(differences.slice(0, 3), null, 1)}`,
  );
  assert.ok(new Set(answers).size > 1, 'every text has the same answer');
}

const texts = sample(text, 10_000);

test('the generated texts have calls in the text and in HTML attributes', () => {
  const count = (condition) => texts.filter(condition).length;
  assert.ok(count((text) => wp.doShortcode(text) !== text) > 4000);
  assert.ok(count((text) => wp.doShortcode(text) !== wp.doShortcode(text, true)) > 1000);
});

test('doShortcode', () => {
  assertSameAnswers('do_shortcode($text)', (text) => wp.doShortcode(text), texts, WITHOUT_ALLOW_LIST);
});

test('doShortcode, ignoring HTML', () => {
  assertSameAnswers(
    'do_shortcode($text, true)',
    (text) => wp.doShortcode(text, true),
    texts,
    WITHOUT_ALLOW_LIST,
  );
});

test('an HTML attribute keeps the same entities', () => {
  const all = JSON.parse(
    site.php(`echo json_encode(array_merge(...array_map(
    fn($version) => array_values(get_html_translation_table(HTML_ENTITIES, $version)), [ENT_HTML401, ENT_HTML5])));`),
  );
  const codes = [
    0,
    8,
    9,
    12,
    13,
    31,
    32,
    91,
    128,
    0xd7ff,
    0xd800,
    0xfffd,
    0xfffe,
    0x10ffff,
    0x110000,
    2 ** 24,
  ];
  const numeric = codes.flatMap((code) => [`&#${code};`, `&#000${code};`, `&#X0${code.toString(16)};`]);
  const inputs = [...all, ...numeric].map((entity) => `<p title="[value v=${entity}]${entity}">`);
  assertSameAnswers('do_shortcode($text)', (text) => wp.doShortcode(text), inputs);
});

test('stripShortcodes', () => {
  assertSameAnswers('strip_shortcodes($text)', wp.stripShortcodes, texts);
});

test('hasShortcode', () => {
  assertSameAnswers(
    `implode(' ', array_filter($input['tags'], fn($tag) => has_shortcode($text, $tag)))`,
    (text) => TAGS.filter((tag) => wp.hasShortcode(text, tag)).join(' '),
    texts,
  );
});

test('getShortcodeTagsInContent', () => {
  const ours = (text) => wp.getShortcodeTagsInContent(text).join(' ');
  assertSameAnswers(`implode(' ', get_shortcode_tags_in_content($text))`, ours, texts);
});

test('shortcodeParseAtts', () => {
  const ours = (text) => describe(wp.shortcodeParseAtts(text));
  assertSameAnswers('describe(shortcode_parse_atts($text))', ours, [
    ...texts,
    ...sample(attributeText, 10_000),
  ]);
});

test('getShortcodeRegex has the same matches and groups', () => {
  const allGroups = `function all_groups($text) {
    preg_match_all('/' . get_shortcode_regex() . '/', $text, $matches, PREG_SET_ORDER);
    return json_encode($matches, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_LINE_TERMINATORS);
  }`;
  const ours = (text) => JSON.stringify([...text.matchAll(wp.getShortcodeRegex())]);
  assertSameAnswers('all_groups($text)', ours, texts, allGroups);
});

test('filters get the same arguments in the same order', (t) => {
  const filters = `
    add_filter('pre_do_shortcode_tag', fn($out, $tag, $atts, $m) => $tag === 'x' ? implode('~', $m) : $out, 10, 4);
    add_filter('do_shortcode_tag', fn($out, $tag, $atts, $m) => "$out+$tag" . describe($atts) . $m[4], 10, 4);
    add_filter('do_shortcode_tag', fn($out) => "($out)", 9);
    add_filter('shortcode_atts_value', fn($out, $defaults, $atts, $tag) => ['v' => "$out[v]$out[id]$defaults[v]$tag"], 10, 4);`;
  const print = (value) => (value === true ? 1 : value);
  const removers = [
    wp.addFilter('pre_do_shortcode_tag', (out, tag, atts, groups) => (tag === 'x' ? groups.join('~') : out)),
    wp.addFilter(
      'do_shortcode_tag',
      (out, tag, atts, groups) => `${out}+${tag}${describe(atts)}${groups[4]}`,
    ),
    wp.addFilter('do_shortcode_tag', (out) => `(${out})`, 9),
    wp.addFilter('shortcode_atts_value', (out, defaults, atts, tag) => ({
      v: `${out.v}${print(out.id)}${defaults.v}${tag}`,
    })),
  ];
  t.after(() => removers.forEach((remove) => remove()));
  assertSameAnswers(
    'do_shortcode($text)',
    (text) => wp.doShortcode(text),
    texts,
    WITHOUT_ALLOW_LIST + filters,
  );
});

test('the documented difference, beside WordPress as it comes', (t) => {
  t.mock.method(console, 'warn', () => {});
  const typed = null;
  const rows = [
    // The text, what WordPress makes of it, and what Sidecode does.
    ['<a href="[value v=/a?b&c]">', '<a href="/a?b&amp;c">', '<a href="/a?b&amp;c">'],
    ['<p onclick="[value v=go]">', typed, typed],
    ['<input value="[value v=1]">', typed, '<input value="1">'],
    ['<a href="[value v=geo:1,2]">', '<a href="1,2">', '<a href="geo:1,2">'],
    ['<a href="[value v=javascript:go]">', '<a href="go">', typed],
    ['<p style="color:[value v=red;top:0]">', '<p style="color:red">', typed],
  ];
  const answers = askWordPress(
    'do_shortcode($text)',
    rows.map(([text]) => text),
  );
  for (const [index, [text, wordpress, sidecode]] of rows.entries()) {
    assert.equal(answers[index], wordpress ?? text);
    assert.equal(wp.doShortcode(text), sidecode ?? text);
  }
});
