/** The version in package.json, filled in by the build. */
declare const SIDECODE_VERSION: string;
/** False in the scripts whose elements have a lean base in place of Lit's. */
declare const SIDECODE_HAS_LIT: boolean;

declare module '*.css?inline' {
  const css: string;
  export default css;
}
