// A template's values are never part of the text that is scanned. A numbered comment stands for each.
import type { Placeable } from '../../markup/output.js';
import type { Passage, Token } from '../../markup/passage.js';

const SLOTS = /<!--\ufdd5\[(\d+)\]-->/g;

export const slotComment = (index: number): string => `<!--\ufdd5[${index}]-->`;

/** The number of the value that `token` stands for, if it stands for one. */
export function slotIndex({ text }: Passage, { start, end }: Token): number | undefined {
  return text.startsWith('<!--\ufdd5[', start) ? parseInt(text.slice(start + 6, end)) : undefined;
}

/** `passage`, reading as if each comment were its value. */
export const withSlots = (
  passage: Passage,
  slots: readonly Pick<Placeable, 'text' | 'markup'>[],
): Passage => ({
  ...passage,
  html: (from, to) => passage.html(from, to).replace(SLOTS, (_, index: number) => slots[index]?.markup ?? ''),
  textOf: (token) => slots[slotIndex(passage, token) ?? -1]?.text ?? '',
});
