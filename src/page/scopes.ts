// The parts of a page in which shortcodes expand, and which of them have changed.
import { observe, onChanges, watchFor } from '../dom/watch.js';
import { MARKED_SCOPES } from './selectors.js';

const hasBracket = (node: Node) => /[[\]]/.test(node instanceof Element ? node.outerHTML : node.nodeValue!);

const bringsBracket = ({ type, target, addedNodes }: MutationRecord) =>
  type === 'characterData' ? hasBracket(target) : [...addedNodes].some(hasBracket);

export class Scopes {
  /** Those that are new, or have new brackets. Whoever deals with one takes it out. */
  readonly due = new Set<Element>();
  onDue: (() => void) | undefined;

  readonly #known = new WeakSet<Node>();
  readonly #references = new Set<WeakRef<Element>>();

  get isEmpty(): boolean {
    return !this.#references.size;
  }

  /** Starts to follow the page, where `data-shortcodes` on an element makes it a scope. */
  start(): void {
    onChanges(this.notice);
    this.watch(MARKED_SCOPES);
  }

  /** Makes a scope of each element that matches `selector`, now or later. */
  watch(selector: string): void {
    watchFor(selector, (element) => this.#known.has(element) || this.add(element));
  }

  /** Makes `scope` one, and due. */
  add(scope: Element): void {
    if (!this.#known.has(scope)) {
      this.#known.add(scope);
      this.#references.add(new WeakRef(scope));
      observe(scope, { characterData: true });
    }
    this.due.add(scope);
    this.onDue?.();
  }

  makeAllDue(): void {
    for (const reference of this.#references) {
      const scope = reference.deref();
      if (scope) this.add(scope);
      else this.#references.delete(reference);
    }
  }

  /** The scopes that `node` is or is in, innermost first. */
  around(node: Node | null): Element[] {
    const scopes: Element[] = [];
    for (; node; node = node.parentNode) if (this.#known.has(node)) scopes.push(node as Element);
    return scopes;
  }

  /** What hears of the page's changes. */
  readonly notice = (records: readonly MutationRecord[]): void => {
    for (const record of records) {
      const idle = this.around(record.target).filter((scope) => !this.due.has(scope));
      if (idle.length && bringsBracket(record)) for (const scope of idle) this.add(scope);
    }
  };
}
