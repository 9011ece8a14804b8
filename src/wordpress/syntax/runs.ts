/** The end of the run that starts at `from`. `run` is a sticky pattern that also matches no text at all. */
export function endOfRun(run: RegExp, text: string, from: number): number {
  run.lastIndex = from;
  return run.test(text) ? run.lastIndex : from;
}

/** White space as PHP's patterns know it: ASCII only, unlike JavaScript's `\s`. */
export const PHP_SPACE = ' \\t-\\r';
