/** The output is pure ASCII, so that a page's encoding does not matter. */
export const TERSER_OPTIONS = {
  ecma: 2020,
  // No function of ours or of Lit's is called with `new`, so any that has no `this` may become an arrow.
  compress: { passes: 3, unsafe_arrows: true, unsafe_methods: true },
  format: { ascii_only: true, comments: false },
};
