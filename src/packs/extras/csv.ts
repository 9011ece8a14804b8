// Reads CSV as spreadsheets save it, and as WordPress publishes what was typed.
import { dsvFormat } from 'd3-dsv';

const MOST_CELLS = 200_000;
/** Where two fit as well, the earlier wins: a comma may be a decimal one. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 10_000;
/** WordPress curls the quotes round a field, and which way depends on the language and on what comes before. */
const QUOTE = '"“”„″«»';

/**
 * Gives quoted fields straight quotes, and drops the spaces round them. A quote that opens no whole field is text,
 * so it gets a space before it, which keeps the parser from reading on to the next quote.
 */
function withStraightQuotes(text: string, delimiter: string): string {
  const edge = `[\\n\\u{${delimiter.codePointAt(0)!.toString(16)}}]`;
  const space = delimiter === ' ' ? '' : ' *';
  const straight = `"((?:[^"]|"")*)"`;
  const curled = `[${QUOTE}]((?:[^${QUOTE}]|[${QUOTE}]{2})*)[${QUOTE}]`;
  const field = new RegExp(
    `(?<=^|${edge})(?:${space}(?:${straight}|${curled})${space}(?=${edge}|$)|")`,
    'gu',
  );
  const doubled = new RegExp(`[${QUOTE}]{2}`, 'g');
  return text.replace(field, (_, asSaved?: string, asPublished?: string) => {
    const inside = asSaved ?? asPublished?.replace(doubled, '""');
    return inside === undefined ? ' "' : `"${inside}"`;
  });
}

function parse(text: string, delimiter: string): string[][] {
  let cells = 0;
  return dsvFormat(delimiter).parseRows(withStraightQuotes(text, delimiter), (row) => {
    if ((cells += row.length) > MOST_CELLS) refuse();
    const trimmed = row.map((cell) => cell.trim());
    return trimmed.some(Boolean) ? trimmed : null;
  });
}

function refuse(): never {
  throw new RangeError(`a table may have ${MOST_CELLS} cells`);
}

/** The delimiter under which most of the first rows have the same number of cells. */
function guessDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rowsByWidth = new Map<number, number>();
    for (const { length } of parse(text.slice(0, SAMPLE_LENGTH), delimiter))
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    return Math.max(0, ...rowsByWidth.values());
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

/** Rows of equal length, with trimmed cells. Empty rows are left out, and so are empty columns at the end. */
export function readCsv(typed: string, given?: string): string[][] {
  const whole = typed.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  // Excel's own way to name the delimiter.
  const [hint = '', named] = /^sep=(.)\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const rows = parse(text, given ?? named ?? guessDelimiter(text));
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (width * rows.length > MOST_CELLS) refuse();
  return rows.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? ''));
}
