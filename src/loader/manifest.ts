// The parts, as the build has worked them out.

/** Runs a part, and gives its exports. It names other parts by their place in the manifest, and the loader by none. */
export type Factory = (
  imported: (index?: number) => unknown,
  fetched: (index: number) => Promise<unknown>,
) => object;

export interface Part {
  readonly file: string;
  readonly imports: readonly number[];
  /** Set while its file is asked for, and once that has come. */
  request?: Promise<void>;
  factory?: Factory;
  /** Set once it has run. */
  exports?: object;
}

/** What it is asked for by, with commas between. Then the hash of its file, and the parts that it imports. */
type Entry = readonly [keys: string, hash: string, ...imports: number[]];
type Section = readonly Entry[];

/** Filled in by the build, once the parts have their hashes. */
declare const PARTS: readonly [
  named: Section,
  tags: Section,
  options: Section,
  types: Section,
  languages: Section,
];

export const parts: Part[] = [];

function read(section: Section): Map<string, Part> {
  const byKey = new Map<string, Part>();
  for (const [keys, hash, ...imports] of section) {
    const part = { file: `${/[\w-]+/.exec(keys)![0]}.${hash}.js`, imports };
    parts.push(part);
    for (const key of keys.split(',')) byKey.set(key, part);
  }
  return byKey;
}

type Index = ReturnType<typeof read>;

/**
 * The parts by what needs them: the names of src/loader/parts, built-in tags, selectors of a tabber's options,
 * widget types, and languages.
 */
export const [namedParts, tagParts, optionParts, typeParts, languageParts] = PARTS.map(read) as [
  Index,
  Index,
  Index,
  Index,
  Index,
];

export const named = (
  name: 'tabber' | 'source' | 'widget' | 'expander' | 'templates' | 'whole' | 'debug',
): Part => namedParts.get(name)!;
