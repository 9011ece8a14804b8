// The part of Lit's `ReactiveElement` that the tabber and the widget use, at a quarter of the bytes. The build puts it in
// Lit's place in the scripts for pages. The modules keep Lit's, which a site's bundle may have anyway.
import type { PropertyDeclaration, ReactiveController, ReactiveControllerHost } from 'lit';
import { adoptStyles } from '../dom/adopt-styles.js';
import { setAttributes } from '../dom/elements.js';

type Values = Record<string, unknown>;

export const unsafeCSS = (css: string): string => css;

export abstract class ReactiveElement extends HTMLElement implements ReactiveControllerHost {
  declare static styles: string;
  /** Each is a string, a number or a boolean, and its attribute has its name in kebab case. */
  declare static properties: Record<string, PropertyDeclaration>;

  /** The browser asks once, as the element is defined. */
  static get observedAttributes(): string[] {
    for (const [name, { noAccessor, useDefault, reflect = false }] of Object.entries(this.properties)) {
      if (noAccessor) continue;
      Object.defineProperty(this.prototype, name, {
        get(this: ReactiveElement) {
          return this.#values[name];
        },
        set(this: ReactiveElement, value: unknown) {
          if (value === this.#values[name]) return;
          if (useDefault && !(name in this.#values)) this.#defaults[name] = value;
          else this.#changed.set(name, reflect);
          this.#values[name] = value;
          this.requestUpdate();
        },
      });
    }
    return Object.entries(this.properties).map(([name, { attribute }]) => (attribute as string) || name);
  }

  declare renderRoot: ShadowRoot;
  declare updateComplete: Promise<boolean>;

  readonly #class = this.constructor as typeof ReactiveElement;
  readonly #controllers = new Set<ReactiveController>();
  readonly #values: Values = {};
  readonly #defaults: Values = {};
  /** The properties that have changed since the last update, each with whether its attribute is behind. */
  #changed = new Map<string, boolean>();
  /** A property that was set before the element was defined would hide the accessor, so it is set again later. */
  readonly #early: [string, unknown][] = Object.entries(this).filter(
    ([name]) => name in this.#class.properties && delete (this as Values)[name],
  );
  #isPending = false;
  #isReflecting = false;

  addController(controller: ReactiveController): void {
    this.#controllers.add(controller);
    if (this.renderRoot && this.isConnected) controller.hostConnected?.();
  }

  removeController(controller: ReactiveController): void {
    this.#controllers.delete(controller);
  }

  requestUpdate(): void {
    // The first update waits until the element is on a page.
    if (this.#isPending || !this.renderRoot) return;
    this.#isPending = true;
    this.updateComplete = Promise.resolve().then(() => {
      this.performUpdate();
      return !this.#isPending;
    });
  }

  connectedCallback(): void {
    adoptStyles((this.renderRoot ??= this.attachShadow({ mode: 'open' })), this.#class.styles);
    Object.assign(this, Object.fromEntries(this.#early.splice(0)));
    this.#tell('hostConnected');
  }

  disconnectedCallback(): void {
    this.#tell('hostDisconnected');
  }

  attributeChangedCallback(attribute: string, _: string | null, value: string | null): void {
    if (this.#isReflecting) return;
    const name = attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const { type } = this.#class.properties[name]!;
    (this as Values)[name] =
      type === Boolean
        ? value !== null
        : value === null
          ? (this.#defaults[name] ?? null)
          : type
            ? +value
            : value;
    if (this.#changed.has(name)) this.#changed.set(name, false);
  }

  protected performUpdate(): void {
    if (!this.#isPending) return;
    const changed = this.#changed;
    try {
      this.willUpdate(changed);
      this.#tell('hostUpdate');
      this.update();
    } finally {
      this.#changed = new Map();
      this.#isPending = false;
    }
    this.#tell('hostUpdated');
    this.updated(changed);
  }

  protected abstract willUpdate(changed: ReadonlyMap<string, unknown>): void;

  protected update(): void {
    this.#isReflecting = true;
    for (const [name, isBehind] of this.#changed) {
      const value = this.#values[name] as string;
      if (isBehind)
        setAttributes(this, { [name]: this.#class.properties[name]!.type ? (value ? '' : null) : value });
    }
    this.#isReflecting = false;
  }

  protected abstract updated(changed: ReadonlyMap<string, unknown>): void;

  #tell(news: keyof ReactiveController): void {
    for (const controller of this.#controllers) controller[news]?.();
  }
}
