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

export const NO_RUNTIME = 'sidecode.js is missing. Load it before sidecode-builder.js.';

export const findRuntime = (): Runtime | undefined =>
  (globalThis as Record<symbol, Runtime>)[Symbol.for('sidecode')];

export function runtime(): Runtime {
  const found = findRuntime();
  if (!found) throw new Error(NO_RUNTIME);
  return found;
}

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
