// What a keyboard and a screen reader get from a widget that loads.
import { assert, becomes, openPage } from '../../support/kit.js';
import { rss, rssItem } from '../../support/widgets.js';
import { feedWidget } from './support.js';

const FEED = rss(rssItem('Neap'));
const widgetOf = (page) => page.document.querySelector('sc-widget');
const isOnLink = (page) => page.document.activeElement.matches('sc-widget a');

it('says that it is loading, and then has no status', async () => {
  const answers = [];
  const page = await openPage(feedWidget(), {
    routes: { '/news.xml': (_, response) => answers.push(response) },
  });
  await page.getByRole('status').getByText('Loading…').waitFor();
  await becomes(() => answers.length, 1);
  answers[0].end(FEED);
  await page.getByText('Neap').waitFor();
  await becomes(() => page.locator('[role=status], [tabindex]').count(), 0);
});

it('keeps the focus through a retry that fails, and hands it to the content of one that works', async () => {
  let isUp = false;
  const page = await openPage(feedWidget(), {
    routes: { '/news.xml': (_, response) => (isUp ? response.end(FEED) : response.writeHead(404).end()) },
  });
  const retry = page.getByRole('button', { name: 'Retry' });
  await retry.press('Enter');
  await becomes(async () => (await page.errors()).length, 2);
  assert.equal(page.document.activeElement, widgetOf(page));
  isUp = true;
  await retry.press('Enter');
  await becomes(() => isOnLink(page), true);
});

it('is a stop for Tab before it has loaded', async () => {
  const page = await openPage(
    `<button>Before</button><p style="height:5000px"></p>${feedWidget()}<button>After</button>`,
    { routes: { '/news.xml': FEED } },
  );
  await page.getByText('Before').press('Tab');
  await becomes(() => isOnLink(page), true);
});

it('keeps its nodes through a reload that brings nothing new', async () => {
  let feed = FEED;
  const page = await openPage(feedWidget(), { routes: { '/news.xml': (_, response) => response.end(feed) } });
  await page.getByText('Neap').waitFor();
  const item = page.document.querySelector('li');
  await widgetOf(page).reload();
  assert.ok(item.isConnected);
  feed = rss(rssItem('Spring'));
  await widgetOf(page).reload();
  assert.ok(!item.isConnected);
});
