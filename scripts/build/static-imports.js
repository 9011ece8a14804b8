import MagicString from 'magic-string';

/** A self-contained script has nothing to fetch, so each `import()` becomes a plain import, with no machinery. */
export const staticImports = () => ({
  name: 'static-imports',
  transform(code, id) {
    if (!id.endsWith('.ts') || !code.includes('import(')) return null;
    const result = new MagicString(code);
    result.replace(/\bimport\((["'][^"']+["'])\)/g, (_, address, offset) => {
      result.append(`\nimport * as imported${offset} from ${address};`);
      return `Promise.resolve(imported${offset})`;
    });
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
});
