import { replaceEach } from '../markup/text-builder.js';

/** What WordPress prints, and what was typed for it. */
const TYPED: [printed: RegExp, typed: string][] = [
  [/«\u00a0|\u00a0»|[“”„″«»]/g, '"'],
  [/[‘’‚′]/g, "'"],
  [/(?<!\S)–(?!\S)/g, '-'],
  [/(?<!\S)—(?!\S)|–/g, '--'],
  [/—/g, '---'],
  [/(?<=[\d.,])×(?=\d)/g, 'x'],
  [/…/g, '...'],
  [/\u00a0/g, ' '],
];

/**
 * Undoes what WordPress does to quotes, dashes, dots and sizes. It is a best guess: it cannot tell those from
 * the same characters typed on purpose.
 */
export function undoTypography(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  return TYPED.reduce((result, [printed, typed]) => replaceEach(result, printed, () => typed), text);
}
