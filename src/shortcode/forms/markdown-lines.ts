// The little of Markdown's block structure that shortcodes need.
export interface Line {
  readonly end: number;
  /** Where its text starts, after its indent and the marks of quotations and lists. */
  readonly textStart: number;
  /** What a new line needs to stay in the same quotations and list items. */
  readonly margin: string;
  /** Whether it is code by its indent. */
  readonly isCode: boolean;
}

const MARGIN = /(?:[ \t]{0,40}(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t]))){0,9}[ \t]*/y;

function* linesOf(text: string): Generator<Line, never> {
  let isInList = false;
  let mayBeCode = true;
  for (let start = 0, end; ; start = end) {
    end = text.indexOf('\n', start) + 1 || Infinity;
    MARGIN.lastIndex = start;
    const typed = MARGIN.exec(text)![0];
    const textStart = start + typed.length;
    const isBlank = /[\r\n]/.test(text[textStart] ?? '\n');
    const isIndented: boolean = !isInList && /^(?: {4}| {0,3}\t)/.test(typed);
    const isCode: boolean = isIndented && mayBeCode;
    if (!isBlank && !isCode) isInList = /[^\s>]/.test(typed) || (isInList && (!!typed || !mayBeCode));
    mayBeCode = isBlank || isCode;
    yield { end, textStart, margin: isIndented ? '' : typed.slice(0, 99).replace(/[^\s>]/g, ' '), isCode };
  }
}

/** Gives a function for the line that has an offset. It must be asked in the order of the text. */
export function lineFinder(text: string): (offset: number) => Line {
  const lines = linesOf(text);
  let line = lines.next().value;
  return (offset) => {
    while (line.end <= offset) line = lines.next().value;
    return line;
  };
}
