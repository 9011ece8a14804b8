// A whole page in a frame that fills the top left of the runner's window.
import { setViewport } from '@web/test-runner-commands';
import { assert, eventually } from '../assert.js';
import { keyboard, mouse } from './input.js';
import { Locator } from './locator.js';
import { innerTextOf } from './queries.js';
import { afterThisTest, documentWith } from './run.js';
import { openSite } from './site.js';

const VIEWPORT = { width: 1280, height: 720 };
const CSP = 'content-security-policy';

/** The engines refuse other hosts in any case. This policy lets the page tell what it asked for. */
const ONLY_LOOPBACK = "default-src http://127.0.0.1:* data: blob: 'unsafe-inline' 'unsafe-eval'";

/**
 * Runs in the page before all else. The observer must be the page's own: Chromium gives a node the prototypes of the
 * window whose script sees it first, and `instanceof` would then fail in the page.
 */
const firstScript = (before = '') => `
  document.currentScript.remove();
  if (window.frameElement?.watch) {
    const onNewNode = frameElement.watch(window, (url) => import(url));
    new MutationObserver((records) => records.forEach(({ addedNodes }) => addedNodes.forEach(onNewNode)))
      .observe(document, { childList: true, subtree: true });
    ${typeof before === 'function' ? `(${before})()` : before}
  }`;

/** Gives a value of the page's realm as one of the test's, if it is plain data. */
function copied(value) {
  try {
    return structuredClone(value);
  } catch {
    return value;
  }
}

function forgetVisitor() {
  localStorage.clear();
  sessionStorage.clear();
  for (const cookie of document.cookie.split('; ')) document.cookie = `${cookie}; max-age=0; path=/`;
}

/** The window must hold all of the frame, for the pointer and for `IntersectionObserver`. */
async function fitWindow({ width, height }) {
  const size = { width: Math.max(width, VIEWPORT.width), height: Math.max(height, VIEWPORT.height) + 1 };
  const fits = () => innerWidth === size.width && innerHeight === size.height;
  if (!fits()) await setViewport(size);
  await eventually(() => assert.ok(fits(), `The window is ${innerWidth} by ${innerHeight}.`));
}

let current;

class Page {
  keyboard = keyboard;
  mouse = mouse;
  /** What the page wrote to the console, and what its own Content Security Policy refused. */
  messages = [];
  /** The addresses on other hosts that it asked for, in vain. */
  outside = [];
  /** Its uncaught errors. Any that are left here fail the test. */
  uncaught = [];

  #frame = Object.assign(document.createElement('iframe'), { title: 'The page under test' });
  #errors = [];
  #documents = 0;
  #partsInFlight = 0;
  #hasPolicy = false;
  #import;
  #root = new Locator(this, () => [this.document], 'page');

  get window() {
    return this.#frame.contentWindow;
  }

  get document() {
    return this.#frame.contentDocument;
  }

  /** The messages of its `sc-error` events. */
  errors = async () => [...this.#errors];

  locator = this.#root.locator;
  getByRole = this.#root.getByRole;
  getByLabel = this.#root.getByLabel;
  getByText = this.#root.getByText;
  $eval = (selector, ...rest) =>
    this.locator(selector)
      .first()
      .evaluate(...rest);
  $$eval = (selector, ...rest) => this.locator(selector).evaluateAll(...rest);
  url = () => this.window.location.href;
  goBack = () => this.#traverse(-1);
  goForward = () => this.#traverse(1);

  async open(at, { routes, before, viewport = VIEWPORT, waitUntil }) {
    // The runner's origin has one site at a time.
    await current?.#close();
    current = this;
    forgetVisitor();
    const prepare = (...response) => this.#prepare(...response);
    Object.assign(this, await openSite({ ...routes, '/__first.js': firstScript(before) }, { prepare }));
    afterThisTest(() => this.#close());
    this.#frame.style.cssText = 'position: fixed; top: 0; left: 0; border: 0; background: white';
    this.#frame.watch = (...hooks) => this.#watch(...hooks);
    await this.setViewportSize(viewport);
    await this.#navigate(() => document.body.append(Object.assign(this.#frame, { src: at })), waitUntil);
    return this;
  }

  async #close() {
    const uncaught = this.uncaught.splice(0);
    this.#frame.remove();
    // The row below the frame, so that the next page starts with nothing hovered.
    if (mouse.hasMoved) await mouse.move(0, innerHeight - 1);
    mouse.hasMoved = false;
    assert.ok(!uncaught.length, `The page threw: ${uncaught.join('\n')}`);
  }

  /** Puts the first script into a document that is on its way to a frame. */
  #prepare(request, chunk, headers) {
    if (request.headers['sec-fetch-dest'] !== 'iframe' || typeof chunk !== 'string') return chunk;
    const policy = headers[CSP];
    this.#hasPolicy ||= Boolean(policy) || chunk.toLowerCase().includes(CSP);
    headers[CSP] = [policy ?? [], ONLY_LOOPBACK].flat();
    const nonce = /'nonce-(.*?)'/.exec(policy)?.[1] ?? '';
    const start = /^\s*(<!doctype[^>]*>\s*)?(<html[^>]*>\s*)?(<head\b[^>]*>)?/i;
    return chunk.replace(start, `$&<script src="/__first.js" nonce="${nonce}"></script>`);
  }

  #watch(view, importInPage) {
    this.#documents++;
    this.#import = importInPage;
    this.#errors = [];
    this.#partsInFlight = 0;
    view.addEventListener('sc-error', ({ detail }) => this.#errors.push(detail.message), true);
    view.addEventListener('error', ({ message }) => {
      // A notice that an observer's work went on in the next frame, which the platform sends as an error.
      if (!message?.startsWith('ResizeObserver loop')) this.uncaught.push(message);
    });
    view.addEventListener('unhandledrejection', ({ reason }) => this.uncaught.push(String(reason)));
    view.addEventListener('securitypolicyviolation', (event) => this.#onViolation(event), true);
    for (const level of ['log', 'info', 'warn', 'error', 'debug'])
      view.console[level] = (...parts) => void this.messages.push(parts.map(String).join(' '));
    return (node) => this.#countIfPart(node);
  }

  #onViolation(event) {
    const { originalPolicy, blockedURI, effectiveDirective } = event;
    if (!originalPolicy.includes('127.0.0.1:*'))
      return this.messages.push(`Content Security Policy: ${effectiveDirective} refused ${blockedURI}`);
    event.stopImmediatePropagation();
    return this.outside.push(blockedURI);
  }

  #countIfPart(node) {
    if (node.localName !== 'script' || !/\/dist\/web\/(?!loader\.js)/.test(node.src)) return;
    // A part that the test serves itself may be meant never to come.
    if (new URL(node.src).pathname in this.routes) return;
    this.#partsInFlight++;
    for (const type of ['load', 'error']) node.addEventListener(type, () => this.#partsInFlight--);
  }

  /** Waits until two frames have been drawn with none of the loader's parts on its way. */
  async settled() {
    for (let quiet = 0; quiet < 2; quiet = this.#partsInFlight > 0 ? 0 : quiet + 1)
      await new Promise(requestAnimationFrame);
  }

  async #navigate(start, waitUntil = 'load') {
    const before = this.#documents;
    start();
    await eventually(() => assert.ok(this.#documents > before, 'The page did not arrive.'));
    this.window.focus();
    if (waitUntil === 'commit') return;
    await eventually(() => assert.equal(this.document.readyState, 'complete'), 30_000);
    await this.settled();
  }

  /** Loads another document. With `{ waitUntil: 'commit' }` it waits only for the first bytes. */
  goto = (url, { waitUntil } = {}) => this.#navigate(() => this.window.location.assign(url), waitUntil);
  reload = () => this.#navigate(() => this.window.location.reload());

  async #traverse(steps) {
    const from = this.url();
    this.window.history.go(steps);
    await eventually(() => assert.notEqual(this.url(), from));
  }

  async setViewportSize({ width, height }) {
    await fitWindow({ width, height });
    Object.assign(this.#frame, { width, height });
  }

  /** Calls a function, given as such or as its source, in the page. It cannot see the test's variables. */
  async evaluate(action, ...args) {
    return copied(await (await this.#compile(String(action)))(...args));
  }

  async #compile(source) {
    if (!this.#hasPolicy) return this.window.eval(`(${source})`);
    const path = `/__function-${Object.keys(this.routes).length}.js`;
    this.routes[path] = `export default (${source})`;
    return (await this.#import(path)).default;
  }

  /** The page's `Sidecode` with the whole API, which the loader first has to fetch. */
  async api() {
    await this.window.Sidecode.load?.();
    return this.window.Sidecode;
  }
}

/** Opens a path of the test's `routes` or of the demo, for the length of this test. */
export const visit = (at, options = {}) => new Page().open(at, options);

/** Opens a page with this `body`, whose `head` is by default the script under test. */
export const openPage = (body, { head, routes, at = '/', ...options } = {}) =>
  visit(at, { routes: { '/': documentWith(body, head), ...routes }, ...options });

export const visibleText = async (page) => innerTextOf(page.document.body);
