import type { Context, Controller } from '../controller.js';
import { isRightToLeft } from '../../../dom/elements.js';

/** Opens tabs by click, key and hover, and keeps the strip to one tab stop. */
export function activation(context: Context): Controller {
  const { host, selection, view } = context;
  const { frame, tablist, tabs } = view;
  let hovered = -1;

  // A nested tabber's events pass through this frame too, but never from one of these tabs.
  const indexOf = (event: Event) => tabs.findIndex((tab) => tab.contains(event.target as Node));

  function destination(key: string, from: number): number | undefined {
    if (key === 'Home') return selection.beside(-1, 1);
    if (key === 'End') return selection.beside(0, -1);
    const horizontal = isRightToLeft(host) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const [back, forward] = frame.matches('.row') ? horizontal : ['ArrowUp', 'ArrowDown'];
    if (key === back || key === forward) return selection.beside(from, key === back ? -1 : 1);
  }

  function setTabStop(stop: number): void {
    if (!context.collapsed) tabs.forEach((tab, index) => (tab.tabIndex = index === stop ? 0 : -1));
  }

  frame.addEventListener('click', (event) => selection.choose(indexOf(event)));

  frame.addEventListener('keydown', (event) => {
    const from = indexOf(event);
    if (from < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const to = destination(event.key, from) ?? -1;
    const tab = tabs[to];
    if (!tab) return;
    event.preventDefault();
    // A tab that went into the menu has to come out before it can take focus.
    tab.classList.remove('spilled');
    tab.focus({ preventScroll: !context.collapsed });
    if (host.activation !== 'manual' && !context.collapsed) selection.choose(to);
  });

  // Not `pointerover`, which also fires when the strip scrolls under a pointer at rest.
  tablist.addEventListener('pointermove', (event) => {
    if (host.activation !== 'hover' || event.pointerType === 'touch' || indexOf(event) === hovered) return;
    hovered = indexOf(event);
    selection.choose(hovered);
  });
  tablist.addEventListener('pointerleave', () => (hovered = -1));

  tablist.addEventListener('focusout', () => setTabStop(selection.index));
  tablist.addEventListener('focusin', () => {
    followFocus();
    context.remeasure();
  });

  function followFocus(): void {
    const focused = tabs.indexOf(host.shadowRoot!.activeElement as HTMLButtonElement);
    if (focused >= 0) setTabStop(focused);
  }

  return { render: followFocus };
}
