import type { Token } from '../markup/passage.js';
import { rewriteAttributes } from '../markup/tags.js';
import { tokenize } from '../markup/tokenize.js';

/** An element with `data-if` or `data-each`. */
interface Section {
  if?: string;
  each?: string;
  readonly parts: Part[];
}

/** A string here is HTML. */
export type Part = string | { readonly variable: string; readonly isInUrl: boolean } | Section;

// Without braces a name has no hyphen, and only letters of scripts that put spaces between words, so that
// `$size-large` and `$price円` are each a value and some text.
const VARIABLE = /\$(?:\$|([a-z_\u00c0-\u052f][\w\u00c0-\u052f]*)|\{([^\s{}]+)\})/i;

/** The start of an HTML tag, up to a place in the value of an address. */
const IN_URL = /^<.*\s(?:href|src|srcset|poster|action)\s*=\s*(?:"[^"]*|'[^']*|[^\s"']*)$/is;

function addHtml(parts: Part[], html: string): void {
  const split = html.split(VARIABLE);
  let before = '';
  for (let index = 0; index < split.length; index += 3) {
    const variable = split[index + 1] ?? split[index + 2];
    parts.push(split[index]!);
    before += `${split[index]}$`;
    if (index + 1 < split.length) parts.push(variable ? { variable, isInUrl: IN_URL.test(before) } : '$');
  }
}

export function parseTemplate(text: string): Part[] {
  const root: Part[] = [];
  const open: [element: Token, parts: Part[]][] = [];
  for (const token of tokenize(text).tokens) {
    let html = text.slice(token.start, token.end);
    let parts = open.at(-1)?.[1] ?? root;
    if (token.kind !== 'text' && token.name !== '!') {
      const section: Section = { parts: [] };
      html = rewriteAttributes(html, ({ name, value }) => {
        if (name !== 'data-if' && name !== 'data-each') return undefined;
        section[name === 'data-if' ? 'if' : 'each'] = value.replace(/[\s${}]/g, '');
        return '';
      });
      if ('if' in section || 'each' in section) {
        parts.push(section);
        parts = section.parts;
        if (token.kind === 'open') open.push([token, parts]);
      }
    }
    addHtml(parts, html);
    if (token.kind === 'close' && token.parent === open.at(-1)?.[0]) open.pop();
  }
  return root;
}

/** The names that a template reads. */
export const namesIn = (parts: readonly Part[]): string[] =>
  parts.flatMap((part) =>
    typeof part === 'string'
      ? []
      : 'variable' in part
        ? part.variable
        : [part.if?.replace('!', '') ?? [], namesIn(part.parts)].flat(),
  );
