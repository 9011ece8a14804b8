import { html } from '../../markup/index.js';
import { defineShortcode } from '../../shortcode/index.js';
import type { Media } from '../../sources/source.js';
import { markCurrent, onFollow } from '../dom.js';
import { styles } from './styles.js';
import { UPLOAD_ATTRS, uploads } from './uploads.js';

const ON = { type: 'boolean', default: true } as const;

const minutes = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${`${Math.floor(seconds % 60)}`.padStart(2, '0')}`;

const track = ({ url, title, artist, duration }: Media, artists: boolean) =>
  html`<li class="wp-playlist-item">
    <a href=${url}>${title || url}${artists && artist && ` – ${artist}`}</a>
    ${!!duration && minutes(duration)}
  </li>`;

function playInTurn(element: HTMLElement): void {
  const player = element.firstElementChild as HTMLMediaElement;
  const links = [...element.querySelectorAll('a')];
  let current = 0;

  function play(index: number): void {
    markCurrent(links, (current = index));
    player.src = links[index]!.href;
    // The player itself shows that it could not start.
    player.play().catch(() => {});
  }
  markCurrent(links, 0);
  onFollow(links, play);
  player.addEventListener('ended', () => links[current + 1] && play(current + 1));
}

export const playlist = defineShortcode({
  description: 'Audio or video files that play in turn.',
  example: '[playlist ids="301, 302"]',
  attrs: {
    ...UPLOAD_ATTRS,
    type: { options: ['audio', 'video'], default: 'audio' },
    tracklist: ON,
    tracknumbers: ON,
    artists: ON,
  },
  styles,
  render: (attrs, _, call) =>
    uploads(attrs, call, attrs.type).then((files) => {
      const { url, width = 16, height = 9 } = files[0]!;
      const style = attrs.style === 'dark' ? 'dark' : 'light';
      const player =
        attrs.type === 'audio'
          ? html`<audio class="sc-player" controls preload="none" src=${url}></audio>`
          : html`<video
              class="sc-player"
              controls
              preload="none"
              src=${url}
              style="aspect-ratio:${width}/${height}"
            ></video>`;
      return html`<div class="sc-playlist sc-card wp-playlist wp-${attrs.type}-playlist wp-playlist-${style}">
        ${player}
        <ol ?hidden=${!attrs.tracklist} style="list-style:${attrs.tracknumbers ? null : 'none'}">
          ${files.map((file) => track(file, attrs.artists))}
        </ol>
      </div>`;
    }),
  setup: playInTurn,
});
