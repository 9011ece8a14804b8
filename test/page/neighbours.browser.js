// Other scripts that act on the same page. The routers and the hydration are the real ones.
import {
  assert,
  becomes,
  documentWith,
  engine,
  eventually,
  openPage,
  scriptTag,
  sleep,
  visibleText,
} from '../support/kit.js';
import { HEAD, postOf, textOfPost } from './support.js';

/** `[slow]` ends when the test calls `finish`. `[count]` is a button that counts its clicks. */
const TAGS = `<script>
  const finished = new Promise((resolve) => (window.finish = resolve));
  Sidecode.add('slow', (_, content) => finished.then(() => Sidecode.html\`<b>done\${content}</b>\`));
  Sidecode.add('count', () => Sidecode.html\`<button>0</button>\`, {
    setup: (button) => button.addEventListener('click', () => button.textContent++),
  });
</script>`;
const head = HEAD + TAGS;

const shows = (page, text) =>
  eventually(async () => assert.equal((await visibleText(page)).replace(/\s+/g, ' ').trim(), text));
const hydrate = (page) =>
  page.evaluate(() => import('/test/page/neighbours/interactivity.js').then(() => {}));
const isWaiting = (page) => eventually(() => assert.ok(page.document.querySelector('[sc-waiting]')));

describe('WordPress’s Interactivity API', () => {
  const accordion = (inside) =>
    `<div class="post"><div data-wp-interactive="test" data-wp-context='{"isOpen":false}'>
      <button id="toggle" data-wp-on--click="actions.toggle">Toggle</button>
      <div id="panel" data-wp-class--open="context.isOpen">${inside}</div></div></div>`;

  async function toggle(page) {
    await eventually(async () => {
      page.document.querySelector('#toggle').click();
      await sleep(50);
      assert.ok(page.document.querySelector('#panel.open'));
    });
  }

  it('keeps the text round a call that is waiting', async () => {
    const page = await openPage(accordion('<p>See <!-- note -->[slow] it[/slow] now, [say v=Ada].</p>'), {
      head,
    });
    await isWaiting(page);
    await hydrate(page);
    await toggle(page);
    page.window.finish();
    await shows(page, 'Toggle See done it now, Ada.');
  });

  it('keeps the order of blocks that are expanded after it has hydrated', async () => {
    const page = await openPage(accordion('<p>One</p><p>[late]</p><p>Two</p><p>[/late]</p><p>Three</p>'), {
      head,
    });
    await hydrate(page);
    await page.evaluate(() => Sidecode.add('late', (_, content) => Sidecode.html`<div>(${content})</div>`));
    await shows(page, 'Toggle One ( Two ) Three');
    await toggle(page);
    await shows(page, 'Toggle One ( Two ) Three');
  });

  it('has a call run again when it rewrites that call’s text', async () => {
    const page = await postOf('<p>See [slow] now.</p>', { head });
    await isWaiting(page);
    page.document.querySelector('p').replaceChildren('Look: [slow] ', 'now.');
    page.window.finish();
    await shows(page, 'Look: done now.');
  });
});

describe('a router that puts back a copy of the page', () => {
  const FIRST = '<p>Type [[em]], not [say v="[em]"]. <a title="[[em]]">[count]</a> A [slow] B</p>';
  const AFTER = 'Type [em], not [em]. 1 A done B';
  const region = (inside, key) =>
    `<div data-wp-interactive="test" data-wp-router-region="loop"><div class="post" data-wp-key="${key}">${inside}</div></div>`;

  const ROUTERS = {
    Turbo: {
      script: '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>',
      leave: (page) => page.window.Turbo.visit('/second'),
    },
    htmx: {
      script: '<script src="/node_modules/htmx.org/dist/htmx.js"></script>',
      link: '<a id="next" hx-get="/second" hx-target="body" hx-push-url="true"></a>',
      leave: (page) => page.document.querySelector('#next').click(),
    },
    'WordPress’s router': {
      script: '',
      leave: async (page) => (await hydrate(page), page.window.navigateTo('/second')),
    },
  };

  for (const [name, { script, link = '', leave }] of Object.entries(ROUTERS)) {
    it(`${name}: literals stay, waiting calls finish and behaviour returns`, async () => {
      const page = await openPage(region(FIRST, 1) + link, {
        head: head + script,
        routes: { '/second': documentWith(region('<p>[say v=Second]</p>', 2), head + script) },
      });
      await isWaiting(page);
      const original = page.document.querySelector('button');
      // WebKit cannot go back to the entry in which a frame was added, once that entry has had other frames.
      if (engine === 'webkit') page.window.history.pushState(page.window.history.state, '');
      await leave(page);
      await shows(page, 'Second');
      await page.goBack();
      await page.getByRole('button').waitFor();
      page.window.finish();
      await shows(page, AFTER.replace('1', '0'));
      assert.notEqual(page.document.querySelector('button'), original);
      await page.getByRole('button').click();
      await shows(page, AFTER);
      assert.equal(page.document.querySelector('a[title]').title, '[em]');
      assert.deepEqual(await page.errors(), []);
    });
  }

  it('a text that is reused for other words is read again', async () => {
    const page = await postOf('<p>[say v=first]</p>');
    await becomes(() => textOfPost(page), 'first');
    page.document.querySelector('p').firstChild.data = '[say v=second]';
    await becomes(() => textOfPost(page), 'second');
  });

  it('a copy from an earlier visit gets its behaviour too', async () => {
    const page = await postOf('<button sc-output="oldkey count">0</button>', { head });
    await eventually(() => {
      page.document.querySelector('button').click();
      assert.equal(page.document.querySelector('button').textContent, '1');
    });
  });
});

describe('a translator or a highlighter', () => {
  it('does not make a literal run', async () => {
    const page = await postOf('<p>Type [[rule]] or [say v="[rule]"].</p><svg><text>[[rule]]</text></svg>');
    await becomes(() => textOfPost(page), 'Type [rule] or [rule].[rule]');
    await page.evaluate(async () => {
      const post = document.querySelector('.post');
      const walker = document.createTreeWalker(post, NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) texts.push(walker.currentNode);
      for (const text of texts)
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
      await Sidecode.expand(post);
    });
    assert.equal(await textOfPost(page), 'Type [rule] or [rule].[rule]');
  });
});

describe('an optimiser', () => {
  const parked = scriptTag('type="text/later" data-shortcodes=".post"');
  const RUNNERS = {
    'with no current script': (code) => void (0, eval)(code),
    'from a script of its own': (code) =>
      document.head.append(Object.assign(document.createElement('script'), { text: code })),
  };
  for (const [how, run] of Object.entries(RUNNERS)) {
    it(`runs the file ${how}, and its tag still counts`, async () => {
      const page = await postOf('[kbd]Esc[/kbd]', { head: parked });
      await page.evaluate(
        run,
        await (await fetch(page.document.querySelector('[data-shortcodes]').src)).text(),
      );
      await becomes(() => textOfPost(page), 'Esc');
    });
  }
});

describe('the HTML parser', () => {
  const rows = (open, close) => `<table><tr><td>A</td></tr>${open}<tr><td>B</td></tr>${close}</table>`;
  for (const markup of [rows('[none]', '[/none]'), rows('<p>[card]</p>', '<p>[/card]</p>')]) {
    it(`moves tags out of ${markup}, and the owner is told`, async () => {
      const page = await postOf(markup);
      await eventually(async () =>
        assert.match((await page.errors()).join(), /before a table.*inside one cell/),
      );
      assert.equal(await textOfPost(page), 'AB');
    });
  }

  it('leaves a pair with content before a table, and a player, unreported', async () => {
    const page = await postOf(`[em]a[/em]${rows('', '')}[audio src="/a.mp3"][/audio]${rows('', '')}`);
    await page.locator('audio').waitFor();
    assert.deepEqual(await page.errors(), []);
  });
});

describe('watching', () => {
  it('takes one observer for the document', async () => {
    const page = await openPage('<aside><h2>A</h2>a<h2>B</h2>b</aside><p class="post">[kbd]Esc[/kbd]</p>', {
      head: scriptTag('data-shortcodes=".post" data-tabs="aside"'),
      before: () => {
        const { observe } = MutationObserver.prototype;
        window.observers = new Set();
        MutationObserver.prototype.observe = function (target, options) {
          // The test kit has one too, made outside the page.
          if (target === document) window.observers.add(this);
          return observe.call(this, target, options);
        };
      },
    });
    await page.locator('kbd').waitFor();
    await page.getByRole('tab', { name: 'B' }).waitFor();
    assert.equal(page.window.observers.size, 1);
  });
});
