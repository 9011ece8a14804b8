/**
 * A run of text, a tag, or something `whole` that is not looked into: an element without content, a comment
 * (named `!`), or a part of a page that is off limits.
 */
export interface Token {
  readonly kind: 'text' | 'open' | 'close' | 'whole';
  readonly start: number;
  readonly end: number;
  /** The element's name in lower case. Empty for text. */
  readonly name: string;
  /** The opening tag of the element that it is in. For a closing tag, that is the tag it closes. */
  readonly parent: Token | undefined;
  readonly depth: number;
  /** Whether it is, or is in, an element that is shown or used as typed. */
  readonly literal: boolean;
}

/**
 * HTML as one text and the well-nested tokens that cover it. Strings and live DOM both take this form, so
 * that one grammar reads them.
 */
export interface Passage {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** Whether the text still has its entities. */
  readonly encoded: boolean;
  /** The HTML between two offsets, neither of which is inside a tag. */
  html(from: number, to: number): string;
  /** The text that a `whole` token stands for. */
  textOf?(token: Token): string;
  /** Whether an attribute of a tag has been expanded before. */
  isSettled?(token: Token, attribute: string): boolean;
  /** Whether a template's token, or that attribute of it, has a value from an author with limited trust. */
  isLimited?(token: Token, attribute?: string): boolean;
}

/** The last answer of `indexAt`. The next one is usually the same. */
let recent = 0;

/** The index of the token that has the character at `offset`. */
export function indexAt({ tokens }: Passage, offset: number): number {
  const token = tokens[recent];
  if (token && token.start <= offset && offset < token.end) return recent;
  let low = 0;
  for (let high = tokens.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (tokens[middle]!.start <= offset) low = middle;
    else high = middle - 1;
  }
  return (recent = low);
}

/** The opening tag of the element that has the character at `offset`. */
export const parentAt = (passage: Passage, offset: number): Token | undefined =>
  passage.tokens[indexAt(passage, offset)]?.parent;
