/** The version in package.json, filled in by the build. */
declare const SIDECODE_VERSION: string;

declare module '*.css?inline' {
  const css: string;
  export default css;
}
