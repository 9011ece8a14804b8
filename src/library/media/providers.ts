// The players behind the many forms of a YouTube or Vimeo address.
import type { Markup } from '../../markup/index.js';
import { frame, loadOnClick, resolve, type FrameAttrs } from './frame.js';

const YOUTUBE = /^(?:https?:)?(?:\/\/)?(?:\w+\.)?youtu(?:\.be|be(?:-nocookie)?\.com)\//i;
const VIMEO = /^(?:https?:)?(?:\/\/)?(?:\w+\.)?vimeo\.com\//i;
const PLAYERS =
  /^https:\/\/(?:www\.youtube-nocookie\.com\/embed|player\.vimeo\.com\/video|vimeo\.com\/\w+\/\d+\/embed)[/?]/;

interface Playback {
  readonly loop: boolean;
  readonly muted: boolean;
}

/** Where to start, from `t=90`, `t=1m30s` or `start=90` in the query or the hash. */
function startOf({ href }: URL): number {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /[?&#](?:t|start|time_continue)=(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(href) ?? [];
  return +hours * 3600 + +minutes * 60 + +seconds;
}

/** A query of those parameters that have a value. */
const queryOf = (parameters: Record<string, string | number | null | undefined>) =>
  new URLSearchParams(Object.entries(parameters).filter(([, value]) => value) as string[][]).toString();

function youtube(url: URL, { loop, muted }: Playback): string | undefined {
  const given = (name: string) => url.searchParams.get(name);
  const channel = /^\/channel\/([\w-]+)\/live/.exec(url.pathname)?.[1] ?? given('channel');
  // Watch Later and the liked videos are lists that only their owner can open.
  const list = given('list')?.replace(/^(?:WL|L[LM])$/, '');
  // Only the short host has an id first. On the others, that is a channel's name.
  const inPath = /(?:\.be|\/(?:embed|shorts|live|watch|v|e))\/([\w-]+)/.exec(url.host + url.pathname)?.[1];
  // A video's id has 11 characters, and so have the words that stand for a channel's stream and for a whole list.
  const id = /^[\w-]{11}(?![\w-])/.exec(
    given('v') ?? inPath ?? (channel ? 'live_stream' : list ? 'videoseries' : ''),
  )?.[0];
  const loops = loop || given('loop') === '1';
  const query = queryOf({
    listType: given('listType'),
    list,
    channel,
    start: startOf(url),
    end: given('end'),
    mute: +muted || given('mute'),
    loop: +loops,
    // The player loops only a list, so a single video is made a list of one.
    playlist: given('playlist') ?? (loops && !list ? id : null),
  });
  return id && `https://www.youtube-nocookie.com/embed/${id}?${query}`;
}

function vimeo(url: URL, { loop, muted }: Playback): string | undefined {
  const given = (name: string) => url.searchParams.get(name);
  const [, id, key = given('h')] =
    /^(?:.*\/videos?|\/(?:channels|ondemand)\/[^/]+)?\/(\d+)(?:\/(\w+))?\/?$/.exec(url.pathname) ?? [];
  // The key opens an unlisted video.
  const query = queryOf({ dnt: 1, h: key, loop: +loop || given('loop'), muted: +muted || given('muted') });
  const start = startOf(url);
  if (id) return `https://player.vimeo.com/video/${id}?${query}${start ? `#t=${start}s` : ''}`;
  // Live events and whole showcases, which were once called albums, have players of their own.
  const [, whole, hash = ''] =
    /^\/((?:event|showcase|album)\/\d+)(?:\/embed)?(\/\w+)?\/?$/.exec(url.pathname) ?? [];
  return whole && `https://vimeo.com/${whole.replace('album', 'showcase')}/embed${hash}?${query}`;
}

/** The frame for a video of YouTube or Vimeo. Nothing for any other address. */
export function hostedVideo(address: string, attrs: FrameAttrs, playback: Playback): Markup | undefined {
  const isYoutube = YOUTUBE.test(address);
  if (!isYoutube && !VIMEO.test(address)) return undefined;
  const link = address.replace(/^(?:https?:)?(?:\/\/)?/i, 'https://');
  const src = (isYoutube ? youtube : vimeo)(resolve(link), playback);
  const name = isYoutube ? 'YouTube' : 'Vimeo';
  return src ? frame(src, attrs, { name, link }, src.replace('?', '?autoplay=1&')) : undefined;
}

export function loadVideoOnClick(element: HTMLElement): void {
  loadOnClick(element, PLAYERS);
  // A copy of a player that was clicked must not start by itself.
  const player = element.querySelector<HTMLIFrameElement>(':scope > [src*="?autoplay=1&"]');
  if (player) player.src = player.src.replace('autoplay=1&', '');
}
