import { ReactiveElement, unsafeCSS, type PropertyDeclarations, type PropertyValues } from 'lit';
import type { Context } from './context.js';
import { CONTROLLERS } from './controllers/index.js';
import { isParsing } from '../../browser/parsing.js';
import { setAttributes } from '../../dom/elements.js';
import { announce } from './events.js';
import { hasContent } from './find/content.js';
import { hasBody, NO_OUTLINE } from './find/outline.js';
import { beforePaint, type Step } from './frame.js';
import { CHOICES, normalizeOptions, warn, type Choice } from './options.js';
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

  readonly #selection = new Selection(this, () => {
    this.#untouched = false;
    this.#render();
  });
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
  /** Where the open tab was, if this update found it gone. */
  #lostIndex?: number;
  /** The tab changes that an update found. Their events wait until it has drawn. */
  #afterDrawing?: () => void;
  /** The value of `selected`, for as long as its widget may be still to come. */
  #awaited?: string | number | null;
  /** No tab has been chosen yet, so a hash or a remembered tab still counts. */
  #untouched = true;
  /** Nothing asked for the tab that it started on. */
  #isDefault = true;
  /** It has shown the whole sidebar once, so changes get events. */
  #started = false;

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
      this.#selection.open?.widget.id || (this.#selection.open ? this.selectedIndex : (this.#awaited ?? -1))
    );
  }

  set selected(idOrIndex: string | number | null | undefined) {
    if (this.#selection.open && `${idOrIndex}` === `${this.selected}` && this.#started) return;
    this.#awaited = idOrIndex;
    if (this.#started) this.#catchUp();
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
    const previousIndex = this.#selection.index;
    this.#context.outline = this.#reader.read(changed);
    const kept = this.#selection.follow(this.#context.outline.sections);
    this.#lostIndex = kept ? undefined : previousIndex;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isConnected) this.#findOpenTab();
    super.update(changed);
  }

  protected override updated(): void {
    const afterDrawing = this.#afterDrawing;
    this.#afterDrawing = undefined;
    // So that a snapshot of the page, as Turbo keeps, opens on the same tab.
    if (!this.#untouched && this.#selection.open) setAttributes(this, { selected: this.selected });
    afterDrawing?.();
  }

  #findOpenTab(): void {
    const selection = this.#selection;
    const previousIndex = this.#lostIndex;
    const awaited = this.#takeAwaited();
    const preferred = this.#untouched ? selection.starts.map((start) => start()) : [];

    if (!this.#started) {
      const linked = selection.where(({ link }) => link?.matches('.selected,.selected>*'));
      const wanted = [...preferred, awaited, linked].find((index) => index >= 0);
      this.#isDefault = wanted === undefined;
      selection.index = wanted ?? selection.index;
    }
    this.#isDefault &&= awaited < 0;
    // With nothing asked for, it starts on the first tab that is not blank.
    const isEarly = this.#isDefault && this.#untouched && (!this.#started || this.#context.isFirstLook);
    if (isEarly) {
      const full = selection.where(
        (each) => !this.#context.folded.has(each.widget) && hasBody(each, hasContent),
      );
      selection.index = full < 0 ? selection.beside(-1, 1) : full;
    }
    const started = this.#started;
    this.#started ||= !isParsing() && !!selection.open;
    if (!started) return;
    this.#afterDrawing = () => {
      const { index, open } = selection;
      if (previousIndex !== undefined && open && !isEarly)
        announce(this, 'sc-change', { index, previousIndex, id: open.widget.id });
      if (awaited >= 0) selection.choose(awaited);
      else selection.choose(preferred.find((each) => each >= 0) ?? -1, 'reveal');
    };
  }

  /** The index that `selected` asks for, or -1. Once the whole sidebar is here, it is asked only once. */
  #takeAwaited(): number {
    const awaited = this.#awaited ?? '';
    const { sections } = this.#selection;
    const index = this.#selection.named(awaited);
    if (isParsing() || !sections.length) return index;
    this.#awaited = null;
    if (awaited !== '' && index < 0) {
      warn(this, 'selected', `${awaited}`, `an enabled widget's id, or 0 to ${sections.length - 1}`);
    }
    return index;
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
