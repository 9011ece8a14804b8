// The entries that need no DOM: package.e2e.js type-checks this without the DOM's types.
import { library } from 'sidecode/library';
import { defineShortcode, html, Shortcodes } from 'sidecode/shortcode';
import { doShortcode } from 'sidecode/wordpress';

const codes = new Shortcodes();
for (const [tag, definition] of Object.entries(library)) codes.add(tag, definition);

codes.add(
  'sizes',
  defineShortcode({
    attrs: {
      size: { options: ['s', 'l'], default: 's' },
      ids: { type: 'list', required: true },
      open: { type: 'boolean' },
    },
    render({ size, ids, open, other }, content) {
      const typed: ['s' | 'l', string[], boolean | undefined, string | undefined] = [size, ids, open, other];
      // @ts-expect-error Without a default it may be missing.
      const isOpen: boolean = open;
      return html`${typed.length} ${isOpen} ${content?.text}`;
    },
  }),
);

export const output: string = codes.expand(doShortcode('[sizes ids=1]'));
