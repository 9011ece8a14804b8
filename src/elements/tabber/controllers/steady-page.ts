import type { Context, Controller } from '../controller.js';

/** Keeps the page still when a shorter panel opens. */
export function steadyPage(context: Context): Controller {
  const { frame, tabs } = context.view;
  let header: Element | undefined;

  return {
    change(cause) {
      // Near the end of a page, as in a footer, a page that got shorter would have to scroll back.
      const roomBelow = document.documentElement.scrollHeight - innerHeight - scrollY;
      const needed = scrollY && frame.offsetHeight - roomBelow;
      frame.style.minHeight = needed > 0 ? `${needed}px` : '';
      if (context.collapsed && cause === 'request') header = tabs[context.selection.index];
    },

    measure() {
      // In an accordion, a long panel that closes above a pressed header can carry it out of the window.
      const pressed = header?.matches(':focus') && header;
      header = undefined;
      if (pressed) return () => pressed.scrollIntoView({ block: 'nearest' });
    },
  };
}
