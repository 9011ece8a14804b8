// Two minifiers in a row: Terser inlines more, and Oxc picks names that compress better.
import { minify } from 'terser';
import { TARGETS } from './browsers.js';

/** The first step, as a plugin. */
export const compress = () => ({
  name: 'compress',
  renderChunk: {
    order: 'post',
    async handler(code) {
      const options = { ecma: 2020, compress: { passes: 3 }, mangle: false, sourceMap: { asObject: true } };
      const { code: compressed, map } = await minify(code, options);
      return { code: compressed, map };
    },
  },
  // Oxc writes this character as it is, which makes a text file look binary.
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) file.code &&= file.code.replaceAll('\0', '\\x00');
  },
});

/** The second step, as the bundler's option. The output is pure ASCII, so that a page's encoding does not matter. */
export const MINIFY = {
  compress: { target: TARGETS },
  mangle: true,
  codegen: { removeWhitespace: true, asciiOnly: true, legalComments: 'none' },
};
