// What a test page is made of, in Node and in a browser.
export const documentOf = (body, head) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>${body}</body></html>`;

const TYPES = { js: 'text/javascript', css: 'text/css', json: 'application/json', xml: 'text/xml' };

export const contentTypeOf = (pathname) => TYPES[pathname.split('.').pop()] ?? 'text/html; charset=utf-8';
