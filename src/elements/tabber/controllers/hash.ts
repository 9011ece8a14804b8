import type { Context, Controller } from '../controller.js';
import { keyOf } from '../selection.js';

/** `hash`: writes the open tab into the URL, and follows Back and Forward. */
export function hash({ host, selection }: Context): Controller {
  /** The open tab and the scroll position at each hash, which may name no tab of this tabber. */
  const visits = new Map<string, { key: string; top: number }>();
  let top: number | undefined;

  function follow(): void {
    const visit = visits.get(location.hash);
    const index = selection.where((section) => (visit ? keyOf(section) === visit.key : !location.hash));
    if (!host.hash || index === selection.index) return;
    // Going from tab to tab should not scroll, but a browser may jump to the hash.
    if (selection.choose(index, 'reveal')) top = visit?.top;
  }

  return {
    // This comes before `hashchange`, which would scroll to a tab that was still closed.
    connect: (listen) => listen(window, 'popstate', follow),

    change(cause, previous) {
      const { id } = selection.open!.widget;
      if (!host.hash || !id || cause !== 'request') return;
      const url = new URL(location.href);
      url.hash = encodeURIComponent(id);
      if (previous && !visits.has(location.hash))
        visits.set(location.hash, { key: keyOf(previous), top: scrollY });
      visits.set(url.hash, { key: id, top: scrollY });
      // Unlike setting `location.hash`, this does not scroll.
      if (url.hash !== location.hash) history.pushState(history.state, '', url);
    },

    measure() {
      const options = { top, behavior: 'instant' } as const;
      top = undefined;
      if (options.top !== undefined) return () => scrollTo(options);
    },
  };
}
