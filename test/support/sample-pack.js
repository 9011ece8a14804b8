import { defineRun, salvage } from 'sidecode/packs';
import { html } from 'sidecode/shortcode';

const columns = defineRun({
  isFirst: (attrs) => attrs[0] === 'first',
  isLast: (_, tag) => tag.endsWith('last'),
  render: (calls) => html`<section>${calls}</section>`,
});
const steps = defineRun({
  unclosed: true,
  isLast: (_, tag) => tag === 'done',
  render: (calls) => html`<nav>${calls}</nav>`,
});
const inDiv = (_, content) => html`<div>${content}</div>`;
const newNotes = () => [];

function note(_, content, call) {
  const notes = call.post.state(newNotes);
  if (!notes.length) call.atEnd(() => html`<aside>${notes.map((each) => html`<p>${each}</p>`)}</aside>`);
  return notes.push(content);
}

/** One tag for each thing that a spec can ask of the engine. */
export const SAMPLE_PACK = {
  half: { run: columns, render: inDiv },
  half_last: { run: columns, closedBy: ['half'], render: inDiv },
  step: { run: steps, render: ({ n }, content) => (content ? html`<div>${n}${content}</div>` : n) },
  done: { run: steps, render() {} },
  note: { prose: true, render: note },
  c: { prose: true, raw: true, closedBy: ['raw'], render: (_, content) => html`<pre>${content}</pre>` },
  pair: { content: 'required', render: inDiv },
  _pair: { render: inDiv },
  line: { content: 'none', render: () => html`<hr />` },
  secret: { hidden: true, render: inDiv },
  band: { hidden: ({ off }) => !!off, orphans: salvage, render: inDiv },
  words: { render: (_, content) => `${content.text}|${content.markup}|${content.calls.length}` },
  calls: { render: (_, content) => html`<div>${content.calls}</div>` },
  'x_*': { render: (_, __, { tag }) => tag },
  'x_y_*': { render: () => 'longer' },
};

/** Pairs of a text and what it becomes, in a string and on a page. A text alone stays as it is. */
export const PACK_EXPANSIONS = {
  'a run': [
    ['[half]a[/half] [half_last]b[/half_last]', '<section><div>a</div><div>b</div></section>'],
    [
      '<p>[half]a[/half]<br>[half]b[/half]</p><p>[half]c[/half]</p>',
      '<section><div>a</div><div>b</div><div>c</div></section>',
    ],
    [
      '[half_last]a[/half_last][half]b[/half]',
      '<section><div>a</div></section><section><div>b</div></section>',
    ],
    ['[half]a[/half][half first]b[/half]', '<section><div>a</div></section><section><div>b</div></section>'],
    ['[half]a[/half]and[half]b[/half]', '<section><div>a</div></section>and<section><div>b</div></section>'],
    [
      '[half]a[/half]<img>[half]b[/half]',
      '<section><div>a</div></section><img><section><div>b</div></section>',
    ],
    [
      '[pair][half][half]a[/half][/half][/pair]',
      '<div><section><div><section><div>a</div></section></div></section></div>',
    ],
  ],
  'a run with no closing tags': [
    ['[step n=1]a[em]b[/em][step n=2]c[done]d', '<nav><div>1a<em>b</em></div><div>2c</div></nav>d'],
    [
      '<p>[step n=1]</p><p>a</p><p>[step n=2]</p><p>b</p><p>[done]</p><p>c</p>',
      '<nav><div>1<p>a</p></div><div>2<p>b</p></div></nav><p>c</p>',
    ],
    ['[step n=1]a[step n=2]b[em]c[/em]', '<nav><div>1a</div></nav>2b<em>c</em>'],
    ['a[done]b', 'ab'],
  ],
  'a closing tag of another name': [
    ['[half_last]a[/half]', '<section><div>a</div></section>'],
    ['[c]a [em][/raw]', '<pre>a [em]</pre>'],
    ['[c]a [/raw] b[/c]', '<pre>a [/raw] b</pre>'],
    ['[pair][_pair]a[_/pair][/pair]', '<div><div>a</div></div>'],
  ],
  'the end of a post': [
    [
      '<p>a[note][em]b[/em][/note] c[note]d[/note]</p>',
      '<p>a1 c2</p><aside><p><em>b</em></p><p>d</p></aside>',
    ],
  ],
  'a name that could be prose': [
    ['Choose [c] or [note to self].'],
    ['[c] or [c]a[/c]', '[c] or <pre>a</pre>'],
  ],
  content: [['[pair]'], ['[line]a[/line]', '<hr />a']],
  'a hidden part': [
    ['a[secret]b[/secret]c', 'ac'],
    ['<p>[band off=1]</p><p>a</p><p>[/band]</p><p>b</p>', '<p>b</p>'],
    ['[bad]a[em][secret]b[/secret][/em][/bad]', '[bad]a[em][/em][/bad]'],
    ['[calls][bad]a[secret]b[/secret][/bad][/calls]', '<div>[bad]a[/bad]</div>'],
    ['[words]a[secret]b[/secret]c[/words]', 'ac|ac|0'],
  ],
  'a prefix': [['[X_one] [x_y_z] [x]', 'x_one longer [x]']],
  'a layout': [['[odd n=1][band][odd n=1] [sic][/band][odd n=1]', '[odd n=1]<div>  [sic]</div>[odd n=1]']],
};
