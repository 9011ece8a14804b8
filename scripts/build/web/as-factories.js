// Rewrites ES modules as classic scripts, which need no CORS header and work where the loader is inline.
// src/loader/manifest.ts describes the function that each part hands over.
import MagicString from 'magic-string';
import { nodesIn } from '../syntax-tree.js';

const dynamicImports = (node) => [...nodesIn(node)].filter(({ type }) => type === 'ImportExpression');

/** Only other parts' imports read such a file's exports, and they can do so by place, which is shorter. */
const givesList = ({ fileName, isEntry, isDynamicEntry }) =>
  fileName === 'loader.js' || !(isEntry || isDynamicEntry);

/** @param indexOf Gives the place in the manifest of the part in a file, and nothing for the loader. */
export const asFactories = (indexOf) => ({
  name: 'as-factories',
  renderChunk: {
    order: 'post',
    handler(code, chunk, _, { chunks }) {
      const { fileName } = chunk;
      const program = this.parse(code);
      const result = new MagicString(code);
      const locals = new Map();
      for (const { type, start, end, specifiers, source, declaration } of program.body) {
        if (type === 'ImportDeclaration') {
          const from = chunks[source.value.replace('./', '')];
          const keyOf = ({ name }) => (givesList(from) ? from.exports.indexOf(name) : name);
          const names = specifiers.map(({ imported, local }) => `${keyOf(imported)}: ${local.name}`);
          const exported = `$imported(${indexOf(source.value) ?? ''});`;
          result.update(start, end, names.length ? `const { ${names} } = ${exported}` : exported);
        } else if (type === 'ExportNamedDeclaration' && !declaration && !source) {
          for (const { exported, local } of specifiers) locals.set(exported.name, local.name);
          result.remove(start, end);
        } else if (type.startsWith('Export'))
          this.error(`${fileName} has an export that cannot be rewritten.`);
      }
      for (const { start, end, source } of dynamicImports(program))
        result.update(start, end, `$fetched(${indexOf(source.value) ?? ''})`);

      const exports = givesList(chunk)
        ? `[${chunk.exports.map((name) => locals.get(name))}]`
        : `({ ${[...locals].map((pair) => pair.join(': '))} })`;
      if (fileName === 'loader.js') {
        result.replace('SIDECODE_EXPORTS', exports).prepend('(() => { "use strict";').append('\n})();');
      } else {
        result.prepend('document.currentScript.factory = ($imported, $fetched) => { "use strict";');
        result.append(`\nreturn ${exports} };`);
      }
      return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
    },
  },
});
