// One call, from its attributes as typed to what its handler returns: aliases, filters and the spec.
import { isPlaceable, isPromise, type Output } from '../../markup/output.js';
import type { Trust } from '../../markup/trust.js';
import { readAttrs, withDefaults } from '../attr-types.js';
import type { Catalog } from '../catalog.js';
import { Refusal } from '../errors.js';
import type { FoundCall } from '../grammar/found.js';
import { checkDepth } from '../limits.js';
import { ROOM, type Room } from '../room.js';
import type { AnyDefinition, Call, Content, RawAttrs } from '../spec.js';
import { Authorship } from './authorship.js';
import { contentOf, fixedContent, TypedContent } from './content.js';
import type { Origin } from './context.js';

let lastId = 0;

class RunningCall implements Call {
  readonly tag: string;
  attrs: RawAttrs;
  readonly parent: Call | null;
  readonly id: string;
  readonly #catalog: Catalog;
  readonly #authorship: Authorship | undefined;
  readonly #room: Room | undefined;

  constructor(
    catalog: Catalog,
    tag: string,
    attrs: RawAttrs,
    parent: Call | null,
    idPrefix: string,
    authorship: Authorship | undefined,
    room: Room | undefined,
  ) {
    this.tag = tag;
    this.attrs = attrs;
    this.parent = parent;
    this.id = idPrefix + ++lastId;
    this.#catalog = catalog;
    this.#authorship = authorship;
    this.#room = room;
  }

  get source() {
    return this.#catalog.source;
  }

  get [ROOM]() {
    return this.#room;
  }

  trustOf(attribute?: string): Trust {
    return this.#authorship?.trustOf(attribute) ?? 'full';
  }
}

export interface Invoked {
  readonly call: Call;
  readonly definition: AnyDefinition;
  readonly output: Output;
}

/** Adds `name` to the templates and aliases that some text came through, unless that makes a loop. */
export function passThrough(through: readonly string[], name: string): string[] {
  const path = [...through, name];
  if (through.includes(name)) throw new Refusal(`[${name}] reaches itself: [${path.join('] uses [')}].`);
  checkDepth(path.length, path[0]!);
  return path;
}

function asContent(output: Output, trust: Trust): Content | null {
  if (output == null) return null;
  return typeof output === 'object' && isPlaceable(output) && 'split' in output
    ? (output as Content)
    : fixedContent(output, trust);
}

export function invoke(
  catalog: Catalog,
  origin: Origin,
  found: FoundCall,
  attrs: RawAttrs,
  parent: Call | null,
  idPrefix: string,
): Invoked {
  const route = catalog.route(found.name);
  const { tag = found.name, definition, alias: broken } = route.at(-1) ?? {};
  const names = route.map((entry) => entry.tag.toLowerCase());
  if (!definition) {
    names.reduce(passThrough, []);
    throw new Error(`there is no shortcode [${broken?.target ?? tag}]`);
  }

  const authorship = Authorship.of(origin, found, attrs);
  let content = contentOf(origin, found);
  for (const { alias, tag } of route) {
    if (alias?.attrs) attrs = withDefaults(attrs, alias.attrs);
    if (content || alias?.content === undefined) continue;
    const through = passThrough(origin.through, tag.toLowerCase());
    content = definition.raw
      ? fixedContent(alias.content, 'full')
      : TypedContent.of(alias.content, {
          vocabulary: origin.vocabulary,
          trust: 'full',
          through,
          room: origin.room,
        });
  }

  const call = new RunningCall(catalog, tag, attrs, parent, idPrefix, authorship, origin.room);
  for (const filter of catalog.filtersOf('attrs', names)) {
    const before = call.attrs;
    call.attrs = filter({ ...before }, call) ?? before;
    authorship?.noteChanges(before, call.attrs);
  }
  authorship?.check(tag, definition, call.attrs);
  call.attrs = readAttrs(definition.attrs, call.attrs);
  for (const filter of catalog.filtersOf('content', names))
    content = asContent(filter(content, call), authorship ? 'limited' : 'full');

  let output = definition.render(call.attrs as never, content, call);
  for (const filter of catalog.filtersOf('output', names)) {
    output = isPromise(output) ? output.then((settled) => filter(settled, call)) : filter(output, call);
  }
  return { call, definition, output };
}
