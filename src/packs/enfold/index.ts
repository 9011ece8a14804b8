// Enfold's Avia Layout Builder.
import type { Pack } from '../../shortcode/index.js';
import { folding } from './folding.js';
import { media } from './media.js';
import { structure } from './structure.js';

export const enfold: Pack = { ...structure, ...folding, ...media };
