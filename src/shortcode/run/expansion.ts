// Runs the calls that a scan found, and gives the edits that follow. It changes nothing itself.
import { checkAttribute } from '../../markup/attribute-rules.js';
import { BLOCK, hasBlock } from '../../markup/elements.js';
import {
  isPlaceable,
  isPromise,
  PLACE,
  piecesOf,
  type DomNode,
  type Output,
  type Piece,
} from '../../markup/output.js';
import { findToken } from '../../markup/passage.js';
import { textOf } from '../../markup/read-text.js';
import { BATCH } from '../../markup/text-builder.js';
import { Denial } from '../../markup/trust.js';
import type { Catalog } from '../catalog.js';
import { Refusal, ShortcodeError } from '../errors.js';
import type { Found, FoundCall, FoundElement, FoundValue, Span } from '../grammar/found.js';
import { checkCalls, checkDepth, checkOutput, checkTemplateCalls } from '../limits.js';
import { WEIGHT } from '../room.js';
import type { AnyDefinition, Call } from '../spec.js';
import { contentOf } from './content.js';
import type { Frame, Origin, Place, Placer } from './context.js';
import { isPlacement, removal, unescaping, type Edit, type Rendered } from './edits.js';
import { invoke } from './invoke.js';
import { attempt, flatMap, then, type Maybe } from './maybe-async.js';
import { write } from './write.js';

export type { Origin };

/** What differs between a string and a page. */
export interface Host {
  readonly idPrefix: string;
  readonly mayWait: boolean;
  onError(error: ShortcodeError): void;
  /** Whether a node is or has a block. A host without it takes no nodes. */
  isBlock?(node: DomNode): boolean;
  /** Told of each output. May give a node to put before it. */
  onOutput?(definition: AnyDefinition, tag: string): DomNode | undefined;
}

/** What an expansion has used of its limits. */
export interface Usage {
  calls: number;
  output: number;
}

const outermost = (call: Call): Call => (call.parent ? outermost(call.parent) : call);

export class Expansion implements Placer {
  readonly #catalog: Catalog;
  readonly #host: Host;
  readonly #used: Usage;
  /** The call in the author's text that is being run, which errors about limits name. */
  #blamed = '';

  constructor(catalog: Catalog, host: Host, used: Usage = { calls: 0, output: 0 }) {
    this.#catalog = catalog;
    this.#host = host;
    this.#used = used;
  }

  edits(origin: Origin, found: Found, frame: Frame): Maybe<readonly Edit[]> {
    origin.room?.take(WEIGHT.item * (found.kind === 'escape' ? 3 : 1));
    switch (found.kind) {
      case 'escape':
        return unescaping(found);
      case 'element':
        return this.#element(origin, found, frame);
      case 'slot': {
        const piece = origin.slots?.[found.index];
        return piece
          ? then(this.resolve([piece], frame), (output) => this.#replace(origin, found, output))
          : [];
      }
      case 'call':
        return then(this.#run(origin, found, frame), (output) =>
          output
            ? this.#replace(origin, found, output)
            : [{ kind: 'keep', start: found.start, end: found.end, tag: found.name }],
        );
    }
  }

  place(origin: Origin, { start, end }: Span, found: readonly Found[], frame: Frame): Maybe<Rendered[]> {
    origin.room?.take(WEIGHT.item);
    this.#spend(found.reduce((length, each) => length - (each.end - each.start), end - start));
    return then(
      flatMap(found, (each) => this.edits(origin, each, frame)),
      (edits) => [{ passage: origin.passage, start, end, edits }],
    );
  }

  placeCall(origin: Origin, found: FoundCall, frame: Frame): Maybe<readonly Rendered[]> {
    return then(
      this.#run(origin, found, frame),
      (output) => output ?? [origin.passage.html(found.start, found.end)],
    );
  }

  resolve(pieces: readonly Piece[], frame: Frame): Maybe<readonly Rendered[]> {
    frame.origin.room?.take(WEIGHT.piece * pieces.length);
    return flatMap<Piece, Rendered>(pieces, (piece) => {
      if (typeof piece === 'string') {
        this.#spend(piece.length);
        // A short string is copied when it is written. A long one becomes a part of the output as it is.
        frame.origin.room?.[piece.length > BATCH ? 'keep' : 'take'](WEIGHT.character * piece.length);
        return [piece];
      }
      if (isPlaceable(piece)) return (piece[PLACE] as Place).call(piece, this, frame);
      if (!('nodeType' in piece)) return this.#wait(piece, frame);
      if (!this.#host.isBlock)
        throw new TypeError('a DOM node can be returned on a page, but not into a string');
      return [piece];
    });
  }

  #wait(promise: PromiseLike<Output>, frame: Frame): Maybe<readonly Rendered[]> {
    const settled = Promise.resolve<unknown>(promise);
    if (this.#host.mayWait) return settled.then((output) => this.resolve(piecesOf(output as Output), frame));
    settled.catch(() => {});
    throw new Refusal(`[${frame.call?.tag}] is asynchronous: use expandAsync instead of expand.`);
  }

  #spend(length: number): void {
    checkOutput((this.#used.output += length), this.#blamed);
  }

  /** The output of a call, or nothing if it failed. */
  #run(origin: Origin, found: FoundCall, frame: Frame): Maybe<readonly Rendered[] | undefined> {
    const catalog = this.#catalog;
    this.#blamed = frame.call ? outermost(frame.call).tag : found.name;
    checkDepth(found.height, found.name);
    checkCalls(++this.#used.calls, this.#blamed);
    if (origin.made) checkTemplateCalls(++origin.made.calls, origin.through[0]!);
    if (!catalog.entries.has(found.name)) {
      if (!origin.vocabulary.withOrphans) return undefined;
      return this.resolve(piecesOf(catalog.orphans === 'unwrap' && contentOf(origin, found)), frame);
    }
    return attempt<readonly Rendered[] | undefined>(
      () => {
        const { room } = origin;
        const before = room?.taken ?? 0;
        const { attrs } = found;
        const attrsWeight = (room?.taken ?? 0) - before;
        const { call, definition, output } = invoke(
          catalog,
          origin,
          found,
          attrs,
          frame.call,
          this.#host.idPrefix,
        );
        const resolved = this.resolve(piecesOf(output), { call, origin });
        // Only a call that waits holds on to its attributes. If that is too much, the next thing to take room is
        // refused: to throw here would leave the promise unheard.
        if (room) room.taken += isPromise(resolved) ? WEIGHT.wait : -attrsWeight;
        return then(resolved, (rendered) => {
          const marker = this.#host.onOutput?.(definition, call.tag);
          return marker && rendered.length ? [marker, ...rendered] : rendered;
        });
      },
      (error) => this.#fail(origin, found.name, error),
    );
  }

  #fail({ through }: Origin, name: string, error: unknown): undefined {
    // What is denied in the owner's text fails the author's call that led there.
    if (error instanceof Refusal || (error instanceof Denial && through.length)) throw error;
    this.#host.onError(new ShortcodeError(this.#catalog.entries.get(name)?.tag ?? name, error));
  }

  #replace({ passage }: Origin, { start, end }: Span, output: readonly Rendered[]): readonly Edit[] {
    const [only] = output;
    // Bare content stays where it is, in its own paragraphs. Only the tags round it go.
    if (
      output.length === 1 &&
      isPlacement(only) &&
      only.passage === passage &&
      only.start > start &&
      only.end < end
    ) {
      return [removal(start, only.start, 'after'), ...only.edits, removal(only.end, end, 'before')];
    }
    return [{ kind: 'replace', start, end, output, isBlock: output.some((piece) => this.#isBlock(piece)) }];
  }

  #isBlock(piece: Rendered): boolean {
    if (typeof piece === 'string') return hasBlock(piece);
    if (!isPlacement(piece)) return !!this.#host.isBlock?.(piece);
    const { passage, start, end, edits } = piece;
    const hasBlockTag = (from: number, to: number) =>
      !!findToken(passage, from, to, (token) => BLOCK.has(token.name));
    let from = start;
    for (const edit of edits) {
      if (edit.kind !== 'replace') continue;
      if (edit.isBlock) return true;
      // Content that an inner call placed has been looked at. Without this, each pair round it would read it again.
      const seen = edit.output.find((each) => isPlacement(each) && each.passage === passage) as
        Span | undefined;
      if (!seen || seen.start < edit.start || seen.end > edit.end) continue;
      if (hasBlockTag(from, seen.start)) return true;
      from = seen.end;
    }
    return hasBlockTag(from, end);
  }

  #element(origin: Origin, { start, end, token, values }: FoundElement, frame: Frame): Maybe<Edit[]> {
    const entries = flatMap(values, (value) => {
      const trust = origin.passage.isLimited?.(token, value.name) ? 'limited' : origin.trust;
      const html = this.#attribute({ ...origin, passage: value.passage, trust }, token.name, value, frame);
      return then(html, (settled) => [[value.name, settled] as const]);
    });
    return then(entries, (all) => [{ kind: 'attributes', start, end, token, values: new Map(all) }]);
  }

  /** The HTML of an attribute's value with the text of its calls in it, or nothing if that is refused. */
  #attribute(
    origin: Origin,
    element: string,
    { name, found }: FoundValue,
    frame: Frame,
  ): Maybe<string | undefined> {
    const { text } = origin.passage;
    return then(
      flatMap(found, (each) => this.edits(origin, each, frame)),
      (edits) => {
        const statics: string[] = [];
        const values: string[] = [];
        let copied = 0;
        for (const edit of edits) {
          if (edit.kind !== 'replace') continue;
          statics.push(text.slice(copied, edit.start));
          values.push(
            write(edit.output)
              .map((piece) => (typeof piece === 'string' ? textOf(piece) : piece.textContent))
              .join(''),
          );
          copied = edit.end;
        }
        try {
          return values.length
            ? checkAttribute(element, name, [...statics, text.slice(copied)], values, origin.trust)
            : undefined;
        } catch (error) {
          return this.#fail(origin, found.find((each) => each.kind === 'call')?.name ?? name, error);
        }
      },
    );
  }
}
