// A handler made from HTML with `$name` in it.
import { interpolate } from '../markup/html.js';
import { PLACE, piecesOf, plainText, SafeMarkup, type Output, type Placeable } from '../markup/output.js';
import { TRUST, type Trust } from '../markup/trust.js';
import { passageOf, scan } from './grammar/scan.js';
import { slotComment, withSlots } from './grammar/slots.js';
import type { Place } from './run/context.js';
import { passThrough } from './run/invoke.js';
import type { Handler } from './spec.js';
import { parseTemplate, type Part } from './template-syntax.js';
import { isSet, lookUp, turnsOf, variablesOf, type Variable, type Variables } from './template-variables.js';
import { undoTypography } from './typography.js';

/** Stands for `[` in a value while that goes into an attribute, where it must not start a shortcode. */
const OPENING_BRACKET = '\ufdd6';

/** Some output that is rendered by `place`. */
const placeable = (output: Output, place: Place, trust?: Trust): Placeable & { [TRUST]?: Trust } => ({
  get text() {
    return plainText(output);
  },
  get markup() {
    return String(new SafeMarkup(piecesOf(output)));
  },
  [PLACE]: place,
  [TRUST]: trust,
});

/** A value that `html` sets aside between tags, and takes as text in an attribute. */
class Slot implements Placeable {
  readonly value: Placeable;
  readonly [TRUST]: Trust;
  readonly #isInUrl: boolean;

  constructor({ value, trust }: Variable, isInUrl: boolean) {
    this[TRUST] = trust;
    this.#isInUrl = isInUrl;
    const output = Array.isArray(value)
      ? value.join(', ')
      : typeof value === 'boolean'
        ? String(value)
        : value;
    this.value = placeable(output, (placer, frame) => placer.resolve(piecesOf(output), frame), trust);
  }

  get text(): string {
    const { text } = this.value;
    return (this.#isInUrl ? undoTypography(text) : text).replaceAll('[', OPENING_BRACKET);
  }

  readonly markup = '';
  readonly [PLACE] = undefined;
}

/** Says that the HTML tag after it has an author's value at `place`. It writes nothing. */
class Mark implements Placeable {
  readonly place: string;
  readonly text = '';
  readonly markup = '';
  readonly [PLACE] = undefined;

  constructor(place: string) {
    this.place = place;
  }
}

function fill(parts: readonly Part[], variables: Variables, strings: string[], values: Output[]): void {
  const add = (value: Slot | Mark) => {
    values.push(value);
    strings.push('');
  };
  for (const part of parts) {
    if (typeof part === 'string') strings[strings.length - 1] += part;
    else if ('variable' in part) add(new Slot(lookUp(variables, part.variable), part.isInUrl));
    else if ('inlined' in part) {
      if (lookUp(variables, part.inlined).trust === 'limited') add(new Mark(part.place));
    } else {
      for (const its of part.each === undefined ? [variables] : turnsOf(part.each, variables)) {
        const isShown =
          part.if === undefined ||
          isSet(lookUp(its, part.if.replace(/^!/, '')).value) !== part.if.startsWith('!');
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

  return (attrs, content, call) => {
    const strings = [''];
    const values: Output[] = [];
    fill(parts, variablesOf(attrs, content, call), strings, values);
    // The same array is compiled only once, and most calls differ in their values alone.
    if (strings.join('\0') !== lastStrings.join('\0')) lastStrings = strings;
    const pieces = interpolate(lastStrings, values).map((piece) =>
      typeof piece === 'string'
        ? piece.replaceAll(OPENING_BRACKET, '&#91;')
        : piece instanceof Slot
          ? piece.value
          : (piece as Mark),
    );

    return placeable(new SafeMarkup(pieces), (placer, frame) => {
      const { vocabulary, made = { calls: 0 } } = frame.origin;
      const through = passThrough(frame.origin.through, call.tag.toLowerCase());
      const slots: Placeable[] = [];
      const inlined = new Map<number, string[]>();
      let html = '';
      for (const piece of pieces) {
        if (piece instanceof Mark)
          inlined.set(html.length, [...(inlined.get(html.length) ?? []), piece.place]);
        else html += typeof piece === 'string' ? piece : slotComment(slots.push(piece) - 1);
      }
      const passage = withSlots(passageOf(html), slots, inlined);
      const found = scan(passage, vocabulary);
      return placer.place(
        { passage, vocabulary, trust: 'full', through, slots, made },
        { start: 0, end: html.length },
        found,
        frame,
      );
    });
  };
}
