// What `sidecode` and dist/sidecode.js share: the page's one registry and expander.
import { tabSidebars } from '../elements/tabber/script-tag.js';
import { useSource } from '../elements/widget/page-source.js';
import { library } from '../library/index.js';
import { html, unsafeHtml } from '../markup/index.js';
import { Expander } from '../page/expander.js';
import { shortcodes } from '../page/registry.js';
import { report } from '../dom/report.js';
import { readWords } from '../dom/script-words.js';
import { defineShortcode, stringify, template } from '../shortcode/index.js';
import { translate } from './tabber.js';
import { createSource, widgets } from './widget.js';

function addLibrary(script: HTMLScriptElement | null, prefix: string): void {
  try {
    for (const [tag, definition] of Object.entries(library)) {
      const example = definition.example?.replace(/(?<=\[\/?)[\w-]+/g, (name) =>
        Object.hasOwn(library, name) ? prefix + name : name,
      );
      shortcodes.add(prefix + tag, { ...definition, example });
    }
  } catch (error) {
    report(script!, `data-prefix="${prefix}": ${(error as Error).message}`);
  }
}

function createRuntime(firstScript: HTMLScriptElement | null) {
  const prefix = firstScript?.dataset.prefix?.trim() ?? '';
  addLibrary(firstScript, prefix);
  const expander = typeof document === 'undefined' ? undefined : new Expander(shortcodes);
  const api = {
    add: shortcodes.add.bind(shortcodes),
    alias: shortcodes.alias.bind(shortcodes),
    remove: shortcodes.remove.bind(shortcodes),
    /** Expands the shortcodes in `element`, now and as more arrive. Resolves when its handlers have. */
    expand: async (element: Element): Promise<void> => {
      if (!expander) throw new TypeError('expand needs a page. For a string, use shortcodes.expand.');
      await expander.expand(element);
    },
    shortcodes,
    widgets,
    createSource,
    html,
    unsafeHtml,
    template,
    defineShortcode,
    stringify,
    translate,
    version: SIDECODE_VERSION,
  };
  function readScript(script: HTMLScriptElement): void {
    readWords(script);
    useSource(script);
    expander?.readScript(script);
    tabSidebars(script);
  }
  return { api, prefix, readScript };
}

type Runtime = ReturnType<typeof createRuntime>;

/** Starts Sidecode, unless another copy on the page has, and acts on the attributes of `script`. */
export function start(script: HTMLScriptElement | null): Runtime['api'] {
  const runtime = ((globalThis as Record<symbol, Runtime>)[Symbol.for('sidecode')] ??= createRuntime(script));
  if (script) runtime.readScript(script);
  return runtime.api;
}
