// The JSON file that a static site writes. docs/source.schema.json describes the same format.
import type { Id, Media, MenuItem, Page, Post, PostComment, Site, Term } from './source.js';
import { absolute, tidy } from './values.js';

const VERSION = 1;

export type FilePost = Post & { date: string; categories?: Id[]; tags?: Id[] };
export type FileTerm = Omit<Term, 'count'> & { slug?: string };

export interface SiteFile {
  sidecode: number;
  site?: Site & { monthUrl?: string; dayUrl?: string };
  posts?: FilePost[];
  pages?: (Page & Post)[];
  categories?: FileTerm[];
  tags?: FileTerm[];
  comments?: PostComment[];
  menus?: Record<string, MenuItem[]>;
  media?: Media[];
}

const REQUIRED = {
  posts: ['date'],
  pages: ['id', 'title'],
  categories: ['id', 'title'],
  tags: ['id', 'title'],
  comments: ['author', 'title'],
  media: ['id', 'url'],
};

/** Trims every text, drops `null`, which generators write for "none", and makes addresses absolute. */
function normalise(value: Record<string, unknown>, base: string): void {
  for (const [key, inner] of Object.entries(value)) {
    if (inner === null) delete value[key];
    else if (typeof inner === 'object') normalise(inner as Record<string, unknown>, base);
    else if (typeof inner === 'string')
      value[key] = /^url$|Url$/.test(key) ? absolute(inner, base) : tidy(inner);
  }
}

/** Checks a parsed file, and throws an error that says where it breaks the format. */
export function readSiteFile(json: Record<string, unknown>, url: string): SiteFile {
  const refuse = (fault: string) => new Error(`${url}: ${fault}.`);
  if (Number(json.sidecode) !== VERSION)
    throw refuse(
      `it is in format ${JSON.stringify(json.sidecode)}, and this Sidecode reads format ${VERSION}`,
    );
  normalise(json, url);

  for (const [section, keys] of Object.entries(REQUIRED)) {
    const rows = json[section] ?? [];
    if (!Array.isArray(rows)) throw refuse(`"${section}" must be a list`);
    for (const [index, row] of (rows as (Record<string, unknown> | undefined)[]).entries()) {
      for (const key of keys) {
        const value = row?.[key];
        const place = `${section}[${index}].${key}`;
        if (typeof value !== 'string' && typeof value !== 'number') throw refuse(`${place} is missing`);
        if (key === 'date' && !/^\d{4}-(0[1-9]|1[0-2])-[0-3]\d/.test(`${value}`))
          throw refuse(`${place} must begin with YYYY-MM-DD, and is "${value}"`);
      }
    }
  }
  const file = json as unknown as SiteFile;
  for (const post of file.posts ?? []) post.title ??= '';
  return file;
}
