/** YAML, TOML, and Hugo's JSON. Hexo lets YAML start without its first line. */
const FENCED = [
  /^\s*---[a-z]*[ \t]*\r?\n(?:[^]*?\n)??(?:---|\.\.\.)[ \t]*(?:\r?\n|$)/,
  /^\s*\+\+\+[ \t]*\r?\n(?:[^]*?\n)??\+\+\+[ \t]*(?:\r?\n|$)/,
  /^\s*\{\s*"[^]*?\n\}[ \t]*(?:\r?\n|$)/,
  /^\ufeff?(?:[\w-]+:.*\r?\n)(?:(?:[\w-]+:|[ \t]|- ).*\r?\n)*---[ \t]*(?:\r?\n|$)/,
];

/** The start of `text` that is not the post: a byte order mark, and any front matter. */
export const frontMatterOf = (text: string): string =>
  [...FENCED, /^\ufeff?/].map((pattern) => pattern.exec(text)?.[0]).find((found) => found !== undefined)!;

/** The value of a key that is written on one line, as converters write a post's id and title. */
export function valueIn(frontMatter: string, keys: string): string | undefined {
  const typed = new RegExp(`^"?(?:${keys})"?[ \\t]*[:=][ \\t]*([^>|\\s].*)`, 'im').exec(frontMatter)?.[1];
  return typed?.trim().replace(/^(["'])(.*)\1,?$/, '$2');
}
