// Prints a Sidecode JSON source for a folder of Markdown posts:
//
//   node write-source.js posts > site.json
//
// Each post begins with front matter of `key: value` lines: title, date, and tags between commas.
import fs from 'node:fs';
import path from 'node:path';

const folder = process.argv[2];
const slugOf = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-');
const tags = new Map();

function tagId(title) {
  const id = slugOf(title);
  tags.set(id, { id, title, url: `/tags/${id}/` });
  return id;
}

function postIn(file) {
  const text = fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r', '');
  const [, frontMatter = '', body = ''] = text.trim().match(/^---\n(.*?)\n---(.*)/s) ?? [];
  const field = (key) => frontMatter.match(new RegExp(`^${key}: *"?(.*?)"? *$`, 'm'))?.[1];
  if (!field('title') || !field('date'))
    throw new Error(`${file} needs a title and a date in its front matter.`);
  const slug = path.basename(file, '.md');
  return {
    slug,
    title: field('title'),
    url: `/posts/${slug}/`,
    date: field('date'),
    excerpt: body.trim().split('\n\n')[0],
    tags: (field('tags')?.match(/[^,\s][^,]*/g) ?? []).map((tag) => tagId(tag.trim())),
  };
}

const posts = fs
  .readdirSync(folder)
  .filter((file) => file.endsWith('.md'))
  .map(postIn);
const site = { title: 'My site', url: '/', monthUrl: '/:year/:month/' };
console.log(JSON.stringify({ sidecode: 1, site, posts, tags: [...tags.values()] }, null, 2));
