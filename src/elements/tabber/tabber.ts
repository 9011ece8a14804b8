import { ReactiveElement, unsafeCSS, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Context } from './context.js';
import { CONTROLLERS } from './controllers/index.js';
import { NO_OUTLINE } from './find/outline.js';
import { beforePaint, type Step } from './frame.js';
import { Opening } from './opening.js';
import { CHOICES, normalizeOptions, type Choice } from './options.js';
import { Selection } from './selection.js';
import { SidebarReader } from './sidebar-reader.js';
import styles from './tabber.css?inline';
import { createView } from './view.js';

const reflected = { reflect: true, useDefault: true };

/**
 * Turns the widgets inside it, at any depth, into tabs.
 *
 * @tagname sc-tabber
 * @slot - The sidebar, or its widgets.
 *
 * @fires {TabChangeEvent} sc-before-change - A tab is about to open. Cancelable, unless it opens by itself.
 * @fires {TabChangeEvent} sc-change - A tab has opened, and its panel shows.
 * @fires {SidecodeErrorEvent} sc-error - `sidebar`, `widgets`, `titles` or `except` cannot be used.
 *
 * @csspart tablist - The strip of tabs.
 * @csspart tab - Each tab, and each header of the accordion.
 * @csspart selected - The open tab, beside `tab`.
 * @csspart panel - The box round the open widget.
 * @csspart scroll-button - Each of the two buttons that scroll the strip.
 * @csspart menu - The list of the tabs that do not fit.
 * @csspart menu-button - The "More" button.
 * @csspart pause-button - The button that stops and starts `cycle`.
 *
 * @cssprop [--sc-accent=currentColor] - The colour that marks the open tab.
 * @cssprop --sc-border-color - The colour of lines. By default a tint of the text's.
 * @cssprop --sc-radius - The rounding of corners.
 * @cssprop --sc-gap - The space between tabs.
 * @cssprop --sc-panel-padding - The space round the open widget.
 */
export class Tabber extends ReactiveElement {
  static override styles = unsafeCSS(styles);

  static override properties: PropertyDeclarations = {
    sidebar: { reflect: true },
    widgets: { reflect: true },
    titles: { reflect: true },
    except: { reflect: true },
    label: { reflect: true },
    remember: { reflect: true },
    hash: { reflect: true, type: Boolean },
    activation: reflected,
    placement: reflected,
    overflow: reflected,
    variant: reflected,
    collapse: reflected,
    cycle: reflected,
    selected: { noAccessor: true },
    selectedIndex: { noAccessor: true, attribute: false },
  };

  /** The id of, or a selector for, an element to bring here and take the widgets from. */
  declare sidebar?: string | null;
  /** A selector for the widgets, in place of the built-in rules. */
  declare widgets?: string | null;
  /** A selector for the widgets' titles, in place of the built-in rules. */
  declare titles?: string | null;
  /** A selector for the widgets to keep out of the tabs and in sight, or for something inside them. */
  declare except?: string | null;
  /** The strip's accessible name. */
  declare label?: string | null;
  /** Restores the last tab on the next page. A string is the key to keep it under. */
  declare remember?: string | boolean | null;
  /** Whether selecting a tab writes the URL's hash. */
  declare hash: boolean;
  /** `auto`: arrow keys select. `manual`: they only move focus. `hover`: hovering selects too. */
  declare activation: Choice<'activation'>;
  /** Where the strip is. `start` and `end` make it vertical. */
  declare placement: Choice<'placement'>;
  /** What too many tabs get: scroll buttons, a "More" menu, or more rows. */
  declare overflow: Choice<'overflow'>;
  /** The look of the tabs. */
  declare variant: Choice<'variant'>;
  /** The width in pixels below which it is an accordion. 0 is never. */
  declare collapse: number;
  /** The seconds after which it moves to the next tab. 0 is never. */
  declare cycle: number;

  readonly #selection = new Selection(this, () => this.#render());
  readonly #reader = new SidebarReader(this);
  readonly #reads: Step[] = [];
  readonly #context: Context = {
    host: this,
    view: createView(),
    selection: this.#selection,
    reader: this.#reader,
    outline: NO_OUTLINE,
    folded: new Set(),
    isFirstLook: false,
    collapsed: false,
    hasMenu: false,
    render: () => this.#render(),
    onMeasure: (read) => this.#reads.push(() => (this.isConnected ? read() : undefined)),
    remeasure: () => this.#reads.forEach((read) => beforePaint('layout', read)),
    listen: (target, type, listener) =>
      target.addEventListener(type, listener, { capture: true, passive: true, signal: this.#onPage.signal }),
  };
  #onPage = new AbortController();
  readonly #opening = new Opening(this.#context);
  #afterDrawing?: () => void;

  constructor() {
    super();
    for (const [name, [first]] of Object.entries(CHOICES)) Object.assign(this, { [name]: first });
    this.collapse = this.cycle = 0;
    this.hash = false;
    this.addController(this.#reader);
    for (const create of CONTROLLERS) this.addController(create(this.#context));
  }

  /**
   * The open tab: its widget's id, or else its index.
   * @attr
   */
  get selected(): string | number {
    return (
      this.#selection.open?.widget.id ||
      (this.#selection.open ? this.selectedIndex : (this.#opening.awaited ?? -1))
    );
  }

  set selected(idOrIndex: string | number | null | undefined) {
    const { hasStarted } = this.#opening;
    if (this.#selection.open && `${idOrIndex}` === `${this.selected}` && hasStarted) return;
    this.#opening.awaited = idOrIndex;
    if (hasStarted) this.#catchUp();
    else this.requestUpdate();
  }

  /** The position of the open tab, from 0, or -1 if there is none. */
  get selectedIndex(): number {
    return this.#selection.index;
  }

  set selectedIndex(index: number) {
    this.selected = index;
  }

  /** Opens a tab by its widget's id or its index. Returns whether that tab is now open. */
  select(idOrIndex: string | number): boolean {
    this.#catchUp();
    return this.#selection.choose(this.#selection.named(idOrIndex));
  }

  /** Opens the next enabled tab, or the first after the last. */
  next(): void {
    this.#catchUp();
    this.#selection.choose(this.#selection.beside(this.selectedIndex, 1));
  }

  /** Opens the enabled tab before this one, or the last before the first. */
  previous(): void {
    this.#catchUp();
    this.#selection.choose(this.#selection.beside(this.selectedIndex, -1));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { lead, frame, rest } = this.#context.view;
    if (!frame.parentNode) this.renderRoot.append(lead, frame, rest);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#onPage.abort();
    this.#onPage = new AbortController();
  }

  protected override willUpdate(changed: PropertyValues): void {
    normalizeOptions(this, changed);
    if (!this.isConnected) return;
    this.#context.outline = this.#reader.read(changed);
    this.#opening.follow();
  }

  /** By now the controllers have had their `hostUpdate`, in which they may say where to start. */
  protected override update(changed: PropertyValues): void {
    this.#afterDrawing = this.isConnected ? this.#opening.decide() : undefined;
    super.update(changed);
  }

  protected override updated(): void {
    this.#afterDrawing?.();
  }

  /** Takes in the latest changes to options and widgets now, so that a method acts on what its caller sees. */
  #catchUp(): void {
    this.#reader.invalidate();
    if (this.isConnected) this.performUpdate();
  }

  #render(): void {
    this.requestUpdate();
    this.performUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sc-tabber': Tabber;
  }
}
