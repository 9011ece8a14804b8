// Answers about a text that run no handler.
import { decodeEntities } from '../markup/entities.js';
import type { Passage } from '../markup/passage.js';
import { isSafeUrl } from '../markup/url-policy.js';
import type { Catalog } from './catalog.js';
import type { Found } from './grammar/found.js';
import { passageOf, scan } from './grammar/scan.js';
import { checkDepth } from './limits.js';
import { removal, unescaping, type Edit } from './run/edits.js';
import { writeHtml } from './run/write.js';

export interface ParsedCall {
  /** The name that it was registered under. */
  readonly tag: string;
  /** As the author gave them: no spec has added defaults or types. */
  readonly attrs: Readonly<Record<string, string>>;
  /** The HTML between its tags, or `null` without a closing tag. */
  readonly content: string | null;
  /** Its offsets in the text, from its first `[` to after its last `]`. */
  readonly start: number;
  readonly end: number;
  /** The calls directly inside it. */
  readonly calls: readonly ParsedCall[];
}

/** Scans a string, and refuses it at once if it is past a limit. */
export function scanText(text: string, vocabulary: Parameters<typeof scan>[1]): [Passage, Found[]] {
  if (typeof text !== 'string')
    throw new TypeError(`Shortcodes are read from a string, not from ${text === null ? text : typeof text}.`);
  const passage = passageOf(text);
  const found = scan(passage, vocabulary);
  for (const each of found) if (each.kind === 'call') checkDepth(each.height, each.name);
  return [passage, found];
}

export function parse({ entries, specOf }: Catalog, text: string): ParsedCall[] {
  const callsOf = (all: readonly Found[], offset: number): ParsedCall[] =>
    all.flatMap((found): ParsedCall | ParsedCall[] => {
      if (found.kind === 'element')
        return found.values.flatMap((value) => callsOf(value.found, found.start + value.offset));
      if (found.kind !== 'call') return [];
      const { name, attrs, content, start, end, inner } = found;
      return {
        tag: entries.get(name)!.tag,
        attrs,
        content: content ? text.slice(offset + content.start, offset + content.end) : null,
        start: offset + start,
        end: offset + end,
        calls: callsOf(inner, offset),
      };
    });
  return callsOf(scanText(text, { specOf })[1], 0);
}

export const hasCall = (calls: readonly ParsedCall[], name: string): boolean =>
  calls.some((call) => call.tag.toLowerCase() === name || hasCall(call.calls, name));

function without(passage: Passage, all: readonly Found[]): string {
  const edits = all.flatMap((found): Edit | Edit[] => {
    if (found.kind === 'call') return removal(found.start, found.end);
    if (found.kind !== 'element') return found.kind === 'escape' ? unescaping(found) : [];
    return {
      ...found,
      kind: 'attributes',
      values: new Map(found.values.map((value) => [value.name, ifSafe(without(value.passage, value.found))])),
    };
  });
  return writeHtml([{ passage, start: 0, end: passage.text.length, edits }]);
}

/** Taking a call out of `java[a]script:` must not leave a script's URL. */
const ifSafe = (html: string) => (isSafeUrl(decodeEntities(html)) ? html : undefined);

export const strip = ({ specOf }: Catalog, text: string): string => without(...scanText(text, { specOf }));
