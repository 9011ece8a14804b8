// Shortcodes Ultimate.
import type { Pack } from '../../shortcode/index.js';
import { qrcode } from '../extras/qrcode.js';
import { like } from '../shared/index.js';
import { layout } from './layout.js';
import { media } from './media.js';
import { scheduler } from './scheduler.js';
import { site } from './site.js';
import { tables } from './tables.js';
import { text } from './text.js';

const tags: Pack = {
  ...layout,
  ...text,
  ...media,
  ...tables,
  ...site,
  su_scheduler: scheduler,
  su_qrcode: like(qrcode),
};

/** WordPress cannot nest a tag in itself, so the plugin has the inner one written `[_su_box]…[_/su_box]`. */
const NESTED = 'su_box su_column su_list su_note su_pullquote su_quote su_row su_spoiler'.split(' ');

export const su: Pack = { ...tags, ...Object.fromEntries(NESTED.map((name) => [`_${name}`, tags[name]!])) };
