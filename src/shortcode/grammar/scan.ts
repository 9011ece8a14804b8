// Pairs tags into a tree of calls.
import type { Passage, Token } from '../../markup/passage.js';
import { attributesOf } from '../../markup/tags.js';
import { tokenize } from '../../markup/tokenize.js';
import { checkCalls, checkText } from '../limits.js';
import type { Found, FoundCall, FoundValue } from './found.js';
import { LETTER, NAME, testAt } from './quotes.js';
import { slotIndex } from './slots.js';
import { findTags, type IsKnown, type Tag } from './tags.js';

/** What the grammar needs to know of a registry. */
export interface Vocabulary {
  /** The spec of a name in lower case, if it is registered. */
  readonly specOf: (name: string) => { readonly raw?: boolean } | undefined;
  /** Whether tags that nobody registered are looked for too. */
  readonly withOrphans?: boolean;
}

const NOTHING: readonly Found[] = [];
const ORPHAN_NAME = new RegExp(`^(?=[${LETTER}])${NAME}$`);
/** In `[when n="a<b"]` the `<` is part of the value. No well-formed HTML tag has a quote or `]` before any `=`. */
const LESS_THAN_IN_A_VALUE = /<[^=<>[\]"'&”’″]*[\]"'&”’″](?<=\[[^\]>]{0,300}.)/y;
/** `?filter[year]=2020` and `name="post[date]"` are names in PHP's style. */
const PHP_STYLE_NAME = /[\w\]]\[[\w-]+\][=[]/;

/** Reads a string of HTML for `scan`. */
export function passageOf(html: string): Passage {
  checkText(html.length);
  return tokenize(html, (text, offset) => testAt(LESS_THAN_IN_A_VALUE, text, offset));
}

/** An attribute's value, in which `<` starts no tag. */
function valuePassage(text: string): Passage {
  const tokens: Token[] = [
    { kind: 'text', start: 0, end: text.length, name: '', parent: undefined, depth: 1, literal: false },
  ];
  return { text, tokens, encoded: true, html: (from, to) => text.slice(from, to) };
}

function foundIn(passage: Passage, token: Token, { specOf }: Vocabulary): Found | undefined {
  const { start, end, name: element } = token;
  if (element === '!') {
    const index = slotIndex(passage, token);
    return index === undefined ? undefined : { kind: 'slot', start, end, index };
  }
  if (token.literal || token.kind === 'close' || !/^\w/.test(element)) return undefined;
  const values = attributesOf(passage.html(start, end)).flatMap(
    ({ name, value, valueStart }): FoundValue | [] => {
      if (
        !value.includes('[') ||
        name === 'name' ||
        PHP_STYLE_NAME.test(value) ||
        passage.isSettled?.(token, name)
      )
        return [];
      const its = valuePassage(value);
      const found = scan(its, { specOf });
      return found.length ? { name, offset: valueStart, passage: its, found } : [];
    },
  );
  return values.length ? { kind: 'element', start, end, token, values } : undefined;
}

function callOf({ name, attrs, limited, start, end }: Tag, closer?: Tag, inner = NOTHING): FoundCall {
  let height = 0;
  if (closer) for (const each of inner) if (each.kind === 'call') height = Math.max(height, each.height);
  const content = closer && { start: end, end: closer.start };
  return {
    kind: 'call',
    name,
    attrs,
    limited,
    start,
    end: closer?.end ?? end,
    content,
    inner,
    height: closer ? height + 1 : 0,
  };
}

const hasNamedAttribute = ({ attrs }: FoundCall) => Object.keys(attrs).some((name) => /\D/.test(name));

/** Finds the shortcodes in a passage, or in a part of it, in linear time. */
export function scan(passage: Passage, vocabulary: Vocabulary, from = 0, to = passage.text.length): Found[] {
  const { specOf, withOrphans } = vocabulary;
  const isKnown: IsKnown = (name) => !!specOf(name) || (!!withOrphans && ORPHAN_NAME.test(name));
  const [tags, holders] = findTags(passage, from, to, isKnown);
  const { text } = passage;

  const found: Found[] = [];
  /** Tags that may yet be closed, each with its place in `found`, where it stands as a lone call until then. */
  const open: { tag: Tag; place: number }[] = [];
  const openCounts = new Map<string, number>();
  const count = (name: string, change: number) => openCounts.set(name, (openCounts.get(name) ?? 0) + change);

  const isDoubled = (start: number, end: number) =>
    start > Math.max(from, found.at(-1)?.end ?? 0) &&
    end < to &&
    text[start - 1] === '[' &&
    text[end] === ']';
  const withoutProse = (all: Found[]) =>
    withOrphans
      ? all.filter(
          (each) => each.kind !== 'call' || each.content || specOf(each.name) || hasNamedAttribute(each),
        )
      : all;

  let nextHolder = 0;
  function addHoldersBefore(offset: number, keep: boolean): void {
    for (; nextHolder < holders.length && holders[nextHolder]!.start < offset; nextHolder++) {
      const its = keep && foundIn(passage, holders[nextHolder]!, vocabulary);
      if (its) found.push(its);
    }
  }

  function addEscape(name: string, start: number, end: number): void {
    if (specOf(name)) found.push({ kind: 'escape', start: start - 1, end: end + 1 });
  }

  function close(closer: Tag): void {
    let opener;
    do count((opener = open.pop()!).tag.name, -1);
    while (opener.tag.name !== closer.name);
    const inner = withoutProse(found.splice(opener.place).slice(1));
    if (isDoubled(opener.tag.start, closer.end)) addEscape(closer.name, opener.tag.start, closer.end);
    else found.push(callOf(opener.tag, closer, specOf(closer.name)?.raw ? NOTHING : inner));
  }

  for (let index = 0, calls = 0; index < tags.length; index++) {
    const tag = tags[index]!;
    addHoldersBefore(tag.start, true);
    addHoldersBefore(tag.end, false);
    if (isDoubled(tag.start, tag.end)) addEscape(tag.name, tag.start, tag.end);
    else if (tag.kind === 'closer') {
      if (openCounts.get(tag.name)) close(tag);
    } else {
      checkCalls(++calls);
      found.push(callOf(tag));
      if (tag.kind === 'lone') continue;
      open.push({ tag, place: found.length - 1 });
      count(tag.name, 1);
      if (specOf(tag.name)?.raw) index = lastInRawContent(tags, index);
    }
  }
  addHoldersBefore(to, true);
  return withoutProse(found);
}

/** Tags in raw content are text. Gives the index of the last of them, or `opener` if no closing tag ends it. */
function lastInRawContent(tags: readonly Tag[], opener: number): number {
  let next = opener + 1;
  while (next < tags.length && tags[next]!.name !== tags[opener]!.name) next++;
  return tags[next]?.kind === 'closer' ? next - 1 : opener;
}
