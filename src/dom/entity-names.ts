// Stands in for markup/entity-names.ts in the scripts. A browser knows the names, so a page need not fetch them.
import { trusted } from './trusted-types.js';

const known = new Map<string, number>();
let parser: HTMLTextAreaElement | undefined;

export const CODE_POINTS = {
  /** @param name Only letters, digits and `_`. */
  get(name: string): number | undefined {
    if (!known.has(name)) {
      parser ??= document.createElement('textarea');
      parser.innerHTML = trusted('createHTML', `&${name};`);
      // An unknown name stays as it is, or all but its start does.
      const [character, rest] = parser.value;
      if (!rest) known.set(name, character!.codePointAt(0)!);
    }
    return known.get(name);
  },
};
