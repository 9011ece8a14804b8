import type { AnyDefinition } from '../shortcode/index.js';
import { elseTag, ifTag } from './conditions.js';
import { contact } from './contact.js';
import { date, year } from './date.js';
import { accordion, column, columns, item, tab, tabs, toggle } from './layout.js';
import { caption, wpCaption } from './media/caption.js';
import { gallery } from './media/gallery.js';
import { iframe, map } from './media/pages.js';
import { audio, embed, video } from './media/players.js';
import { playlist } from './media/playlist.js';
import { nextpage, paginate } from './paginate.js';
import { siteTags } from './site/index.js';
import { box, button, code, dropcap, highlight, kbd, notice, quote } from './text.js';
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
