import { TextBuilder } from '../../markup/text-builder.js';

/** One shortcode as WordPress's grammar finds it. */
export interface Found {
  readonly start: number;
  readonly end: number;
  /** All of it, with `before` and `after`. */
  readonly source: string;
  /** A second `[` in front of it, or `''`. */
  readonly before: string;
  readonly tag: string;
  readonly attributeText: string;
  readonly selfClosing: boolean;
  /** `undefined` without a closing tag. */
  readonly content: string | undefined;
  /** A second `]` behind it, or `''`. */
  readonly after: string;
}

const NAME_CHARACTER = /[\w-]/;

/** Whether it is in doubled brackets, `[[tag]]`, which ask for the shortcode as text. */
export const isEscaped = ({ before, after }: Found): boolean => before !== '' && after !== '';

/** The text with each of its shortcodes exchanged for what `replacement` gives. */
export function replaceFound(
  text: string,
  all: Iterable<Found>,
  replacement: (found: Found) => string,
): string {
  const output = new TextBuilder();
  let copied = 0;
  for (const found of all) {
    output.add(text.slice(copied, found.start));
    output.add(replacement(found));
    copied = found.end;
  }
  output.add(text.slice(copied));
  return output.toString();
}

/**
 * Finds the shortcodes of one text. A search for a bracket or a closing tag either passes only text that the
 * shortcode then takes up, or fails and is never repeated, so a walk through the whole text is linear.
 */
export class Scanner {
  readonly text: string;
  /** Where two of these fit (`a` and `a.b`), the earlier one wins. */
  readonly tags: readonly string[];
  readonly #lastBracket: number;
  /** For each tag, a position from which on it is never closed. */
  readonly #unclosedFrom = new Map<string, number>();

  constructor(text: string, tags: readonly string[]) {
    this.text = text;
    this.tags = tags;
    this.#lastBracket = text.lastIndexOf(']');
  }

  *all(from = 0): Generator<Found, void> {
    for (let found = this.#find(from); found; found = this.#find(found.end)) yield found;
  }

  replace(replacement: (found: Found) => string): string {
    return replaceFound(this.text, this.all(), replacement);
  }

  /** The first shortcode that starts at `from` or later. */
  #find(from: number): Found | undefined {
    const { text } = this;
    for (
      let at = text.indexOf('[', from);
      at >= 0 && at < this.#lastBracket;
      at = text.indexOf('[', at + 1)
    ) {
      const found = (text[at + 1] === '[' ? this.#read(at, '[') : undefined) ?? this.#read(at, '');
      if (found) return found;
    }
    return undefined;
  }

  #read(start: number, before: string): Found | undefined {
    const { text } = this;
    const nameStart = start + before.length + 1;
    const tag = this.#tagAt(nameStart);
    if (tag === undefined) return undefined;

    // Quotes mean nothing yet: the first `]` ends the tag.
    const nameEnd = nameStart + tag.length;
    const bracket = text.indexOf(']', nameEnd);
    if (bracket < 0) return undefined;
    const selfClosing = bracket > nameEnd && text[bracket - 1] === '/';
    const attributeText = text.slice(nameEnd, selfClosing ? bracket - 1 : bracket);

    const content = selfClosing ? undefined : this.#contentAt(bracket + 1, tag);
    const lastBracket = content === undefined ? bracket : bracket + content.length + `[/${tag}]`.length;
    const after = text[lastBracket + 1] === ']' ? ']' : '';
    const end = lastBracket + 1 + after.length;
    const source = text.slice(start, end);
    return { start, end, source, before, tag, attributeText, selfClosing, content, after };
  }

  #tagAt(at: number): string | undefined {
    const { text } = this;
    return this.tags.find(
      (tag) => text.startsWith(tag, at) && !NAME_CHARACTER.test(text.charAt(at + tag.length)),
    );
  }

  /** The text up to the next closing tag, however many opening tags lie between. */
  #contentAt(from: number, tag: string): string | undefined {
    if (from >= (this.#unclosedFrom.get(tag) ?? Infinity)) return undefined;
    const closer = this.text.indexOf(`[/${tag}]`, from);
    if (closer >= 0) return this.text.slice(from, closer);
    this.#unclosedFrom.set(tag, from);
    return undefined;
  }
}
