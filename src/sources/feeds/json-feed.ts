// JSON Feed 1 and 1.1.
import { absolute, plain, tidy } from '../values.js';
import { ifAddress, pictureAt, type Feed } from './feed.js';

type Texts<Key extends string> = Partial<Record<Key, string>>;

/** Version 1 has `author`, and 1.1 has `authors`. */
interface Authored {
  author?: Texts<'name'>;
  authors?: Texts<'name'>[];
}

type Item = Authored &
  Texts<'id' | 'title' | 'url' | 'external_url' | 'image'> &
  Texts<'summary' | 'content_text' | 'content_html' | 'date_published' | 'date_modified'>;

export interface JsonFeed extends Authored, Texts<'version' | 'title' | 'home_page_url'> {
  items: (Item | null)[];
}

const authorOf = ({ authors, author }: Authored) => tidy((authors?.[0] ?? author)?.name);

export const readJsonFeed = (feed: JsonFeed, url: string): Feed => ({
  site: { title: tidy(feed.title), url: absolute(feed.home_page_url, url) },
  entries: feed.items
    .filter((item) => !!item)
    .map((item) => ({
      date: tidy(item.date_published || item.date_modified),
      read: () => ({
        title: tidy(item.title),
        url: absolute(item.url || item.external_url || ifAddress(item.id), url),
        excerpt: tidy(item.summary || item.content_text) || plain(item.content_html),
        author: authorOf(item) || authorOf(feed),
        image: pictureAt(absolute(item.image, url)),
      }),
    })),
});
