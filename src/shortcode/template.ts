// A handler made from HTML with `$name` in it.
import { interpolate } from '../markup/html.js';
import { PLACE, piecesOf, plainText, SafeMarkup, type Output, type Placeable } from '../markup/output.js';
import { passageOf, scan } from './grammar/scan.js';
import { slotComment, withSlots } from './grammar/slots.js';
import { CALLS_OF, type Place, type TypedContent } from './run/content.js';
import { passThrough } from './run/invoke.js';
import type { Content, Handler, RawAttrs } from './spec.js';
import { parseTemplate, type Part } from './template-syntax.js';
import { undoTypography } from './typography.js';

type Variables = ReadonlyMap<string, Output>;

/** Stands for `[` in a value while that goes into an attribute, where it must not start a shortcode. */
const OPENING_BRACKET = '\ufdd6';

const keyOf = (name: string) => name.toLowerCase().replaceAll('-', '_');

function variablesOf(attrs: RawAttrs, content: Content | null, outer: Variables = new Map()): Variables {
  const variables = new Map(outer);
  for (const [name, value] of Object.entries(attrs)) {
    variables.set(keyOf(name), value);
  }
  // A bare word is true for data-if, as it is for a boolean, even where its default is no.
  for (let index = 0; index in attrs; index++) {
    const word = keyOf(String(attrs[index]));
    if (/\D/.test(word) && !isSet(variables.get(word))) variables.set(word, true);
  }
  return variables.set('content', content);
}

function isSet(value: Output): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (value && typeof value === 'object') return /\S/.test((value as Content).markup);
  return !/^\s*(?:0|false|no|off)?\s*$/i.test(String(value ?? ''));
}

/** The variables for each turn of a loop: over the calls of `name` in the content, or else over a list. */
function turnsOf(name: string, variables: Variables): Variables[] {
  const key = keyOf(name);
  const turn = (inner: Variables, item: Output, index: number) =>
    new Map(inner)
      .set(key, item)
      .set('item', item)
      .set('index', index + 1);
  const content = variables.get('content') as Partial<TypedContent> | null;
  const calls = /^(?:content|calls|)$/.test(key) ? content?.calls : content?.[CALLS_OF]?.(name.toLowerCase());
  if (calls?.length) {
    return calls.map((call, index) =>
      turn(variablesOf(call.attrs, call.content, variables), call.content, index),
    );
  }
  const list = key === 'content' ? '' : variables.get(key);
  const items = Array.isArray(list)
    ? (list as string[])
    : plainText(list)
        .split(',')
        .map((item) => item.trim());
  return items.filter(Boolean).map((item, index) => turn(variables, item, index));
}

/** Some output that is rendered by `place`. */
const placeable = (output: Output, place: Place): Placeable => ({
  get text() {
    return plainText(output);
  },
  get markup() {
    return String(new SafeMarkup(piecesOf(output)));
  },
  [PLACE]: place,
});

/** A value that `html` sets aside between tags, and takes as text in an attribute. */
class Slot implements Placeable {
  readonly value: Placeable;
  readonly #isInUrl: boolean;

  constructor(value: Output, isInUrl: boolean) {
    this.#isInUrl = isInUrl;
    const output = Array.isArray(value)
      ? value.join(', ')
      : typeof value === 'boolean'
        ? String(value)
        : value;
    this.value = placeable(output, (expansion, frame) => expansion.resolve(piecesOf(output), frame));
  }

  get text(): string {
    const { text } = this.value;
    return (this.#isInUrl ? undoTypography(text) : text).replaceAll('[', OPENING_BRACKET);
  }

  readonly markup = '';
  readonly [PLACE] = undefined;
}

function fill(parts: readonly Part[], variables: Variables, strings: string[], values: Output[]): void {
  for (const part of parts) {
    if (typeof part === 'string') strings[strings.length - 1] += part;
    else if ('variable' in part) {
      values.push(new Slot(variables.get(keyOf(part.variable)), part.isInUrl));
      strings.push('');
    } else {
      for (const its of part.each === undefined ? [variables] : turnsOf(part.each, variables)) {
        const isShown =
          part.if === undefined ||
          isSet(its.get(keyOf(part.if.replace(/^!/, '')))) !== part.if.startsWith('!');
        if (isShown) fill(part.parts, its, strings, values);
      }
    }
  }
}

/**
 * Makes a handler from HTML. `$name` and `${name}` are attributes, escaped as in `html`, and `$content` is the
 * content. `data-if` and `data-each` show and repeat elements. It may use other shortcodes.
 */
export function template(text: string): Handler {
  const parts = parseTemplate(text);
  let lastStrings = [''];

  return (attrs, content, { tag }) => {
    const strings = [''];
    const values: Output[] = [];
    fill(parts, variablesOf(attrs, content), strings, values);
    // The same array is compiled only once, and most calls differ in their values alone.
    if (strings.join('\0') !== lastStrings.join('\0')) lastStrings = strings;
    const pieces = interpolate(lastStrings, values).map((piece) =>
      typeof piece === 'string' ? piece.replaceAll(OPENING_BRACKET, '&#91;') : (piece as Slot).value,
    );

    return placeable(new SafeMarkup(pieces), (expansion, frame) => {
      const { vocabulary, made = { calls: 0 } } = frame.origin;
      const through = passThrough(frame.origin.through, tag.toLowerCase());
      const slots: Placeable[] = [];
      const html = pieces
        .map((piece) => (typeof piece === 'string' ? piece : slotComment(slots.push(piece) - 1)))
        .join('');
      const passage = withSlots(passageOf(html), slots);
      const found = scan(passage, vocabulary);
      return expansion.place(
        { passage, vocabulary, through, slots, made },
        { start: 0, end: html.length },
        found,
        frame,
      );
    });
  };
}
