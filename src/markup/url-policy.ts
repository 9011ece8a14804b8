// Browsers skip some of these in a scheme. Skipping them all refuses every spelling.
const UNSEEN = /[\s\p{Cc}\p{Cf}]+/gu;
const RUNS_CODE = /^(?:javascript:|vbscript:|data:(?!image\/(?:a?png|avif|bmp|gif|jpe?g|webp)[;,]))/i;

/** False for `javascript:`, `vbscript:` and any `data:` other than a raster image. */
export const isSafeUrl = (url: string): boolean =>
  !url.includes(':') || !RUNS_CODE.test(url.replace(UNSEEN, ''));
