// Kinds that the library lacks. The other packs map onto these too.
import type { Pack } from '../../shortcode/index.js';
import { carousel } from './carousel.js';
import { divider } from './divider.js';
import { footnote, footnotes } from './footnotes.js';
import { heading } from './heading.js';
import { label } from './label.js';
import { lightbox } from './lightbox.js';
import { qrcode } from './qrcode.js';
import { spacer } from './spacer.js';
import { table } from './table.js';
import { toc } from './toc.js';
import { tooltip } from './tooltip.js';

export const extras: Pack = {
  tooltip,
  carousel,
  lightbox,
  table,
  footnote,
  footnotes,
  toc,
  heading,
  divider,
  spacer,
  label,
  qrcode,
};
