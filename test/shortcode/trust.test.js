import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { html, Shortcodes, stringify, template } from 'sidecode/shortcode';
import { sampleRegistry, seeded } from '../support/registry.js';

const TEMPLATES = {
  fixed: '[frame src="/owner"][run owner]a[/run]',
  framed: '<div>[em][frame src="$url" title="$title"][/em]</div>',
  outer: '<p>[framed url="/a/$link" title="$name"]</p>',
  ran: '[run $word]',
  wrapped: '[run]$content[/run]',
  pictured: '[run]<img alt="$alt">[/run]',
  boxed: '[frame src="/owner"][card]$content[/card]',
  sourced: '[box src="$content"]',
  extra: '[box $extra]',
  listed: '<i data-each="urls">[frame src="$item"]</i>',
  rows: '<i data-each="row">[frame src="$url" title="$content"]</i>',
  rowed: '[rows][row url="/owner"]$a[/row][row url="/b$b"][/rows]',
  titled: '<a href="[box src=/owner]" title="$title" rel="[box $rel]">a</a>',
  drawn: '<svg><title>[box $value]</title></svg>',
  linked: '<a href="$url">a</a>',
  called: '<a href="skype:$name">a</a><a href="/?q=$name">b</a>',
  relinked: '[linked url="$to"]',
};

function registry(trust) {
  const codes = sampleRegistry({ trust });
  codes.add('run', (attrs, content) => html`RAN${attrs[0]}${content?.text}`, { privileged: true });
  codes.add('frame', ({ src, title }) => html`FRAME(${src},${title})`, {
    privileged: true,
    attrs: { src: { privileged: true } },
  });
  codes.add('box', ({ src }) => html`BOX(${src})`, {
    attrs: {
      src: { privileged: true },
      'load-from': { privileged: true, default: '/default' },
      eager: { type: 'boolean', privileged: true },
      field: { type: 'token', privileged: (field) => field !== 'title' },
      link: { type: 'url' },
    },
  });
  codes.add('first', (_, content) => html`FIRST(${content.calls[0].attrs.src})`);
  codes.add('all', (_, content) => content.calls);
  codes.alias('again', 'run');
  codes.alias('news', 'box', { attrs: { src: '/news', link: 'app:news' } });
  codes.alias('footer', 'card', { content: '[run]' });
  codes.alias('sourcedByOwner', 'sourced', { content: '/owner' });
  for (const [tag, text] of Object.entries(TEMPLATES)) codes.add(tag, template(text));
  codes.add('defaulted', template('[frame src="$url"]'), { attrs: { url: { default: '/owner' } } });
  codes.alias('preset', 'framed', { attrs: { url: '/owner' } });
  return codes;
}

const ALLOWED = [
  '[box]',
  '[box src=""]',
  '[box eager=no]',
  '[box field=" title "]',
  '[box link="HTTPS://example.com/a:b"][box link="/a?b=c:d"][box link="tel:1"]',
  '[news]',
  '[footer]',
  '[fixed any=thing]',
  '[defaulted]',
  '[preset title="Mine"]',
  '[framed title="Mine"]',
  '[sourcedByOwner]',
  '[boxed]Mine [em]too[/em][/boxed]',
  '[extra extra="src=/mine"]',
  '[rowed a=Mine]',
  '[titled title=Mine]',
  '[first][news][/first]',
  '[linked url="mailto:a@example.com"]',
  '[called name="a:b"]',
  '<a href="[say v=https://example.com/]">a</a>',
];

for (const text of ALLOWED) {
  test(`limited trust allows ${text}`, () => {
    const codes = registry('limited');
    const expanded = codes.expand(text);
    assert.deepEqual(codes.errors, []);
    assert.notEqual(expanded, text);
    assert.equal(expanded, registry('full').expand(text));
  });
}

const REFUSED = [
  '[run]',
  '[RUN]a [say v=1][/RUN]',
  '[frame]',
  '[again]',
  '[box src=/mine]',
  '[box SRC=”/mine”]',
  '[box load_from=/mine]',
  '[box load-from="" load_from=/mine]',
  '[box eager]',
  '[box eager=eager]',
  '[box field=author]',
  '[news src=/mine]',
  '[news src]',
  '[box link="app:open"]',
  '[box link=" a&#9;pp:open"]',
  '[box link="data:image/png;base64,AA"]',
  '[framed url=/mine]',
  '[preset url=/mine]',
  '[defaulted url=/mine]',
  '[outer link=mine]',
  '[ran word=mine]',
  '[wrapped]mine[/wrapped]',
  '[pictured alt=mine]',
  '[sourced]/mine[/sourced]',
  '[extra extra=eager]',
  '[listed urls="/a, /b"]',
  '[rows][row url=/mine][/rows]',
  '[rowed b=mine]',
  '[titled rel="src=/mine"]',
  '[drawn value="src=/mine"]',
  '[linked url="app:open"]',
  '[relinked to="app:open"]',
  '[first][box src=/mine][/first]',
  '[first][frame src=/mine][/first]',
  '<a title="[run]">a</a>',
  '<a href="[say v=app]:open">a</a>',
  '<a href="a&period;b[say v=:open]">a</a>',
  `<img srcset="a.png 1x, [say v='app:b'] 2x">`,
];

for (const text of REFUSED) {
  test(`limited trust leaves ${text} as typed, and full trust runs it`, async () => {
    const [limited, full] = [registry('limited'), registry('full')];
    assert.equal(limited.expand(`${text} [say v=1]`), `${text} 1`);
    assert.equal(limited.errors.length, 1);
    assert.match(limited.errors[0], /needs full trust.*owner can write it in a template, or give full trust/);
    assert.equal(await limited.expandAsync(text), text);
    assert.notEqual(full.expand(text), text);
    assert.deepEqual(full.errors, []);
  });
}

test('an author’s content stays the author’s inside the owner’s template, and fails alone', () => {
  const codes = registry('limited');
  assert.equal(codes.expand('[boxed]a [run][/boxed]'), 'FRAME(/owner,)<div class="card">a [run]</div>');
  assert.equal(codes.expand('[all][run][say v=1][/all]'), '[run]1');
  assert.equal(
    codes.expand('[boxed][framed url=x][/boxed]'),
    'FRAME(/owner,)<div class="card">[framed url=x]</div>',
  );
});

test('the error names the author’s call, and what was refused in it', () => {
  const codes = registry('limited');
  codes.expand('[outer link=mine]');
  assert.match(codes.errors[0], /^\[outer\] failed: the attribute src needs full trust/);
});

test('trustOf says who wrote the tag, and who supplied each value', () => {
  const codes = registry('limited');
  codes.add('who', (_, __, call) => [undefined, 'a', 'b-c', 'd'].map((name) => call.trustOf(name)).join(), {
    attrs: { d: { default: 'd' } },
  });
  codes.add('asks', template('[who a=owner b_c="x$v"]'));
  assert.equal(codes.expand('[who a=1 B_C=2]'), 'limited,limited,limited,full');
  assert.equal(codes.expand('[asks v=1]'), 'full,full,limited,full');
  codes.trust = 'full';
  assert.equal(codes.expand('[asks v=1]'), 'full,full,full,full');
});

test('a filter or a handler that renames a value does not make it the owner’s', () => {
  const codes = registry('limited');
  codes.filter('attrs', 'box', ({ url, ...attrs }) => ({ src: url, ...attrs }));
  codes.filter('content', 'sourced', (content) => content.text.toUpperCase());
  const framed = template(TEMPLATES.framed);
  codes.add('renamed', ({ to }, content, call) => framed({ url: to }, content, call));
  for (const text of ['[box url=/mine]', '[sourced]/mine[/sourced]', '[renamed to=/mine]'])
    assert.equal(codes.expand(text), text);
  assert.equal(codes.expand('[news]'), 'BOX(/news)');
});

test('whatever an author passes to a template, it never reaches a privileged attribute', () => {
  const codes = registry('limited');
  const piece = fc.constantFrom(
    ...'[]"\'=/ $',
    'src=',
    'box ',
    '&quot;',
    '&#93;',
    '\ufdd30\ufdd4',
    '<!--\ufdd5[0]-->',
  );
  const value = fc.array(piece, { maxLength: 6 }).map((pieces) => `${pieces.join('')}MINE`);
  const names = 'url link word extra urls b rel value'.split(' ');
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(TEMPLATES)),
      fc.constantFrom(...names),
      value,
      (tag, name, text) => {
        assert.doesNotMatch(
          codes.expand(stringify(tag, { [name]: text })),
          /(?:FRAME|BOX)\([^,)]*MINE|RAN[^<]*MINE/,
        );
      },
    ),
    seeded(2000),
  );
});

test('trust is full unless it is set, and takes no other value', () => {
  assert.equal(new Shortcodes().trust, 'full');
  assert.throws(() => new Shortcodes({ trust: 'none' }), /trust must be one of full, limited, not "none"/);
});
