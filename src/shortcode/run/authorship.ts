// Who wrote each part of a call. In a template the owner writes the tag, and an author may supply some of its values.
import { findToken } from '../../markup/passage.js';
import { Denial, type Trust } from '../../markup/trust.js';
import { isPositional, plainName } from '../attr-types.js';
import { checkTrust } from '../check-trust.js';
import type { FoundCall, Span } from '../grammar/found.js';
import type { RawAttrs, Spec } from '../spec.js';
import type { Origin } from './context.js';

/** The least trust of those who wrote any of a span. */
export function trustInSpan({ trust, passage }: Origin, { start, end }: Span): Trust {
  if (trust === 'limited' || !passage.isLimited) return trust;
  return findToken(passage, start, end, (token) => passage.isLimited!(token)) ? 'limited' : trust;
}

/** The parts of one call that someone with limited trust had a hand in. */
export class Authorship {
  readonly #tag: Trust;
  readonly #content: Trust;
  /** The plain names of the attributes. */
  readonly #limited = new Set<string>();

  /** Gives nothing if all of the call has full trust. */
  static of(origin: Origin, found: FoundCall, attrs: RawAttrs): Authorship | undefined {
    return trustInSpan(origin, found) === 'limited' ? new Authorship(origin, found, attrs) : undefined;
  }

  private constructor(origin: Origin, { start, content, limited = [] }: FoundCall, attrs: RawAttrs) {
    this.#tag = trustInSpan(origin, { start, end: start + 1 });
    this.#content = content ? trustInSpan(origin, content) : 'full';
    for (const key of this.#tag === 'limited' ? Object.keys(attrs) : limited) {
      const value = String(attrs[key] ?? '');
      if (value) this.#limited.add(plainName(key));
      // A bare word turns on the attribute of that name.
      if (value && isPositional(key) && !attrs[value]) this.#limited.add(plainName(value));
    }
  }

  trustOf(attribute?: string): Trust {
    if (attribute === undefined) return this.#tag;
    return this.#limited.has(plainName(attribute)) ? 'limited' : 'full';
  }

  /** A filter may have made a new value out of an author's, so whatever it changed counts as the author's. */
  noteChanges(before: RawAttrs, after: RawAttrs): void {
    for (const key in after) if (after[key] !== before[key]) this.#limited.add(plainName(key));
  }

  /** Throws if a call of `tag` with these attributes needs more trust than those who wrote it have. */
  check(tag: string, { privileged, attrs: specs }: Spec, attrs: RawAttrs): void {
    if (privileged) {
      if (this.#tag === 'limited') throw new Denial(`[${tag}]`);
      const saysWhich = Object.values(specs ?? {}).some((spec) => spec.privileged);
      if (!saysWhich && (this.#limited.size || this.#content === 'limited'))
        throw new Denial(`giving a value to [${tag}]`);
    }
    checkTrust(specs, { attrs, trustOf: (name) => this.trustOf(name) });
  }
}
