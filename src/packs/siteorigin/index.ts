// SiteOrigin Page Builder, which leaves its rows as HTML, and each widget as a tag round a hidden field.
import type { Pack } from '../../shortcode/index.js';
import { widget } from './widget.js';

export const siteorigin: Pack = { siteorigin_widget: widget };
