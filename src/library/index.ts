import type { AnyDefinition } from '../shortcode/index.js';
import { elseTag, ifTag } from './conditions.js';
import { contact } from './contact.js';
import { date, year } from './date.js';
import { accordion, item, toggle } from './layout/accordion.js';
import { column, columns } from './layout/columns.js';
import { tab, tabs } from './layout/tabs.js';
import { caption, wpCaption } from './media/caption.js';
import { gallery } from './media/gallery.js';
import { iframe, map } from './media/pages.js';
import { audio, embed, video } from './media/players.js';
import { playlist } from './media/playlist.js';
import { nextpage, paginate } from './paginate.js';
import { siteTags } from './site/index.js';
import { button } from './text/button.js';
import { box, notice } from './text/cards.js';
import { code, quote } from './text/quotations.js';
import { dropcap, highlight, kbd } from './text/inline.js';
import { page, share } from './this-page.js';

/** Every built-in shortcode, by tag. */
export const library: Readonly<Record<string, AnyDefinition>> = {
  ...siteTags,
  tabs,
  tab,
  accordion,
  item,
  toggle,
  columns,
  column,
  button,
  notice,
  box,
  quote,
  highlight,
  kbd,
  dropcap,
  code,
  caption,
  wp_caption: wpCaption,
  gallery,
  audio,
  video,
  playlist,
  embed,
  iframe,
  map,
  date,
  year,
  page,
  share,
  if: ifTag,
  else: elseTag,
  paginate,
  nextpage,
  contact,
};
