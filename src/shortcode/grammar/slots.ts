// A template's values are never part of the text that is scanned. A numbered comment stands for each.
import type { Placeable } from '../../markup/output.js';
import type { Passage, Token } from '../../markup/passage.js';
import { trustIn } from '../../markup/trust.js';

const SLOTS = /<!--\ufdd5\[(\d+)\]-->/g;

export const slotComment = (index: number): string => `<!--\ufdd5[${index}]-->`;

/** The number of the value that `token` stands for, if it stands for one. */
export function slotIndex({ text }: Passage, { start, end }: Token): number | undefined {
  return text.startsWith('<!--\ufdd5[', start) ? parseInt(text.slice(start + 6, end)) : undefined;
}

/**
 * `passage`, reading as if each comment were its value.
 *
 * @param inlined Where the values of an author with limited trust are part of the text after all, since HTML has no
 * comments there. By the offset of an HTML tag: the names of its attributes, and `''` for the text inside it.
 */
export function withSlots(
  passage: Passage,
  slots: readonly Pick<Placeable, 'text' | 'markup'>[],
  inlined: ReadonlyMap<number, readonly string[]>,
): Passage {
  const slotOf = (token: Token) => slots[slotIndex(passage, token) ?? -1];
  return {
    text: passage.text,
    tokens: passage.tokens,
    encoded: true,
    html: (from, to) =>
      passage.html(from, to).replace(SLOTS, (_, index: number) => slots[index]?.markup ?? ''),
    textOf: (token) => slotOf(token)?.text ?? '',
    isLimited(token, attribute) {
      if (token.kind === 'text') return !!token.parent && !!inlined.get(token.parent.start)?.includes('');
      const places = inlined.get(token.start);
      return places ? !attribute || places.includes(attribute) : trustIn(slotOf(token)) === 'limited';
    },
  };
}
