const BATCH = 4096;

/** Joins its pieces in batches. Kept apart, millions of short strings weigh many times their text. */
export class TextBuilder {
  #joined = '';
  #pieces: string[] = [];

  add(piece: string): void {
    if (this.#pieces.push(piece) < BATCH) return;
    this.#joined += this.#pieces.join('');
    this.#pieces = [];
  }

  toString(): string {
    return this.#joined + this.#pieces.join('');
  }
}

/**
 * `text.replace` for a global pattern that never matches empty text. The built-in one first collects every
 * match, which takes gigabytes on a long text made of little else.
 */
export function replaceEach(text: string, pattern: RegExp, replacement: (match: string) => string): string {
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (!match) return text;

  const output = new TextBuilder();
  let copied = 0;
  while (match) {
    output.add(text.slice(copied, match.index));
    output.add(replacement(match[0]));
    // The replacement may have run this same pattern on another text.
    pattern.lastIndex = copied = match.index + match[0].length;
    match = pattern.exec(text);
  }
  output.add(text.slice(copied));
  return output.toString();
}
