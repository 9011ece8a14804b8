// The players behind the many forms of a YouTube or Vimeo address.
import type { Markup } from '../../markup/index.js';
import { frame, loadOnClick, resolve, type FrameAttrs } from './frame.js';

const YOUTUBE = /^(?:https?:)?(?:\/\/)?(?:\w+\.)?youtu(?:\.be|be(?:-nocookie)?\.com)\//i;
const VIMEO = /^(?:https?:)?(?:\/\/)?(?:\w+\.)?vimeo\.com\//i;
const PLAYERS = /^https:\/\/(?:www\.youtube-nocookie\.com\/embed|player\.vimeo\.com\/video)\//;

/** Where to start, from `t=90`, `t=1m30s` or `start=90` in the query or the hash. */
function startOf(address: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /[?&#](?:t|start)=(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(address) ?? [];
  return +hours * 3600 + +minutes * 60 + +seconds;
}

function youtube({ host, pathname, searchParams }: URL, start: number): string | undefined {
  // Only the short host has an id first. On the others, that is a channel's name.
  const path = /(?:\.be|\/(?:embed|shorts|live|v|e))\/([\w-]+)/.exec(host + pathname)?.[1];
  const list = searchParams.get('list');
  const id = searchParams.get('v') ?? (pathname.startsWith('/playlist') ? 'videoseries' : path);
  // A video's id has 11 characters, and so has the word that stands for a whole list.
  if (!/^[\w-]{11}$/.test(id ?? '')) return undefined;
  const query = new URLSearchParams({ ...(list && { list }), ...(start && { start: `${start}` }) });
  return `https://www.youtube-nocookie.com/embed/${id}?${query.toString()}`;
}

function vimeo({ pathname, searchParams }: URL, start: number): string | undefined {
  const [, id, key = searchParams.get('h')] =
    /^(?:.*\/videos?|\/(?:channels|ondemand)\/[^/]+)?\/(\d+)(?:\/(\w+))?\/?$/.exec(pathname) ?? [];
  // The key opens an unlisted video.
  const query = new URLSearchParams({ dnt: '1', ...(key && { h: key }) });
  return id && `https://player.vimeo.com/video/${id}?${query.toString()}${start ? `#t=${start}s` : ''}`;
}

/** The frame for a video of YouTube or Vimeo. Nothing for any other address. */
export function hostedVideo(address: string, attrs: FrameAttrs): Markup | undefined {
  const isYoutube = YOUTUBE.test(address);
  if (!isYoutube && !VIMEO.test(address)) return undefined;
  const link = address.replace(/^(?:https?:)?(?:\/\/)?/i, 'https://');
  const src = (isYoutube ? youtube : vimeo)(resolve(link), startOf(link));
  const name = isYoutube ? 'YouTube' : 'Vimeo';
  return src ? frame(src, attrs, { name, link }, src.replace('?', '?autoplay=1&')) : undefined;
}

export const loadVideoOnClick = (element: HTMLElement): void => loadOnClick(element, PLAYERS);
