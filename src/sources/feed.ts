import type { Answer } from './http/download.js';
import type { Post, Site, Source } from './source.js';
import { absolute, by, plain, tidy } from './values.js';

/** Parses markup into a document that runs and loads nothing. */
export type ParseMarkup = (text: string, type: 'text/html' | 'text/xml') => Document;

const COMMENT_OR_ROOT = /<!--[^]*?(?:-->|$)|<(rss|rdf:RDF|(?:\w{1,9}:)?feed)[\s>]/g;
const CDATA_OR_BARE_AMPERSAND =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;
const NOT_ALLOWED_IN_XML = /[^\t\n\r -\ufffd]/g;

export interface JsonFeed {
  version: string;
  title?: string;
  home_page_url?: string;
  authors?: Named[];
  items: (Partial<Record<JsonFeedText, string>> & { author?: Named; authors?: Named[] })[];
}
type JsonFeedText =
  | 'title'
  | 'url'
  | 'external_url'
  | 'image'
  | 'summary'
  | 'content_text'
  | 'content_html'
  | 'date_published'
  | 'date_modified';
type Named = { name?: string };

/** The day as the feed wrote it, in ISO 8601 or in the form of e-mail: `Tue, 10 Jun 2025 04:00 GMT`. */
function dayOf(date: string): string | undefined {
  const named = /\d\d? [^\s\d]{3,10} \d{2,4}/.exec(date);
  return /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? new Date(`${named?.[0] ?? 'no'} UTC`).toJSON()?.slice(0, 10);
}

/**
 * Like WordPress, it puts the newest first when every item has a date. Only the items that are asked for are
 * read, since a podcast's feed has thousands.
 */
function feedSource<Item>(
  site: Site,
  items: Item[],
  dateOf: (item: Item) => string,
  read: (item: Item) => Post,
): Source {
  const timed = items.map((item) => ({ item, time: Date.parse(dateOf(item)) }));
  if (timed.every(({ time }) => time)) timed.sort(by(({ time }) => -time));
  return {
    site: () => Promise.resolve(site),
    posts: ({ number, category, tag }) =>
      category || tag
        ? Promise.reject(new Error(`${site.feedUrl} is a feed, which cannot filter by category or tag.`))
        : Promise.resolve(
            timed.slice(0, number).map(({ item }) => ({ ...read(item), date: dayOf(dateOf(item)) })),
          ),
  };
}

export const jsonFeedSource = (feed: JsonFeed, url: string): Source =>
  feedSource(
    { title: tidy(feed.title), url: absolute(feed.home_page_url, url), feedUrl: url },
    feed.items.filter(Boolean),
    (item) => tidy(item.date_published ?? item.date_modified),
    (item) => ({
      title: tidy(item.title),
      url: absolute(item.url ?? item.external_url, url),
      excerpt: tidy(item.summary ?? item.content_text) || plain(item.content_html),
      author: tidy((item.authors?.[0] ?? item.author ?? feed.authors?.[0])?.name),
      image: pictureAt(absolute(item.image, url)),
    }),
  );

const pictureAt = (url?: string) => (url ? { url } : undefined);

/** The first tag of RSS 2, RSS 1 or Atom, with its name as group 1. */
export function feedRootIn(text: string): RegExpExecArray | undefined {
  for (const found of text.matchAll(COMMENT_OR_ROOT)) if (found[1]) return found;
}

/** Cuts off what stands round the root, and mends what people write by hand: `&nbsp;`, `R&D`. */
function wellFormed(text: string): string {
  const { index, 1: root } = feedRootIn(text)!;
  const closing = text.lastIndexOf(`</${root}`);
  return text
    .slice(index, closing > index ? text.indexOf('>', closing) + 1 : undefined)
    .replace(NOT_ALLOWED_IN_XML, '')
    .replace(CDATA_OR_BARE_AMPERSAND, (found) => (found === '&' ? '&amp;' : found));
}

/** The children with these names, in the order of the names. A bare name is in the parent's namespace. */
function childrenOf(parent: Element, ...names: string[]): Element[] {
  const children: Element[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) children.push(child);
  const prefixed = parent.prefix ? `${parent.prefix}:` : '';
  return names.flatMap((name) =>
    children.filter(({ tagName }) => tagName === name || tagName === prefixed + name),
  );
}

/** RSS holds HTML, and Atom holds text unless it says otherwise. */
function wordsOf(parent: Element, ...names: string[]): string {
  const element = childrenOf(parent, ...names).find((child) => tidy(child.textContent));
  const type = element?.getAttribute('type') ?? (parent.namespaceURI?.endsWith('/Atom') ? 'text' : 'html');
  if (type === 'xhtml') return plain(element?.innerHTML);
  return (/\bhtml$/.test(type) ? plain : tidy)(element?.textContent);
}

function baseOf(element: Element | null, feedUrl: string): string {
  if (!element) return feedUrl;
  const outer = baseOf(element.parentElement, feedUrl);
  return absolute(element.getAttribute('xml:base'), outer) ?? outer;
}

function linkOf(parent: Element, feedUrl: string): string | undefined {
  for (const link of childrenOf(parent, 'link', 'atom:link', 'guid')) {
    const address = link.getAttribute('href') ?? tidy(link.textContent);
    const leadsThere =
      link.localName === 'guid'
        ? link.getAttribute('isPermaLink') !== 'false' && /^http/.test(address)
        : (link.getAttribute('rel') ?? 'alternate') === 'alternate';
    if (address && leadsThere) return absolute(address, baseOf(link, feedUrl));
  }
}

function authorOf(parent: Element): string {
  const [author] = childrenOf(parent, 'author');
  const written = wordsOf(parent, 'dc:creator', 'author');
  // RSS writes `ada@example.com (Ada)`.
  return (author && wordsOf(author, 'name')) || written.replace(/^[^\s@]+@\S+ \((.+)\)$/, '$1');
}

function imageOf(item: Element, feedUrl: string) {
  const image = childrenOf(item, 'media:thumbnail', 'media:content', 'enclosure').find(
    (child) => child.localName === 'thumbnail' || child.matches('[type^=image], [medium=image]'),
  );
  return image && pictureAt(absolute(image.getAttribute('url'), baseOf(image, feedUrl)));
}

export function xmlFeedSource({ url, text }: Answer, parse: ParseMarkup): Source {
  const xml = parse(wellFormed(text), 'text/xml');
  // Chromium and Safari put the cause in a `div`, between two headings about a page.
  const fault = xml.querySelector('parsererror div') ?? xml.querySelector('parsererror');
  if (fault) throw new Error(`${url} is not well-formed XML: ${tidy(fault.textContent).slice(0, 200)}`);
  const channel = xml.querySelector('channel') ?? xml.documentElement;
  const feedAuthor = authorOf(channel);
  return feedSource(
    { title: wordsOf(channel, 'title'), url: linkOf(channel, url), feedUrl: url },
    [...xml.querySelectorAll('channel > item, :root > item, :root > entry')],
    (item) => wordsOf(item, 'pubDate', 'published', 'dc:date', 'updated'),
    (item) => ({
      title: wordsOf(item, 'title'),
      url: linkOf(item, url),
      excerpt: wordsOf(item, 'description', 'summary', 'content:encoded', 'content'),
      author: authorOf(item) || feedAuthor,
      image: imageOf(item, url),
    }),
  );
}
