import { move } from '../../../page/move.js';
import type { Context, Controller } from '../controller.js';
import { create, setAttributes } from '../dom.js';
import type { Section } from '../find/outline.js';
import { copyIcon, readIconStyle } from '../icons.js';

const FOCUSABLE = 'a[href],button,input,select,textarea,iframe';

/** Draws a button for each section: as tabs in the strip, or as an accordion's headers round the panel. */
export function strip(context: Context): Controller {
  const { host, selection, view } = context;
  const { frame, bar, track, tablist, panel, tabs } = view;
  const drawn = new WeakMap<Element, Section>();

  function label(tab: HTMLElement, section: Section): void {
    const { label, icon } = section;
    const last = drawn.get(tab);
    if (last?.label !== label || last.icon !== icon) tab.replaceChildren(icon ? copyIcon(icon) : '', label);
    drawn.set(tab, section);
  }

  /** A widget keeps its button, and so the focus, when others come and go. */
  function matchTabsToSections(): void {
    const spare = new Map(tabs.map((tab) => [drawn.get(tab)!.widget, tab]));
    tabs.length = 0;
    for (const section of selection.sections) {
      const tab = spare.get(section.widget) ?? create('button');
      spare.delete(section.widget);
      label(tab, section);
      tabs.push(tab);
    }
    for (const tab of spare.values()) tab.remove();
  }

  /** Puts `elements` in `parent`, in order and before `end`, moving only those that are out of place. */
  function arrange(parent: Element, elements: readonly Element[], end: Element | null): void {
    for (const element of elements.toReversed()) {
      if (element.parentNode !== parent || element.nextSibling !== end) move(parent, element, end);
      end = element;
    }
  }

  return {
    render() {
      const { collapsed } = context;
      const { index, open, sections } = selection;
      const focused = tabs.find((tab) => tab === host.shadowRoot!.activeElement);
      const vertical = !collapsed && ['start', 'end'].includes(host.placement);
      matchTabsToSections();

      tabs.forEach((tab, each) =>
        setAttributes(tab, {
          id: `tab-${each}`,
          part: each === index ? 'tab selected' : 'tab',
          role: collapsed ? null : 'tab',
          tabindex: collapsed && !sections[each]!.disabled ? 0 : each === index ? 0 : -1,
          'aria-selected': collapsed ? null : each === index,
          'aria-expanded': collapsed ? each === index : null,
          'aria-disabled': sections[each]!.disabled || null,
          'aria-controls': 'panel',
        }),
      );
      if (collapsed) {
        arrange(frame, tabs.slice(index + 1), null);
        arrange(frame, tabs.slice(0, index + 1), panel);
      } else arrange(tablist, tabs, null);

      const layout = collapsed ? 'accordion' : vertical ? 'side' : `row ${host.overflow}`;
      frame.className = tabs.length ? `frame ${layout} ${host.placement} ${host.variant}` : '';
      bar.hidden = !tabs.length;
      track.hidden = collapsed;
      setAttributes(tablist, {
        'aria-label': host.label || null,
        'aria-orientation': vertical ? 'vertical' : 'horizontal',
      });
      setAttributes(panel, {
        part: tabs.length ? 'panel' : null,
        role: open && (collapsed ? 'region' : 'tabpanel'),
        'aria-labelledby': open && `tab-${index}`,
        // A panel with nothing to focus is a tab stop itself, so that a keyboard can reach its text.
        tabindex: open?.members.every((member) => !member.querySelector(FOCUSABLE)) ? 0 : null,
      });
      if (focused) (focused.isConnected ? focused : tabs[index])?.focus({ preventScroll: true });
    },

    measure() {
      const writes = selection.sections.map(
        ({ icon }, index) => icon && readIconStyle(icon, tabs[index]!.firstElementChild as HTMLElement),
      );
      return () => writes.forEach((write) => write?.());
    },
  };
}
