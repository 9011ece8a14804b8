// The elements in React's JSX. It names nothing of React's, so a project without React compiles too.
import type { Builder } from './builder/builder.js';
import type { Preview } from './builder/preview/preview.js';
import type { Tabber } from './tabber/tabber.js';
import type { ScWidget } from './widget/sc-widget.js';

/** React listens to a custom element's event through `on` and the event's name. */
type Listeners<Names extends keyof HTMLElementEventMap> = {
  [Name in Names | 'sc-error' as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => void;
};

/** What a `<div>` takes, with the element's own properties and events. */
type Props<Intrinsic, Element, Events extends keyof HTMLElementEventMap = never> = (Intrinsic extends {
  div: infer Div;
}
  ? Omit<Div, 'ref'>
  : unknown) &
  Partial<Omit<Element, keyof HTMLElement>> &
  Listeners<Events> & { ref?: { current: Element | null } | ((element: Element | null) => void) };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares its elements in one.
  namespace JSX {
    interface IntrinsicElements {
      'sc-tabber': Props<this, Tabber, 'sc-before-change' | 'sc-change'>;
      /** A type's options are further attributes. */
      'sc-widget': Props<this, ScWidget, 'sc-load'> & Record<string, unknown>;
      'sc-builder': Props<this, Builder, 'sc-insert'>;
      'sc-preview': Props<this, Preview>;
    }
  }
}
