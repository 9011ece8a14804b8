// Playwright's locators, as far as the tests need them, for a page in a frame.
import { assert, eventually } from '../assert.js';
import { keyboard, mouse } from './input.js';
import {
  byLabel,
  byRole,
  bySelector,
  byText,
  innerTextOf,
  isVisible,
  textMatches,
  textOf,
  withAncestors,
} from './queries.js';

const nextFrame = () => new Promise(requestAnimationFrame);

function deepElementAt(root, x, y) {
  const element = root.elementFromPoint(x, y);
  return element?.shadowRoot && element.shadowRoot !== root
    ? (deepElementAt(element.shadowRoot, x, y) ?? element)
    : element;
}

function centreOf(element) {
  const box = [...element.getClientRects()].find(({ width, height }) => width && height);
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView;
  const middle = (start, end, limit) => (Math.max(start, 0) + Math.min(end, limit)) / 2;
  return [middle(box.left, box.right, innerWidth), middle(box.top, box.bottom, innerHeight)];
}

const isHit = (element) =>
  withAncestors(deepElementAt(element.ownerDocument, ...centreOf(element))).includes(element);

/** A point of the runner's window. */
function onScreen([x, y], view) {
  if (!view.frameElement) return [x, y];
  const { left, top } = view.frameElement.getBoundingClientRect();
  return onScreen(
    [x + left + view.frameElement.clientLeft, y + top + view.frameElement.clientTop],
    view.parent,
  );
}

function announceChange(field) {
  const { Event } = field.ownerDocument.defaultView;
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Looks its elements up anew at each use. What needs one element waits until there is exactly one. */
export class Locator {
  #page;
  #find;
  #description;

  constructor(page, find, description) {
    this.#page = page;
    this.#find = find;
    this.#description = description;
  }

  #derive(step, change) {
    return new Locator(this.#page, () => change(this.#find()), `${this.#description}.${step}`);
  }

  #within(method, query, args) {
    const shown = JSON.stringify(args, (_, value) => (value instanceof RegExp ? String(value) : value));
    return this.#derive(`${method}(${shown.slice(1, -1)})`, (scopes) => [
      ...new Set(scopes.flatMap(query(...args))),
    ]);
  }

  locator = (...args) => this.#within('locator', bySelector, args);
  getByRole = (...args) => this.#within('getByRole', byRole, args);
  getByLabel = (...args) => this.#within('getByLabel', byLabel, args);
  getByText = (...args) => this.#within('getByText', byText, args);
  nth = (index) => this.#derive(`nth(${index})`, (all) => (all.at(index) ? [all.at(index)] : []));
  first = () => this.nth(0);
  last = () => this.nth(-1);
  /** The document of a frame of the same origin. */
  contentFrame = () =>
    this.#derive('contentFrame()', (all) => all.flatMap((frame) => frame.contentDocument ?? []));

  filter({ visible, hasText }) {
    const passes = (element) =>
      (visible === undefined || isVisible(element) === visible) &&
      (hasText === undefined || textMatches(textOf(element), hasText));
    return this.#derive('filter()', (all) => all.filter(passes));
  }

  #only() {
    const all = this.#find();
    assert.equal(all.length, 1, `${this.#description} should find one element`);
    return all[0];
  }

  #visible() {
    const element = this.#only();
    assert.ok(isVisible(element), `${this.#description} should be visible`);
    return element;
  }

  /** The elements as they are now. */
  elements = () => this.#find();
  element = () => eventually(() => this.#only());

  count = async () => this.#find().length;
  isVisible = async () => this.#find().some(isVisible);
  allTextContents = async () => this.#find().map((each) => each.textContent);
  allInnerTexts = async () => this.#find().map(innerTextOf);
  textContent = async () => (await this.element()).textContent;
  innerText = async () => innerTextOf(await this.element());
  innerHTML = async () => (await this.element()).innerHTML;
  inputValue = async () => (await this.element()).value;
  isChecked = async () => (await this.element()).checked;
  getAttribute = async (name) => (await this.element()).getAttribute(name);
  boundingBox = async () => (await this.element()).getBoundingClientRect().toJSON();
  evaluate = async (action, argument) => this.#page.evaluate(action, await this.element(), argument);
  evaluateAll = (action, argument) => this.#page.evaluate(action, this.#find(), argument);

  async waitFor({ state = 'visible', timeout } = {}) {
    const checks = {
      attached: () => this.#only(),
      visible: () => this.#visible(),
      detached: () => assert.equal(this.#find().length, 0, `${this.#description} should be gone`),
      hidden: () => assert.ok(!this.#find().some(isVisible), `${this.#description} should be hidden`),
    };
    await eventually(checks[state], timeout);
  }

  /** Where to point, once the element is in view, at rest and under nothing else. */
  #target() {
    return eventually(async () => {
      const element = this.#visible();
      if (!isHit(element))
        element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
      const point = centreOf(element);
      await nextFrame();
      await nextFrame();
      assert.deepEqual(centreOf(element), point, `${this.#description} should come to rest`);
      assert.ok(isHit(element), `${this.#description} should not be covered`);
      return onScreen(point, element.ownerDocument.defaultView);
    });
  }

  hover = async () => mouse.move(...(await this.#target()));
  click = async (options) => mouse.click(...(await this.#target()), options);
  check = async () => (await this.isChecked()) || this.click();
  uncheck = async () => (await this.isChecked()) && this.click();
  focus = async () => (await this.element()).focus();
  blur = async () => (await this.element()).blur();
  press = (chord) => this.focus().then(() => keyboard.press(chord));
  pressSequentially = (text) => this.focus().then(() => keyboard.type(text));

  /** Replaces a field's text at once, as pasting does. */
  async fill(text) {
    const field = await eventually(() => this.#visible());
    field.focus();
    if (/^(color|date|range|time)/.test(field.type)) {
      field.value = text;
      return announceChange(field);
    }
    if (field.select) field.select();
    else field.ownerDocument.getSelection().selectAllChildren(field);
    field.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text);
  }

  /** Chooses the options with these values or labels, or the one at `{ index }`. */
  async selectOption(wanted) {
    const select = await eventually(() => this.#visible());
    const names = [wanted].flat().map((each) => select.options[each.index]?.label ?? each.label ?? each);
    const chosen = [...select.options].filter(
      ({ value, label }) => names.includes(value) || names.includes(label),
    );
    assert.ok(chosen.length, `${this.#description} should offer ${names}`);
    for (const option of select.options) option.selected = chosen.includes(option);
    announceChange(select);
  }
}
