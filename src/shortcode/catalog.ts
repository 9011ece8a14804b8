// What a registry holds: its tags and filters.
import type { Output } from '../markup/output.js';
import type { Trust } from '../markup/trust.js';
import type { Source } from '../sources/source.js';
import type { AnyDefinition, Call, Content, RawAttrs, Spec } from './spec.js';

export type Orphans = 'keep' | 'unwrap' | 'hide';

export interface AliasDefaults {
  /** Values for the attributes that the author does not give. */
  readonly attrs?: RawAttrs;
  /** The content of a call that has none. It is HTML, and may have shortcodes. */
  readonly content?: string;
}

export interface Alias extends AliasDefaults {
  readonly target: string;
}

/** What a filter of each stage gets, and gives back. */
export interface Filters {
  /** Gets the attributes as the author gave them, before the spec adds defaults and types. */
  attrs: (attrs: RawAttrs, call: Call) => RawAttrs;
  content: (content: Content | null, call: Call) => Output;
  output: (output: Output, call: Call) => Output;
}

export interface Filter<Stage extends keyof Filters = keyof Filters> {
  readonly stage: Stage;
  /** In lower case, or `*`. */
  readonly name: string;
  readonly apply: Filters[Stage];
}

export type Entry = { readonly tag: string } & (
  | { readonly definition: AnyDefinition; readonly alias?: undefined }
  | { readonly alias: Alias; readonly definition?: undefined }
);

export class Catalog {
  /** By name in lower case. */
  readonly entries = new Map<string, Entry>();
  readonly filters = new Set<Filter>();
  orphans: Orphans = 'keep';
  trust: Trust = 'full';
  source: Source | undefined;
  /** Called with the name of each tag that is added. */
  onAdd: ((name: string) => void) | undefined;

  /** The entries that a name leads through. It ends at a definition, a name that is not registered, or a repeat. */
  route(name: string): Entry[] {
    const route: Entry[] = [];
    for (
      let entry = this.entries.get(name);
      entry;
      entry = entry.alias && this.entries.get(entry.alias.target.toLowerCase())
    ) {
      if (route.push(entry) > route.indexOf(entry) + 1) break;
    }
    return route;
  }

  /** The definition behind a name. An alias that leads to none has an empty one. */
  readonly specOf = (name: string): Partial<AnyDefinition> | undefined => {
    const entry = this.entries.get(name);
    return entry && (entry.definition ?? this.route(name).at(-1)?.definition ?? {});
  };

  /** The spec of a registered name. An alias has its target's, with its own defaults. */
  describe(name: string): Spec & { readonly tag: string } {
    const route = this.route(name);
    const { tag, alias } = route[0]!;
    const spec = { ...this.specOf(name), tag };
    delete spec.render;
    if (!alias) return spec;
    const attrs = { ...spec.attrs };
    for (const entry of route.reverse()) {
      for (const [attr, value] of Object.entries(entry.alias?.attrs ?? {})) {
        attrs[attr] = { ...attrs[attr], default: value, required: false };
      }
    }
    const example = spec.example?.replaceAll(/(?<=\[\/?)[^\s/\]]+/g, (each) =>
      each === route[0]!.tag ? tag : each,
    );
    return { ...spec, attrs, example };
  }

  get withOrphans(): boolean {
    return this.orphans !== 'keep';
  }

  /** The filters of a stage for any of `names`, in the order in which they were added. */
  filtersOf<Stage extends keyof Filters>(stage: Stage, names: readonly string[]): Filters[Stage][] {
    if (!this.filters.size) return [];
    return [...this.filters]
      .filter(
        (filter): filter is Filter<Stage> =>
          filter.stage === stage && (filter.name === '*' || names.includes(filter.name)),
      )
      .map(({ apply }) => apply);
  }
}
