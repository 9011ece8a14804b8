// Avada's Fusion Builder.
import type { Pack } from '../../shortcode/index.js';
import { structure } from './structure.js';

export const avada: Pack = { ...structure };
