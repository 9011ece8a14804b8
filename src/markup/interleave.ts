import { TextBuilder } from './text-builder.js';

/** The first of `statics`, then each value as `write` gives it, with the next of `statics` after it. */
export function interleave(
  statics: readonly string[],
  values: readonly string[],
  write: (value: string) => string = String,
): string {
  const text = new TextBuilder();
  statics.forEach((each, index) => text.add(index ? write(values[index - 1]!) + each : each));
  return text.toString();
}
