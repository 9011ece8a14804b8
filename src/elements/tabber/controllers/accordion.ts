import type { Context, Controller } from '../controller.js';

/** `collapse`: decides between tabs and an accordion, by the tabber's own width. */
export function accordion(context: Context): Controller {
  const { host } = context;
  return {
    measure() {
      const width = host.offsetWidth;
      const collapsed = width < host.collapse;
      // With no width it is not rendered, and there is nothing to decide by.
      if (!width || collapsed === context.collapsed) return;
      return () => {
        context.collapsed = collapsed;
        context.render();
      };
    },
  };
}
