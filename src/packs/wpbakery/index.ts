// WPBakery Page Builder, once Visual Composer.
import type { Pack } from '../../shortcode/index.js';
import { folding } from './folding.js';
import { media } from './media.js';
import { structure } from './structure.js';
import { widgets } from './widgets.js';

export const wpbakery: Pack = { ...structure, ...folding, ...media, ...widgets };
