// What a test's pages and routes are made of, in Node and in a browser.
import { sleep } from './assert.js';

export const documentOf = (body, head) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>${body}</body></html>`;

const TYPES = { js: 'text/javascript', css: 'text/css', json: 'application/json', xml: 'text/xml' };

export const contentTypeOf = (pathname) => TYPES[pathname.split('.').pop()] ?? 'text/html; charset=utf-8';

/** A route that sends its pieces 150 ms apart. */
export const inPieces =
  (...pieces) =>
  async (_, response) => {
    for (const piece of pieces) {
      response.write(piece);
      await sleep(150);
    }
    response.end();
  };
