// Finds the opening and closing tags of shortcodes in a passage, in one pass over its brackets.
import type { Passage, Token } from '../../markup/passage.js';
import { readText } from '../../markup/read-text.js';
import { readBody } from './attributes.js';
import { findBrackets } from './brackets.js';
import { ESCAPED_DOUBLE, ESCAPED_SINGLE, SPACE } from './quotes.js';

const HEAD = new RegExp(`^(/?)([^${SPACE}&/<>[\\]=]+)(?=[${SPACE}/\\]=])`);
const STASHED = /\ufdd3(\d+)\ufdd4|[\ufdd1\ufdd2]/g;
const BRACKET = /[[\]]/g;

export interface Tag {
  readonly kind: 'opener' | 'closer' | 'lone';
  /** In lower case. */
  readonly name: string;
  readonly attrs: Record<string, string>;
  readonly limited: readonly string[] | undefined;
  readonly start: number;
  readonly end: number;
}

/** Whether a name, in lower case, makes a shortcode. */
export type IsKnown = (name: string) => boolean;

class TagReader {
  readonly #passage: Passage;
  readonly #brackets: readonly number[];
  readonly #isKnown: IsKnown;
  /** Text that is part of a value whatever it has in it. A numbered mark stands for it while a tag is read. */
  #stash: { text: string; isLimited: boolean }[] = [];
  /** The attributes of the tag being read that have a value from an author with limited trust. */
  #limited: string[] | undefined;

  /** The index of the bracket that ends the tag last read. */
  last = 0;

  constructor(passage: Passage, brackets: readonly number[], isKnown: IsKnown) {
    this.#passage = passage;
    this.#brackets = brackets;
    this.#isKnown = isKnown;
  }

  #hide = (text: string, token?: Token) =>
    `\ufdd3${this.#stash.push({ text, isLimited: !!token && !!this.#passage.isLimited?.(token) }) - 1}\ufdd4`;

  #restore = (value: string, key: string) =>
    value.search(STASHED) < 0
      ? value
      : value.replace(STASHED, (mark, index?: number) => {
          if (!index) return mark === ESCAPED_DOUBLE ? '"' : "'";
          const hidden = this.#stash[index];
          if (hidden?.isLimited) (this.#limited ??= []).push(key);
          return hidden?.text ?? mark;
        });

  #reading = {
    whole: this.#hide,
    entity: (character: string) =>
      character === '"'
        ? ESCAPED_DOUBLE
        : character === "'"
          ? ESCAPED_SINGLE
          : '[]'.includes(character)
            ? this.#hide(character)
            : character,
  };

  /** The text after bracket `first`, up to and with bracket `last`. */
  #text(first: number, last: number): string {
    return readText(this.#passage, this.#brackets[first]! + 1, this.#brackets[last]! + 1, this.#reading);
  }

  #opens(index: number): boolean {
    return this.#passage.text[this.#brackets[index]!] === '[';
  }

  #startsTag(index: number): boolean {
    const name = index + 1 < this.#brackets.length && HEAD.exec(this.#text(index, index + 1))?.[2];
    return !!name && this.#isKnown(name.toLowerCase());
  }

  /**
   * The last bracket that could end the tag at `first`, if its values have brackets. The next shortcode bounds
   * it, so that a missing quote spoils no other, and no text is read more than a few times.
   */
  #reach(first: number): number {
    let last = first;
    let mayHaveEnded = false;
    for (let index = first + 1, depth = 1; index < this.#brackets.length; index++) {
      if (!this.#opens(index)) {
        last = index;
        mayHaveEnded ||= !--depth;
      } else if ((mayHaveEnded || this.#opens(index + 1)) && this.#startsTag(index)) break;
      else depth++;
    }
    return last;
  }

  read(first: number): Tag | undefined {
    if (!this.#opens(first)) return undefined;
    if (this.#stash.length) this.#stash = [];
    this.#limited = undefined;
    const text = this.#text(first, first + 1);
    const head = HEAD.exec(text);
    const name = head?.[2]!.toLowerCase();
    if (!head || !name || !this.#isKnown(name)) return undefined;

    let body = readBody(text, head[0].length, this.#restore);
    this.last = first + 1;
    if (head[1]) {
      if (!body || Object.keys(body.attrs).length) return undefined;
    } else if (!body || body.isGuess) {
      const reach = this.#reach(first);
      const longer = reach > first + 1 ? this.#text(first, reach) : '';
      const better = readBody(longer, head[0].length, this.#restore);
      if (better && !better.isGuess) {
        body = better;
        this.last = first + longer.slice(0, better.end + 1).split(BRACKET).length - 1;
      }
    }
    if (!body) return undefined;
    const kind = head[1] ? 'closer' : body.isSelfClosing ? 'lone' : 'opener';
    return {
      kind,
      name,
      attrs: body.attrs,
      limited: this.#limited,
      start: this.#brackets[first]!,
      end: this.#brackets[this.last]! + 1,
    };
  }
}

/** The shortcode tags between two offsets, and the HTML tags and comments there that have a bracket. */
export function findTags(passage: Passage, from: number, to: number, isKnown: IsKnown): [Tag[], Token[]] {
  const brackets: number[] = [];
  const holders: Token[] = [];
  findBrackets(
    passage,
    from,
    to,
    (offset) => brackets.push(offset),
    (token) => holders.push(token),
  );
  const reader = new TagReader(passage, brackets, isKnown);
  const tags: Tag[] = [];
  for (let index = 0; index < brackets.length - 1; index++) {
    const tag = reader.read(index);
    if (!tag) continue;
    tags.push(tag);
    index = reader.last;
  }
  return [tags, holders];
}
