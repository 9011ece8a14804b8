import type { Pack } from '../shortcode/index.js';
import { classic } from './classic/index.js';
import { extras } from './extras/index.js';
import { plugins } from './plugins/index.js';
import { su } from './su/index.js';
import { wpcom } from './wpcom/index.js';

export { classic, extras, plugins, su, wpcom };

/** Where two packs have one tag, the later wins. */
const all: Pack[] = [extras, wpcom, su, classic, plugins];

/** Every pack, as one. */
export const packs: Pack = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ all.flatMap(Object.entries<Pack[string]>),
);
