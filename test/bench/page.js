import { interleaved, longer, mainThreadTime } from './measure.js';
import { post, TAGS } from './posts.js';

const script = (attributes = '') => `<script src="/dist/sidecode.js" ${attributes}></script>`;

/** Runs in the page. Gives the time that the scope took to parse, and to expand. */
async function parseAndExpand(markup) {
  const scope = document.body.appendChild(document.createElement('div'));
  const start = performance.now();
  scope.innerHTML = markup;
  const parsed = performance.now();
  await Sidecode.expand(scope);
  const expanded = performance.now();
  if (scope.textContent.includes('[')) throw new Error('A call was not expanded.');
  scope.remove();
  return { parse: parsed - start, expand: expanded - parsed };
}

export async function* scopes({ inPage }) {
  const [small, large] = [post(100), post(1000)];
  const times = await inPage(`${script()}<body>`, async (page) => {
    await page.evaluate(
      (tags) =>
        Sidecode.add(tags, ({ id }, content) => Sidecode.html`<span data-id="${id}">${content}</span>`),
      TAGS,
    );
    const time = (markup, part) => async () => (await page.evaluate(parseAndExpand, markup))[part];
    return interleaved(
      { parse: time(small, 'parse'), small: time(small, 'expand'), large: time(large, 'expand') },
      41,
      10,
    );
  });
  yield longer('Page: a 60 KB scope with 100 calls, beside innerHTML', times.small, times.parse, 4);
  yield longer('Page: ten times that scope, beside that scope', times.large, times.small, 15);
}

/** Runs in the page: an app that replaces some of 2,000 rows, 200 times over, and lays each change out. */
async function busyWork() {
  const list = document.querySelector('ul');
  const row = (number) =>
    Object.assign(document.createElement('li'), { innerHTML: `<b>Row</b> <a href="#">${number}</a>` });
  list.append(...Array.from({ length: 2000 }, (_, number) => row(number)));
  for (let update = 0; update < 200; update++) {
    for (let index = 0; index < (update % 10 ? 5 : 100); index++)
      list.children[(update * 7 + index) % 2000].replaceWith(row(update));
    await Promise.resolve();
    void list.offsetHeight;
  }
}

export async function* observers({ inPage }) {
  const time = (head) => () =>
    inPage(`${head}<body><ul></ul>`, (page, session) =>
      mainThreadTime(session, () => page.evaluate(busyWork)),
    );
  const times = await interleaved(
    { without: time(''), with: time(script('data-tabs=".sidebar" data-shortcodes=".post"')) },
    11,
  );
  yield longer('A busy page with no tabs or shortcodes, beside no script', times.with, times.without, 1.1);
}

export async function* heap({ inPage }) {
  const widgets = [1, 2, 3]
    .map((number) => `<section><h2>Widget ${number}</h2><p>Text</p></section>`)
    .join('');
  const [before, after] = await inPage(`${script()}<body>`, async (page, session) => {
    async function churn() {
      await page.evaluate(async (inside) => {
        for (let count = 0; count < 1000; count++) {
          document.body.innerHTML = `<sc-tabber hash remember cycle="5" collapse="100" overflow="menu">${inside}</sc-tabber>`;
          await document.body.firstChild.updateComplete;
        }
        document.body.replaceChildren();
        for (let frames = 2; frames--;) await new Promise(requestAnimationFrame);
      }, widgets);
      for (let passes = 3; passes--;) await session.send('HeapProfiler.collectGarbage');
      return {
        ...(await session.send('Runtime.getHeapUsage')),
        ...(await session.send('Memory.getDOMCounters')),
      };
    }
    // The first thousand also compile the code, which stays in the heap.
    return [await churn(), await churn()];
  });
  const kilobytes = ({ usedSize }) => `${Math.round(usedSize / 1024)} KB`;
  yield {
    work: 'A tabber made and removed 1,000 times, beside the heap before',
    ours: kilobytes(after),
    theirs: kilobytes(before),
    result: `${after.nodes - before.nodes} more nodes, ${after.jsEventListeners - before.jsEventListeners} more listeners`,
    target: 'no growth',
    isMet:
      after.nodes <= before.nodes &&
      after.jsEventListeners <= before.jsEventListeners &&
      after.usedSize < before.usedSize * 1.05,
  };
}
