// Rewrites ES modules as classic scripts, which need no CORS header and work where the loader is inline.
// src/loader/manifest.ts describes the function that each part hands over.
import MagicString from 'magic-string';
import { nodesIn } from '../syntax-tree.js';

const dynamicImports = (node) => [...nodesIn(node)].filter(({ type }) => type === 'ImportExpression');

/** @param indexOf Gives the place in the manifest of the part in a file, and nothing for the loader. */
export const asFactories = (indexOf) => ({
  name: 'as-factories',
  renderChunk: {
    order: 'post',
    handler(code, { fileName }) {
      const program = this.parse(code);
      const result = new MagicString(code);
      const exports = [];
      for (const { type, start, end, specifiers, source, declaration } of program.body) {
        if (type === 'ImportDeclaration') {
          const names = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`);
          const exported = `$imported(${indexOf(source.value) ?? ''});`;
          result.update(start, end, names.length ? `const { ${names} } = ${exported}` : exported);
        } else if (type === 'ExportNamedDeclaration' && !declaration && !source) {
          exports.push(...specifiers.map(({ exported, local }) => `${exported.name}: ${local.name}`));
          result.remove(start, end);
        } else if (type.startsWith('Export'))
          this.error(`${fileName} has an export that cannot be rewritten.`);
      }
      for (const { start, end, source } of dynamicImports(program))
        result.update(start, end, `$fetched(${indexOf(source.value) ?? ''})`);

      if (fileName === 'loader.js') {
        result
          .replace('SIDECODE_EXPORTS', `({ ${exports} })`)
          .prepend('(() => { "use strict";')
          .append('\n})();');
      } else {
        result.prepend('document.currentScript.factory = ($imported, $fetched) => { "use strict";');
        result.append(`\nreturn { ${exports} } };`);
      }
      return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
    },
  },
});
