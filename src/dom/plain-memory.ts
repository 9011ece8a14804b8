// Stands in, in the scripts, for the files that fit a text of many megabytes into a small heap. No page has such a text.
import type { IntList } from '../markup/int-list.js';
import type * as Sparing from '../markup/text-builder.js';

export const intList = (): IntList => [] as number[] as IntList;

export const BATCH = Infinity;

export class TextBuilder {
  length = 0;
  #text = '';

  add(piece: string): void {
    this.length = (this.#text += piece).length;
  }

  toString(): string {
    return this.#text;
  }
}

export const replaceEach: typeof Sparing.replaceEach = (text, pattern, replacement) =>
  text.replace(pattern, replacement);

// The build leaves out the statements that use these.
export class Room {}
export const WEIGHT = {};
