import type { Pack } from '../shortcode/index.js';

/** Where two packs have one tag, the later wins. */
const all: Pack[] = [];

/** Every pack, as one. */
export const packs: Pack = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ all.flatMap(Object.entries<Pack[string]>),
);
