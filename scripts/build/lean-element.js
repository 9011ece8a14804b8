import path from 'node:path';

/** Gives the tabber a stand-in for Lit's base class, in a build where nothing else on the page may need Lit. */
export const leanElement = () => ({
  name: 'lean-element',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === 'lit' && importer?.endsWith('/elements/tabber/tabber.ts')
      ? path.resolve('src/elements/tabber/lean-element.ts')
      : null,
});
