import path from 'node:path';

/** Gives the tabber and the widget a stand-in for Lit's base class. */
export const leanElement = () => ({
  name: 'lean-element',
  enforce: 'pre',
  config: () => ({ define: { SIDECODE_HAS_LIT: false } }),
  resolveId: (id, importer) =>
    id === 'lit' && /\/elements\/(tabber|widget)\//.test(importer)
      ? path.resolve('src/elements/lean-element.ts')
      : null,
});
