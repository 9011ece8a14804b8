import { rss, rssItem } from '../../support/widgets.js';

export const feedWidget = (attributes = '', children = '') =>
  `<sc-widget type="rss" url="/news.xml" ${attributes}>${children}</sc-widget>`;
export const asked = (page) => page.requests.filter((url) => url === '/news.xml').length;

/** A feed whose one item counts the requests. */
export function counting() {
  let count = 0;
  return { '/news.xml': (_, response) => response.end(rss(rssItem(`Edition ${++count}`))) };
}
