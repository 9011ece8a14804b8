// Stands in for shortcode/optional.ts in the scripts. The loader fills it in as its parts come.
import type { Optional } from '../shortcode/optional.js';

export const optional: Optional = {};
