import { feedRootIn } from './feed-root.js';
import type { ParseMarkup } from './feed.js';
import type { JsonFeed } from './feeds/json-feed.js';
import { cachedGet } from './http/cache.js';
import { StatusError, type Answer } from './http/download.js';
import { parseJson } from './parse-json.js';
import { REST_ROOT, routeUrl } from './rest-api.js';
import { readSiteFile } from './site-file-format.js';
import { siteFileSource, type ReadySource } from './site-file.js';
import type { Source } from './source.js';
import { INDEX_QUERY, wordPressSource, type Index } from './wordpress.js';

/** A name with an extension, one of the usual names of a feed, or an address with a query. */
const FILE = /[^/]\/[^/]*\.(?!php)[a-z]{2,5}$|[^/]\/(feed|rss2?|atom)(\/|$)|\?/i;

const METHODS = [
  'site',
  'posts',
  'post',
  'search',
  'pages',
  'terms',
  'months',
  'days',
  'comments',
  'menu',
  'media',
  'attachments',
] satisfies (keyof Source)[];

export interface OpenOptions {
  readonly parse: ParseMarkup;
  /** Whether to ask the server even for what is cached. */
  readonly fresh?: boolean;
  /** Whether the URL is known to be a feed or a file, and not a site. */
  readonly isFile?: boolean;
}

type FileSource = Source | ReadySource | undefined;

/** Other services answer with `items` too. A feed has its version, or at least the addresses of its items. */
const isJsonFeed = (json: object): json is JsonFeed => {
  const { version, items } = json as Partial<JsonFeed>;
  return Array.isArray(items) && (/jsonfeed/i.test(`${version}`) || items.some((item) => item?.url));
};

/** Most pages read no feed, so the readers are a part of their own. */
const feedReaders = () => import('./feed.js');

/** A feed or a JSON file, told by its content and not by its name or type. Nothing for other JSON. */
async function readFile(answer: Answer, parse: ParseMarkup): Promise<FileSource> {
  const { url, text } = answer;
  if (!/^\s*[[{]/.test(text) && feedRootIn(text)) return (await feedReaders()).feedSource(text, url, parse);
  const json = Object(parseJson(answer)) as object;
  if (Object.keys(json).some((key) => /^sidecode$/i.test(key)))
    return siteFileSource(readSiteFile(json, url), url);
  if (isJsonFeed(json)) return (await feedReaders()).feedSource(json, url, parse);
}

/** A page may ask one file many times, and reads it once. */
const filesRead = new WeakMap<Answer, ReturnType<typeof readFile>>();

function fileSource(answer: Answer, parse: ParseMarkup) {
  if (!filesRead.has(answer)) filesRead.set(answer, readFile(answer, parse));
  return filesRead.get(answer);
}

/** Finds out what is at `url`, with a request only if the URL does not show it. */
export async function openSource(url: string, { parse, fresh = false, isFile }: OpenOptions) {
  const get = cachedGet(fresh);
  const wordPress = wordPressSource(url, get, parse);
  if (!isFile && REST_ROOT.test(url)) return wordPress;
  const openFile = () =>
    get(url, async (answer) => {
      const source = await fileSource(answer, parse);
      if (source) return source;
      throw new Error(`${url} is neither a feed nor a JSON source, which begins with "sidecode": 1.`);
    });
  if (isFile || FILE.test(url)) {
    // So that they come beside the feed, and not after it. If they fail, reading the feed says so.
    if (!/\.json\b/i.test(url)) feedReaders().catch(() => {});
    return openFile();
  }
  try {
    // WordPress answers with its index. A feed under an unusual name may ignore the query.
    return await get(routeUrl(url, '', INDEX_QUERY), async (answer) => {
      const file = await fileSource(answer, parse);
      return file ?? wordPressSource(url, get, parse, (parseJson(answer) as Index | null)?.home);
    });
  } catch (error) {
    const status = error instanceof StatusError ? error.response.status : 0;
    // That request went to `name/`, which a server need not take for `name`.
    const file = !url.endsWith('/') && status < 429 && (await openFile().catch(() => undefined));
    if (file) return file;
    // Security plugins close the index and leave the posts open.
    if (status > 400 && status < 405) return wordPress;
    throw error;
  }
}

/** A source with every method, which opens the real one on each use, and says what that one cannot serve. */
export function lazySource(open: () => Promise<Source | ReadySource>): Required<Source> {
  const method =
    (key: keyof Source) =>
    async (...query: unknown[]) => {
      const source = (await open()) as Record<string, ((...query: unknown[]) => unknown) | undefined>;
      if (!source[key]) throw new Error(`The source cannot serve this: it has no ${key}.`);
      return source[key](...query);
    };
  return Object.fromEntries(METHODS.map((key) => [key, method(key)])) as Required<Source>;
}
