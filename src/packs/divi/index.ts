// The Divi Builder, up to version 4.
import type { Pack } from '../../shortcode/index.js';
import { folding } from './folding.js';
import { media } from './media.js';
import { structure } from './structure.js';

export const divi: Pack = { ...structure, ...folding, ...media };
