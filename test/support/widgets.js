// Small sources, and ways to read a widget, for the tests of widgets and sources.
import { eventually } from './assert.js';

export const rss = (items, title = 'Harbour News') =>
  `<?xml version="1.0" encoding="UTF-8"?><rss version="2.0"><channel><title>${title}</title><link>/harbour/</link>${items}</channel></rss>`;

export const rssItem = (title, more = '') => `<item><title>${title}</title><link>/1</link>${more}</item>`;

export const SITE = {
  sidecode: 1,
  site: {
    title: 'Dunes',
    url: '/',
    feedUrl: '/feed.xml',
    searchUrl: '/find?in=all&q=',
    monthUrl: '/:year/:month/',
  },
  posts: [
    {
      id: 1,
      slug: 'ebb',
      title: 'Ebb',
      url: '/ebb/',
      date: '2024-01-31T23:30:00-08:00',
      categories: ['sand'],
      tags: ['t10'],
    },
    {
      id: 3,
      title: 'Neap',
      url: '/neap/',
      date: '2024-05-02',
      categories: ['sand', 'mud'],
      tags: ['t9', 't10'],
    },
    {
      id: 2,
      title: 'Flood',
      url: '/flood/',
      date: '2024-03-09',
      excerpt: 'Café closed.',
      image: { url: 'f.svg' },
    },
  ],
  pages: [
    { id: 11, title: 'Crew', url: '/crew/', parent: 10 },
    { id: 10, slug: 'about', title: 'About', url: '/about/', order: 2 },
    { id: 12, title: 'Visit', url: '/visit/', order: 1 },
  ],
  categories: [
    { id: 'ground', title: 'Ground', url: '/ground/' },
    { id: 'sand', title: 'Sand', url: '/sand/', parent: 'ground' },
    { id: 'mud', title: 'Mud', url: '/mud/', parent: 'ground' },
    { id: 'unused', title: 'Unused', url: '/unused/' },
  ],
  tags: [
    { id: 't10', title: 'Mile 10', url: '/t10/' },
    { id: 't9', title: 'mile 9', url: '/t9/' },
  ],
  comments: [{ author: 'Wren [year]', authorUrl: 'javascript:go()', title: 'Ebb', url: '/ebb/#c1' }],
  menus: {
    Main: [
      { title: 'Home', url: '/' },
      { title: 'More', children: [{ title: 'Crew', url: '/crew/' }] },
    ],
  },
};

/** The text of each match, with its white space folded. */
export const texts = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent.replace(/\s+/g, ' ').trim()));

/** Each link as `text > address`, with this site's origin left out. */
export const links = (page, within = 'sc-widget') =>
  page.$$eval(`${within} a`, (all) =>
    all.map((a) => `${a.textContent.trim()} > ${a.href.replace(location.origin, '')}`),
  );

/** Waits for an `sc-error` whose message matches. */
export const failsWith = (page, pattern, timeout) =>
  eventually(async () => {
    const errors = await page.errors();
    if (!errors.some((message) => pattern.test(message)))
      throw new Error(`No ${pattern} in: ${errors.join('\n')}`);
  }, timeout);

/** Waits until whatever is near the viewport has been told so. */
export const twoFrames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))),
  );
