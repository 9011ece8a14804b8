import { BLOCK } from './elements.js';
import { decodeEntities } from './entities.js';
import { indexAt, type Passage, type Token } from './passage.js';
import { tokenize } from './tokenize.js';

export interface Reading {
  /** Maps each character that was an entity. */
  readonly entity?: (character: string) => string;
  /** Maps the text of a part that is not looked into, or that is used as typed. */
  readonly whole?: (text: string, token: Token) => string;
  /** Whether to spell a tag out instead of reading through it. */
  readonly spells?: (tag: Token, index: number) => boolean;
}

const withUnixBreaks = (text: string) => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** The text between two offsets as it was typed: a `<br>` is a line break, and a paragraph ends with two. */
export function readText(passage: Passage, from: number, to: number, reading: Reading = {}): string {
  const { tokens } = passage;
  let result = '';
  /** The line breaks that the tags since the last text stand for. */
  let breaks = '';

  for (let index = indexAt(passage, from); index < tokens.length && tokens[index]!.start < to; index++) {
    const token = tokens[index]!;
    const { kind, name, start, end } = token;
    let text = '';
    if (kind === 'text') {
      if (!reading.spells && (token.parent?.name === 'script' || token.parent?.name === 'style')) continue;
      text = withUnixBreaks(passage.text.slice(Math.max(from, start), Math.min(to, end)));
      if (passage.encoded) text = decodeEntities(text, token.literal ? undefined : reading.entity);
      if (token.literal && reading.whole) text = reading.whole(text, token);
      // WordPress keeps the typed line break after the tag that it adds for it.
      if (breaks && text[0] === '\n') text = text.slice(1);
    } else if (reading.spells?.(token, index)) text = passage.html(start, end);
    else if (name === 'br') breaks += '\n';
    else if (name === 'p') breaks = '\n\n';
    else {
      if (BLOCK.has(name) && !reading.spells) breaks ||= '\n';
      if (kind === 'whole') text = passage.textOf?.(token) ?? '';
      if (text && reading.whole) text = reading.whole(text, token);
    }
    if (!text) continue;
    result += breaks + text;
    breaks = '';
  }
  return result;
}

/** `text` without the empty lines at its start and end. */
export function trimLines(text: string): string {
  const start = text.lastIndexOf('\n', text.length - text.trimStart().length) + 1;
  const end = text.indexOf('\n', text.trimEnd().length);
  return text.slice(start, end < 0 ? undefined : end);
}

/** The text of some HTML, without its tags. */
export const textOf = (html: string): string =>
  html.includes('<') ? trimLines(readText(tokenize(html), 0, html.length)) : decodeEntities(html);
