// A web site that a test writes. Its requests come here from runner/sites.js.
import { contentTypeOf } from '../markup.js';
import { sleep } from '../assert.js';
import { afterThisTest } from './run.js';

function toBase64(chunk) {
  const bytes = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** The usual methods of Node's `ServerResponse`. `prepare` may change the headers, and gives the first chunk. */
function responseOf(send, pathname, prepare) {
  const headers = { 'content-type': contentTypeOf(pathname), 'cache-control': 'no-store' };
  let hasStarted = false;
  const response = {
    statusCode: 200,
    setHeader: (name, value) => ((headers[name.toLowerCase()] = value), response),
    writeHead(status, more = {}) {
      response.statusCode = status;
      for (const [name, value] of Object.entries(more)) response.setHeader(name, value);
      return response;
    },
    write(chunk) {
      const bytes = toBase64(hasStarted ? chunk : prepare(chunk, headers));
      if (!hasStarted) send({ action: 'head', status: response.statusCode, headers });
      hasStarted = true;
      send({ action: 'write', bytes });
    },
    end(chunk = '') {
      response.write(chunk);
      send({ action: 'end' });
    },
    destroy: () => send({ action: 'destroy' }),
  };
  return response;
}

async function answer(route, request, response) {
  if (typeof route === 'function') return route(request, response);
  if (typeof route === 'string' || ArrayBuffer.isView(route)) return response.end(route);
  const { status = 200, headers, body, delay = 0 } = route;
  await sleep(delay);
  return response.writeHead(status, headers).end(body);
}

/**
 * Opens a site for the length of this test. Paths that start with `/__` are the kit's, and stay out of `requests`.
 * `prepare(request, chunk, headers)` gives the first chunk of each response.
 */
export async function openSite(routes, { hasOwnOrigin, prepare = (_, chunk) => chunk }) {
  const socket = new WebSocket(`ws://${location.host}/wds`);
  const requests = [];
  afterThisTest(() => socket.close());

  function onRequest({ id, request, demo }) {
    const send = (message) => {
      if (socket.readyState === WebSocket.OPEN)
        socket.send(JSON.stringify({ type: 'site-response', id, ...message }));
    };
    const [pathname] = request.url.split('?');
    if (!/^\/(__|favicon\.ico)/.test(pathname)) requests.push(request.url);
    const route = routes[pathname] ?? demo;
    if (route === undefined) return send({ action: 'file' });
    return answer(
      route,
      request,
      responseOf(send, pathname, (chunk, headers) => prepare(request, chunk, headers)),
    );
  }

  const { origin = location.origin } = await new Promise((resolve, reject) => {
    socket.onerror = () => reject(new Error('The runner did not open a site.'));
    socket.onopen = () => socket.send(JSON.stringify({ type: 'site-open', hasOwnOrigin }));
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      if (message.type === 'site-opened') resolve(message);
      if (message.type === 'site-request') onRequest(message);
    };
  });
  return { origin, requests, routes };
}

/** Starts a second site, on another origin than the page's. Gives its `origin` and the `requests` that it has had. */
export const serve = (routes = {}) => openSite(routes, { hasOwnOrigin: true });
