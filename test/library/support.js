import { library } from 'sidecode/library';
import { Shortcodes } from 'sidecode/shortcode';
import { assert } from '../support/assert.js';

export const MEDIA = [
  {
    id: 201,
    url: '/pictures/mill.svg',
    pageUrl: '/mill/',
    title: 'Mill',
    caption: 'Flour & <sails>',
    mimeType: 'image/svg+xml',
    width: 600,
    height: 400,
    sizes: { thumbnail: { url: '/pictures/mill.svg?small', width: 150, height: 100 } },
  },
  { id: 202, url: '/pictures/creek.svg', title: 'Creek', mimeType: 'image/svg+xml', width: 400, height: 600 },
  { id: 203, url: '/pictures/geese.svg', title: 'Geese', alt: 'A skein', mimeType: 'image/svg+xml' },
  { id: 301, url: '/media/low-bell.wav', title: 'Low', artist: 'Bell', duration: 65, mimeType: 'audio/wav' },
  { id: 302, url: '/media/high-bell.wav', title: 'High', mimeType: 'audio/wav' },
  { id: 401, url: '/media/tide.webm', title: 'Tide', mimeType: 'video/webm', width: 480, height: 270 },
];

export const source = {
  media: async (ids) => ids.flatMap((id) => MEDIA.find((file) => `${file.id}` === id) ?? []),
};

/** A registry of all the built-ins, with the messages of its failures in `errors`. */
export function builtIns(options) {
  const errors = [];
  const codes = new Shortcodes({ onError: ({ message }) => errors.push(message), ...options });
  for (const [tag, definition] of Object.entries(library)) codes.add(tag, definition);
  return Object.assign(codes, { errors });
}

/** The HTML for a text in which nothing may fail. */
export async function expand(text) {
  const codes = builtIns({ source });
  const output = await codes.expandAsync(text);
  assert.deepEqual(codes.errors, []);
  return output;
}

export const SITE = {
  sidecode: 1,
  posts: [{ id: 1, title: 'First', url: '/first/', date: '2024-03-01' }],
  pages: [{ id: 2, title: 'About', url: '/about/' }],
  menus: { main: [{ title: 'Home', url: '/' }] },
  media: MEDIA,
};
