// Texts that are made to use up memory. Each is a function of its greatest length, and what is done with it.
import { html, Shortcodes, template } from 'sidecode/shortcode';
import * as wp from 'sidecode/wordpress';
import { post, TAGS } from './posts.js';

export const FULL_SIZE = 32 * 2 ** 20;

function registry(options) {
  const codes = new Shortcodes({ onError() {}, ...options });
  codes.add(['a', ...TAGS], (_, content) => html`<i>${content}</i>`);
  codes.add('box', (_, content) => html`<div>${content}</div>`);
  codes.add('bare', (_, content) => content);
  codes.add('none', () => {});
  codes.add('say', ({ v }) => v);
  codes.add('link', ({ v }) => html`<img srcset=${v} style="color:${v}" />`);
  codes.add('typed', ({ v, w }) => v?.length ?? w, { attrs: { v: { type: 'list' }, w: { type: 'url' } } });
  codes.add('raw', (_, content) => html`<pre>${content}</pre>`, { raw: true });
  codes.add('text', (_, content) => content.text.length + content.markup.length);
  codes.add('all', (_, content) => content.calls.map((call) => [call.attrs.v, call]));
  codes.add('parts', (_, content) => content.split('or'));
  codes.add('later', async (_, content) => html`<i>${content}</i>`);
  codes.add('bad', () => null.out);
  codes.add('t', template('<b title="$v">[a]$v $content[/a]</b>'));
  codes.add('each', template('<i data-each="v">$item</i><b data-each="or">$content</b>'));
  codes.alias('alias', 'a', { attrs: { v: 1 }, content: '<b>[a]</b>' });
  return codes;
}

/** `unit` as often as fits between `before` and `after`. A function makes each unit from its number. */
const repeated =
  (unit, before = '', after = '', most = Infinity) =>
  (size) => {
    const made = typeof unit === 'string' ? unit : unit(0);
    const fitting = (size - before.length - after.length) / made.length;
    const count = Math.floor(Math.min(fitting, (most * size) / FULL_SIZE));
    const middle =
      typeof unit === 'string'
        ? unit.repeat(count)
        : Array.from({ length: count }, (_, n) => unit(n)).join('');
    return before + middle + after;
  };
/** Just under a million of `unit`, at the full size. */
const calls = (unit, before, after, perUnit = 1) => repeated(unit, before, after, 999_900 / perUnit);
const inside = (tag, unit) => repeated(unit, `[${tag}]`, `[/${tag}]`);
const name = (number) => `n${number.toString(36).padStart(5, '0')}`;
const LONG_CALL = '[a один="да" b=cd ef]жж[/a] ';

export const expand = (options) => (text) => registry(options).expand(text);
const method = (its) => (text) => registry()[its](text, 'none');
const [expandAsync, parse, strip, has] = ['expandAsync', 'parse', 'strip', 'has'].map(method);

function doShortcode(text) {
  wp.addShortcode('a', (_, content) => `<i>${content}</i>`);
  return wp.doShortcode(text);
}

/** By name: the text, and what to do with it if that is not `expand`. */
export const HEAVY_TEXTS = {
  posts: [repeated(post(30))],
  'short paragraphs': [repeated('<p>a <b>b</b></p>\n', '', '[a]')],
  'paragraphs left open': [inside('box', '<p>ж')],
  'line breaks': [repeated('<br>', '[a/]', '[box]')],
  comments: [inside('text', '<!>')],
  'deep HTML': [repeated('<b>', 'ж[a]', '[a]')],
  'deep HTML of many names': [repeated((n) => `<${name(n)}>`, 'ж', '[a]')],
  'deep HTML that a pair cuts': [inside('a', '<q>')],
  'deep HTML that many pairs cut': [calls('[a]<q><q><q><q><q><q><q><q>[/a]')],
  'opening brackets': [repeated('[', '', 'a]')],
  'brackets in prose': [repeated('[1]')],
  'brackets in a value': [repeated('[]', '[say v="', '"]')],
  'brackets in HTML tags': [repeated('<br [>')],
  'tags with no end': [repeated('[a ', '', ']')],
  'closing tags': [repeated('[/a]')],
  'too many calls': [repeated('[a/]')],
  'lone calls': [calls('[a]')],
  pairs: [calls('[a]x[/a]')],
  'pairs in Russian': [calls(LONG_CALL)],
  'blocks in paragraphs': [calls('<p>ж[box]x[/box]ж</p>')],
  'calls that leave nothing': [calls('<p>[none]</p>')],
  'calls that fail': [calls('[bad]')],
  'pairs in one pair': [calls(LONG_CALL, '[box]', '[/box]')],
  'bare pairs in one pair': [calls('[bare]x[/bare]', '[bare]', '[/bare]')],
  'pairs 64 deep': [repeated('<b>x</b>', '[a]'.repeat(64), '[/a]'.repeat(64))],
  escapes: [repeated('[[a]]')],
  'escapes in one pair': [calls('[[a]]', '[a]', '[/a]')],
  orphans: [calls((n) => `[${name(n)} a=1]ж[/${name(n)}]`), expand({ orphans: 'unwrap' })],
  'orphans that are prose': [calls((n) => `[${name(n)}]`), expand({ orphans: 'hide' })],
  'bare words': [repeated(' b', '[a', ']')],
  'named attributes': [repeated((n) => ` ${name(n)}=1`, '[t', ']'), expand({ trust: 'limited' })],
  'the most named attributes': [calls((n) => ` ${name(n)}=1`, '[t', ']'), expand({ trust: 'limited' })],
  'curly quotes': [repeated(' “a', '[a', ']')],
  'attributes of HTML': [repeated(' b', '<p title="[a]"', '>')],
  'calls in many attributes': [calls('<img alt="[say v=ж]">')],
  'calls in one attribute': [calls('[say v=ж]', '<img alt="', '">')],
  'entities in a value': [repeated('&lt;', '[say v="ж', '"]')],
  'bracket entities in a value': [repeated('&#91;', '[say v="', '"]')],
  'quotes to escape': [repeated("'".repeat(1023) + 'ж', '[say v="', '"]')],
  'a value with many parts': [repeated('(,', '[link v="', '"]')],
  'a long list': [repeated('жж,', '[typed v="', '"]')],
  'a long URL': [repeated('… :', '[typed w="', '"]')],
  'raw typography': [inside('raw', '—\r')],
  'raw HTML': [inside('raw', '<b>x</b>')],
  'raw tags left open': [calls('[raw][a]', '', '', 2)],
  'blank text': [repeated('&nbsp; ', '<p>[box/]', '</p>')],
  'inner calls': [calls('[a v=ж]', '[all]', '[/all]')],
  'inner calls with limited trust': [calls('[typed w=a:b]', '[all]', '[/all]'), expand({ trust: 'limited' })],
  parts: [calls('ж[or]', '[parts]', '[/parts]')],
  'parts 60 deep': [calls('[a/]', '[parts]'.repeat(60), '[/parts]'.repeat(60), 2)],
  templates: [calls('[t v=ж]x[/t]', '', '', 2)],
  'templates in one pair': [calls('[t v=ж]x[/t]', '[a]', '[/a]', 2)],
  'a long value in a template': [repeated('[]', '[t v="', '"]')],
  'a loop over a list': [calls('ж,', '[each v="', '"]')],
  'a loop over calls': [calls('[or]ж[/or]', '[each]', '[/each]')],
  'aliases in one pair': [calls('[alias]', '[a]', '[/a]', 2)],
  promises: [calls('[later]ж[/later]'), expandAsync],
  'promises in pairs': [calls('[a][later]ж[/later][/a]', '', '', 2), expandAsync],
  'pairs after a promise': [calls(LONG_CALL, '[later]'), expandAsync],
  'parse pairs': [calls('[a]x[/a]'), parse],
  'parse attributes': [calls((n) => `[a ${name(n)}=ж b]`), parse],
  'strip pairs': [calls(`<p>${LONG_CALL}</p>`), strip],
  'has pairs': [calls(LONG_CALL), has],
  'doShortcode pairs': [repeated('[a]ж[/a]'), doShortcode],
  'doShortcode bare words': [repeated(' b', '[a', ']'), doShortcode],
  'doShortcode named attributes': [repeated((n) => ` ${name(n)}=1`, '[a', ']'), doShortcode],
  'doShortcode in one attribute': [repeated('[a]', '<img alt="ж', '">'), doShortcode],
  'doShortcode brackets in a tag': [repeated('[', '[a]<p ж', '>'), doShortcode],
  'replace pairs': [repeated('[a]ж[/a]'), (text) => wp.replace('a', text, () => 'x')],
  'replace bare words': [repeated(' bc', '[a', ']'), (text) => wp.replace('a', text, () => 'x')],
};
