// The last steps of every script. There are two minifiers: Terser inlines more, and Oxc's names compress better.
import { minify } from 'terser';
import { minifySync } from 'vite';
import { TARGETS } from './browsers.js';
import { narrowScopes } from './narrow-scopes.js';
import { shortNames } from './private-names.js';
import { renameForGzip } from './rename/index.js';

async function compress(code) {
  return minify(code, {
    ecma: 2020,
    // Oxc joins the declarations, once they are in their blocks.
    compress: { passes: 2, join_vars: false, keep_fargs: false, unsafe_arrows: true },
    ...shortNames(code),
    sourceMap: { asObject: true },
  });
}

function mangle(code, { fileName }) {
  const { errors, ...result } = minifySync(fileName, code, {
    compress: { target: TARGETS },
    // Pure ASCII, so that a page's encoding does not matter.
    codegen: { removeWhitespace: true, asciiOnly: true },
    sourcemap: true,
  });
  if (errors.length) throw new Error(`${fileName}: ${errors[0].message}`);
  // Oxc writes this character as it is, which makes a text file look binary.
  return { code: result.code.replaceAll('\0', '\\x00'), map: result.map };
}

/** As plugins. The bundler's own `minify` must be off. */
export const minifiers = () =>
  [compress, narrowScopes, mangle, renameForGzip].map((handler) => ({
    name: handler.name,
    renderChunk: { order: 'post', handler },
  }));
