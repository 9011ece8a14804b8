import { openPage, serve } from '../support/kit.js';
import { failsWith, rss, rssItem } from '../support/widgets.js';

const POSTS = JSON.stringify([
  { id: 1, link: '/1', date: '2024-01-01T00:00:00', title: { rendered: 'Café open' } },
]);

it('a time-out and a refused cross-origin request name their cause', async () => {
  const elsewhere = await serve({ '/feed.xml': rss(rssItem('Private')) });
  const page = await openPage(
    `<sc-widget type="rss" url="${elsewhere.origin}/feed.xml"></sc-widget><sc-widget type="rss" url="/slow.xml"></sc-widget>`,
    {
      routes: { '/slow.xml': (_, response) => response.write('<rss>') },
      before: () => {
        const { timeout } = AbortSignal;
        AbortSignal.timeout = (ms) => timeout.call(AbortSignal, ms / 5);
      },
    },
  );
  await failsWith(page, /feed\.xml .*cross-origin/);
  await failsWith(page, /slow\.xml timed out/);
});

it('a page’s source is its REST link, else its feed link, else there is a hint', async () => {
  const routes = { '/wp-json/wp/v2/posts': POSTS, '/odd-name': rss(rssItem('From the feed')) };
  const widget = '<sc-widget type="recent-posts"></sc-widget>';
  const feedLink = '<link rel="alternate" type="application/rss+xml" href="/odd-name">';
  const restLink = '<link rel="https://api.w.org/" href="/wp-json/">';
  await (await openPage(widget + feedLink + restLink, { routes })).getByText('Café open').waitFor();
  await (await openPage(widget + feedLink, { routes })).getByText('From the feed').waitFor();
  await (
    await openPage(widget.replace('>', ' source="/odd-name">'), { routes })
  )
    .getByText('From the feed')
    .waitFor();
  await failsWith(await openPage(widget), /no source: add data-source/);
});
