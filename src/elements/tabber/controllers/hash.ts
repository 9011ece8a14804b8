import type { Context, Controller } from '../controller.js';
import { keyOf } from '../selection.js';

/** `hash`: writes the open tab into the URL, and follows Back and Forward. */
export function hash({ host, selection }: Context): Controller {
  /** The tab that was open at each hash, including those that name no tab of this tabber. */
  const openAt = new Map<string, string>();

  return {
    connect(listen) {
      // This comes before `hashchange`, which would scroll to a tab that was still closed.
      listen(window, 'popstate', () => {
        const key = openAt.get(location.hash);
        const index = selection.where((section) => (key ? keyOf(section) === key : !location.hash));
        if (host.hash) selection.choose(index, 'reveal');
      });
    },

    change(cause, previous) {
      const id = selection.open!.widget.id;
      if (!host.hash || !id || cause !== 'request') return;
      if (previous && !openAt.has(location.hash)) openAt.set(location.hash, keyOf(previous));
      const url = new URL(location.href);
      url.hash = encodeURIComponent(id);
      openAt.set(url.hash, id);
      // Unlike setting `location.hash`, this does not scroll.
      if (url.hash !== location.hash) history.pushState(history.state, '', url);
    },
  };
}
