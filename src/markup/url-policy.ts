import { replaceEach } from './text-builder.js';
import { Denial } from './trust.js';

// Browsers skip some of these in a scheme. Skipping them all refuses every spelling.
const UNSEEN = /[\s\p{Cc}\p{Cf}]+/gu;
const RUNS_CODE = /^(?:javascript:|vbscript:|data:(?!image\/(?:a?png|avif|bmp|gif|jpe?g|webp)[;,]))/i;
/** Wider than a browser's idea of a scheme, so that an entity which is not decoded here cannot hide one. */
const SCHEME = /^([^/?#:]*):/;
/** The schemes that WordPress lets an Author use. */
const FOR_AUTHORS =
  /^(?:https?|ftps?|mailto|news|irc[6s]?|gopher|nntp|feed|telnet|mms|rtsp|sms|svn|tel|fax|xmpp|webcal|urn)$/i;

const asSeen = (url: string) => replaceEach(url, UNSEEN, () => '');

/** Empty if it has none. */
export const schemeOf = (url: string): string => asSeen(SCHEME.exec(url)?.[1] ?? '');

/** Throws if `url` has a scheme that an author with limited trust may not use. */
export function checkScheme(url: string): void {
  const scheme = schemeOf(url);
  if (scheme && !FOR_AUTHORS.test(scheme))
    throw new Denial(`a URL that starts with "${scheme.slice(0, 80)}:"`);
}

/** False for `javascript:`, `vbscript:` and any `data:` other than a raster image. */
export const isSafeUrl = (url: string): boolean => !url.includes(':') || !RUNS_CODE.test(asSeen(url));
