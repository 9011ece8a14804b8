import { AttributeReader } from '../syntax/attribute-reader.js';
import { replaceEach } from '../../markup/text-builder.js';
import type { ShortcodeAttrs } from './types.js';

const reader = new AttributeReader(String.raw`\s`);
const INVISIBLE_SPACE = /[\u00a0\u200b]/g;

/** The attributes in the text behind a tag's name. Unlike `shortcodeParseAtts`, it leaves values as typed. */
export function attrs(text: string): ShortcodeAttrs {
  const parsed: ShortcodeAttrs = { named: {}, numeric: [] };
  for (const { name, value } of reader.read(replaceEach(text, INVISIBLE_SPACE, () => ' '))) {
    if (name === undefined) parsed.numeric.push(value);
    else setNamed(parsed, name, value);
  }
  return parsed;
}

/** The package has a cache, which this empties. Here there is none, and callers need not know. */
attrs.clear = (): void => {};

/** The package loses an attribute named `__proto__`, and so does this. */
export function setNamed({ named }: ShortcodeAttrs, name: string, value: string): void {
  if (name !== '__proto__') named[name] = value;
}
