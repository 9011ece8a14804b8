// The builder ships apart from the runtime, and works with the copy that the page has started.
import type { ParsedCall, Shortcodes } from '../../shortcode/index.js';
import type { Widgets } from '../../widgets/index.js';

interface Runtime {
  readonly api: {
    readonly shortcodes: Shortcodes;
    readonly widgets: Widgets;
    readonly expand: (element: Element) => Promise<void>;
  };
  /** What `data-prefix` puts before the built-in tags. */
  readonly prefix: string;
}

const scope = globalThis as Record<symbol, Runtime> & { Sidecode?: { load?(): Promise<unknown> } };
const KEY = Symbol.for('sidecode');

/** An editor may have two copies of this file, in the scripts of two buttons. */
const shared = globalThis as Record<symbol, boolean>;
const IS_LOADED = Symbol.for('sidecode.loaded');

/** Under the loader it is whole only after `loadRuntime`. */
export const findRuntime = (): Runtime | undefined =>
  shared[IS_LOADED] || !scope.Sidecode?.load ? scope[KEY] : undefined;

/** Has the loader, if the page has one, fetch all of Sidecode. Resolves when that has ended, however it did. */
export async function loadRuntime(): Promise<void> {
  try {
    if (!scope.Sidecode?.load) return;
    await scope.Sidecode.load();
    shared[IS_LOADED] = true;
  } catch {
    // The loader reports which file failed.
  }
}

/** Why `findRuntime` finds none. */
export const lackOfRuntime = (): string =>
  scope.Sidecode?.load
    ? 'A part of Sidecode could not be loaded.'
    : 'sidecode.js is missing. Load it before sidecode-builder.js.';

export function runtime(): Runtime {
  const found = findRuntime();
  if (!found) throw new Error(lackOfRuntime());
  return found;
}

/** Whether the site keeps privileged tags and attributes from its authors. */
export const isLimited = (): boolean => findRuntime()?.api.shortcodes.trust === 'limited';

/** The calls in `html`. A text past a limit has none here, and its preview names the limit. */
export function callsIn(html: string): ParsedCall[] {
  try {
    return findRuntime()?.api.shortcodes.parse(html) ?? [];
  } catch {
    return [];
  }
}

/** `calls` with all those inside them, each before its own. */
export const withInner = (calls: readonly ParsedCall[]): ParsedCall[] =>
  calls.flatMap((call) => [call, ...withInner(call.calls)]);
