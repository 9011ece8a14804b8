/**
 * Undoes what WordPress does to quotes, dashes, dots and sizes. It is a best guess: it cannot tell those from
 * the same characters typed on purpose.
 */
export function undoTypography(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  return text
    .replace(/«\u00a0|\u00a0»|[“”„″«»]/g, '"')
    .replace(/[‘’‚′]/g, "'")
    .replace(/(?<!\S)–(?!\S)/g, '-')
    .replace(/(?<!\S)—(?!\S)|–/g, '--')
    .replaceAll('—', '---')
    .replace(/(?<=[\d.,])×(?=\d)/g, 'x')
    .replaceAll('…', '...')
    .replaceAll('\u00a0', ' ');
}
