// Keeps a page's scopes expanded, as content arrives and as tags are registered.
import type { Catalog } from '../shortcode/catalog.js';
import { catalogOf, type Shortcodes } from '../shortcode/shortcodes.js';
import { forgive } from '../dom/claims.js';
import { explainBrackets, hintAtScopes } from './diagnose.js';
import { expandScope, waiting } from './expand-scope.js';
import { isSelector } from '../dom/elements.js';
import { isComplete, isPageReady, pageReady } from '../browser/parsing.js';
import { CODE, COMMENTS, FIELDS, isWithin, SEALED } from './off-limits.js';
import { report } from '../dom/report.js';
import { addTemplate, TEMPLATES } from './templates.js';
import { unveilScope, veilScope } from './veil.js';
import { watchBrackets, watchFor } from '../dom/watch.js';

const MARKED_SCOPES = '[data-shortcodes]:not(script)';
/** Long enough for one listing to cover a burst of changes. */
const DIAGNOSIS_DELAY_MS = 100;

export class Expander {
  readonly #shortcodes: Shortcodes;
  readonly #catalog: Catalog;
  readonly #parsed = pageReady();
  /** Every scope that is still in use, and for each what ends its watch. */
  readonly #scopes = new Set<WeakRef<Element>>();
  readonly #unwatch = new WeakMap<Element, (() => void) | undefined>();
  readonly #seenTemplates = new WeakSet<Element>();
  readonly #dueScopes = new Set<Element>();
  readonly #dueTemplates = new Set<HTMLTemplateElement>();
  #areAllDue = false;
  #isParsed = isPageReady();
  #isScheduled = false;
  #isRunning = false;
  #debugs = false;
  #mayHint = true;
  #diagnosis: number | undefined;

  constructor(shortcodes: Shortcodes) {
    this.#shortcodes = shortcodes;
    this.#catalog = catalogOf(shortcodes);
    this.#catalog.onAdd = (name) => {
      forgive(name);
      this.#areAllDue = true;
      this.#schedule();
    };
    watchFor(`${MARKED_SCOPES},${TEMPLATES}`, this.#notice);
    void this.#parsed.then(() => {
      this.#isParsed = true;
      // A hidden tab gets no frames, so later work must not wait for the one that was asked for.
      this.#isScheduled = false;
      this.#areAllDue ||= this.#catalog.withOrphans;
      this.#run();
    });
  }

  /** Takes `data-shortcodes`, `data-orphans` and `data-debug` from a script tag. */
  readScript(script: HTMLScriptElement): void {
    const { shortcodes: selector, orphans, debug } = script.dataset;
    this.#debugs ||= debug !== undefined;
    try {
      if (orphans) this.#shortcodes.orphans = orphans.trim().toLowerCase() as Shortcodes['orphans'];
    } catch (error) {
      report(script, `data-${(error as Error).message}`);
    }
    if (!selector?.trim()) return;
    if (isSelector(selector)) watchFor(selector, this.#notice);
    else {
      this.#mayHint = false;
      report(script, `data-shortcodes="${selector}" is not a valid CSS selector.`);
    }
  }

  /** Makes `element` a scope. Resolves when its handlers have. */
  async expand(element: Element): Promise<void> {
    if (!(element instanceof Element)) {
      throw new TypeError('Sidecode.expand takes an element. For a string, use Sidecode.shortcodes.expand.');
    }
    this.#addScope(element);
    if (!isComplete(element)) await this.#parsed;
    // A handler may be the caller.
    if (this.#isRunning) await Promise.resolve();
    for (const root of [document, element]) root.querySelectorAll(TEMPLATES).forEach(this.#notice);
    this.#dueScopes.add(element);
    this.#run();
    await Promise.all([...waiting].flatMap(([node, done]) => (element.contains(node) ? done : [])));
  }

  readonly #notice = (element: Element): void => {
    if (!element.matches(TEMPLATES)) {
      if (!this.#unwatch.has(element)) this.#addScope(element);
    } else if (!this.#seenTemplates.has(element)) {
      this.#seenTemplates.add(element);
      if (!isWithin(element, `${COMMENTS},${FIELDS}`)) this.#dueTemplates.add(element as HTMLTemplateElement);
      this.#schedule();
    }
  };

  #addScope(scope: Element): void {
    if (!this.#unwatch.has(scope)) {
      this.#unwatch.set(scope, undefined);
      this.#scopes.add(new WeakRef(scope));
    }
    this.#dueScopes.add(scope);
    this.#schedule();
  }

  /** While the page loads, work waits for the next paint, so that the scripts after ours can register tags first. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const run = () => {
      this.#isScheduled = false;
      this.#run();
    };
    if (this.#isParsed) queueMicrotask(run);
    else requestAnimationFrame(run);
  }

  #run(): void {
    this.#isRunning = true;
    try {
      this.#addTemplates();
      if (this.#areAllDue) this.#makeAllDue();
      for (const scope of [...this.#dueScopes]) this.#expand(scope);
    } finally {
      this.#isRunning = false;
    }
    if (this.#dueScopes.size || this.#dueTemplates.size) this.#schedule();
    else if (this.#isParsed) this.#diagnoseSoon();
  }

  #addTemplates(): void {
    for (const template of this.#dueTemplates) {
      if (isComplete(template) && this.#dueTemplates.delete(template))
        addTemplate(this.#shortcodes, template);
    }
  }

  #makeAllDue(): void {
    this.#areAllDue = false;
    for (const reference of this.#scopes) {
      const scope = reference.deref();
      if (scope) this.#dueScopes.add(scope);
      else this.#scopes.delete(reference);
    }
  }

  #expand(scope: Element): void {
    const isAllowed = !isWithin(scope, `${SEALED},${CODE}`) && document.designMode !== 'on';
    // Until the page's own scripts have run, a tag that nobody has registered may yet be.
    const vocabulary = {
      specOf: this.#catalog.specOf,
      withOrphans: this.#catalog.withOrphans && this.#isParsed,
    };
    if (isAllowed && !isComplete(scope)) return veilScope(scope, vocabulary);
    this.#dueScopes.delete(scope);
    unveilScope(scope);
    if (!isAllowed) return;
    this.#mayHint = false;
    this.#unwatch.get(scope)?.();
    expandScope(scope, this.#catalog, vocabulary);
    this.#unwatch.set(
      scope,
      watchBrackets(scope, () => this.#addScope(scope)),
    );
  }

  #diagnoseSoon(): void {
    if (this.#diagnosis || !(this.#debugs || this.#mayHint)) return;
    const isInScope = (node: Node | null): boolean =>
      !!node && (this.#unwatch.has(node as Element) || isInScope(node.parentNode));
    this.#diagnosis = setTimeout(() => {
      this.#diagnosis = undefined;
      this.#mayHint &&= !hintAtScopes(this.#catalog);
      if (this.#debugs) explainBrackets(this.#catalog, isInScope);
    }, DIAGNOSIS_DELAY_MS);
  }
}
