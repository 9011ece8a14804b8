import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys, sendMouse, resetMouse } from '@web/test-runner-commands';
import { translate } from 'sidecode/tabber';
import { labelsOf, openLabel, part, tabber, tabsOf, widget, widgets } from './support.js';

const withDisabled = widget('Ash') + widget('Birch', undefined, 'data-tab-disabled') + widget('Cedar');
const focusedLabel = (host) => host.shadowRoot.activeElement?.textContent;

function recordEvents(target) {
  const log = [];
  for (const type of ['sc-before-change', 'sc-change']) {
    target.addEventListener(type, ({ detail }) =>
      log.push(`${type} ${detail.previousIndex}>${detail.index} ${detail.id}`),
    );
  }
  return log;
}

/** What `read` gives after each of the keys. */
async function afterKeys(host, keys, read = openLabel) {
  const seen = [];
  for (const press of keys) {
    await sendKeys({ press });
    seen.push(read(host));
  }
  return seen;
}

async function warningsOf(action) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  await action().finally(() => (console.warn = warn));
  return warnings;
}

describe('selecting a tab', () => {
  it('starts on selected, by id or index, with no event', async () => {
    const page = await fixture('<div></div>');
    const log = recordEvents(page);
    page.innerHTML = tabber('selected="cedar"') + tabber('selected=" 1 "');
    await nextFrame();
    expect([[...page.children].map(openLabel), log]).to.eql([['Cedar', 'Birch'], []]);
  });

  it('follows methods, properties and the attribute', async () => {
    const host = await fixture(tabber());
    const steps = [
      () => host.select('cedar'),
      () => host.next(),
      () => host.previous(),
      () => (host.selectedIndex = 1),
      () => (host.selected = 'ash'),
      () => host.setAttribute('selected', '2'),
    ];
    expect(steps.map((step) => (step(), host.selectedIndex))).to.eql([2, 0, 2, 1, 0, 2]);
    expect([host.selected, host.getAttribute('selected')]).to.eql(['cedar', 'cedar']);
    expect([host.select('oak'), host.select(3), host.select(-1), host.selectedIndex]).to.eql([
      false,
      false,
      false,
      2,
    ]);
  });

  it('acts on a tabber and a widget that were added a moment ago', async () => {
    const page = await fixture('<div></div>');
    page.innerHTML = tabber();
    const host = page.firstChild;
    expect(host.select(1)).to.be.true;
    host.insertAdjacentHTML('beforeend', widget('Elm'));
    host.selected = 'elm';
    expect(openLabel(host)).to.equal('Elm');
  });

  it('takes properties that were set before it was upgraded, as frameworks set them', async () => {
    const template = document.createElement('template');
    template.innerHTML = tabber();
    const host = Object.assign(template.content.firstChild, {
      selectedIndex: 2,
      variant: 'pills',
      label: 'Trees',
    });
    (await fixture('<div></div>')).append(host);
    await nextFrame();
    expect([openLabel(host), host.getAttribute('variant'), part(host, 'tablist').ariaLabel]).to.eql([
      'Cedar',
      'pills',
      'Trees',
    ]);
    Object.assign(host, { variant: undefined, label: undefined, selected: undefined });
    await nextFrame();
    expect([openLabel(host), host.variant, part(host, 'tablist').ariaLabel]).to.eql([
      'Cedar',
      'underline',
      null,
    ]);
  });

  it('fires sc-change once the panel shows, and lets sc-before-change cancel', async () => {
    const host = await fixture(tabber());
    const log = recordEvents(host.parentNode);
    host.addEventListener(
      'sc-before-change',
      (event) => event.detail.id === 'cedar' && event.preventDefault(),
    );
    host.addEventListener('sc-change', () => log.push(host.querySelector('#birch p').checkVisibility()));
    for (const index of [2, 1, 1]) tabsOf(host)[index].click();
    expect(log).to.eql([
      'sc-before-change 0>2 cedar',
      'sc-before-change 0>1 birch',
      true,
      'sc-change 0>1 birch',
    ]);
  });

  it('opens a neighbour when the open widget goes, or is disabled', async () => {
    const host = await fixture(tabber('selected="birch"'));
    const log = recordEvents(host);
    host.querySelector('#birch').remove();
    await nextFrame();
    host.querySelector('#cedar').dataset.tabDisabled = '';
    await nextFrame();
    expect(log).to.eql(['sc-change 1>1 cedar', 'sc-change 1>0 ash']);
  });

  it('keeps the open tab when its widgets are swapped for new ones', async () => {
    const host = await fixture(tabber());
    host.select('cedar');
    host.innerHTML = widgets(['Cedar', 'Elm', 'Oak']);
    await nextFrame();
    expect(openLabel(host)).to.equal('Cedar');
  });

  it('wraps with the arrows, skips disabled tabs, and is mirrored right to left', async () => {
    const host = await fixture(tabber('', withDisabled + widget('Elm')));
    tabsOf(host)[0].focus();
    expect(
      await afterKeys(host, ['ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home', 'ArrowDown']),
    ).to.eql(['Cedar', 'Elm', 'Ash', 'Elm', 'Ash', 'Ash']);
    host.dir = 'rtl';
    expect(await afterKeys(host, ['ArrowLeft', 'ArrowRight'])).to.eql(['Cedar', 'Ash']);
    expect(host.select('birch')).to.be.false;
  });

  it('with manual activation waits for Enter, and stays one tab stop', async () => {
    const host = await fixture(tabber('activation="manual" placement="end" selected="cedar"'));
    tabsOf(host)[2].focus();
    expect(await afterKeys(host, ['ArrowUp', 'ArrowUp'], focusedLabel)).to.eql(['Birch', 'Ash']);
    await sendKeys({ press: 'Tab' });
    expect([host.shadowRoot.activeElement.role, openLabel(host)]).to.eql(['tabpanel', 'Cedar']);
    tabsOf(host)[2].focus();
    expect(await afterKeys(host, ['ArrowDown', 'Enter'])).to.eql(['Cedar', 'Ash']);
  });

  it('with hover activation opens the tab under the mouse', async () => {
    const host = await fixture(tabber('activation="hover"'));
    const { x, y } = tabsOf(host)[1].getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 5), Math.round(y + 5)] });
    await waitUntil(() => openLabel(host) === 'Birch');
    await resetMouse();
  });

  it('pauses the media of the tab that it leaves', async () => {
    const host = await fixture(tabber('', widget('Ash', '<video muted></video>') + widget('Birch')));
    const video = host.querySelector('video');
    video.srcObject = document.createElement('canvas').captureStream();
    const playing = video.play().catch((error) => error.name);
    expect(video.paused).to.be.false;
    host.next();
    expect([video.paused, await playing]).to.eql([true, 'AbortError']);
  });
});

describe('options', () => {
  it('warns once of an unknown value, lists the valid ones, and uses the default', async () => {
    let host;
    const warnings = await warningsOf(async () => {
      host = await fixture(tabber('placement="left" cycle="often" selected="oak"'));
      host.next();
      await nextFrame();
    });
    expect([host.placement, host.cycle]).to.eql(['top', 0]);
    expect(warnings).to.have.members([
      'Sidecode: placement="left" is not valid. Use one of top, bottom, start, end.',
      'Sidecode: cycle="often" is not valid. Use a number of seconds.',
      `Sidecode: selected="oak" is not valid. Use an enabled widget's id, or 0 to 2.`,
    ]);
  });

  it('reads values as people type them, and returns to the default without them', async () => {
    const host = await fixture(tabber('variant=" Pills&nbsp;" collapse="480px"'));
    expect([host.variant, host.collapse]).to.eql(['pills', 480]);
    host.removeAttribute('variant');
    host.removeAttribute('collapse');
    await nextFrame();
    expect([host.variant, host.collapse]).to.eql(['underline', 0]);
  });

  it('takes replaced words at once', async () => {
    const host = await fixture(
      tabber('', '<div class="widget widget_search">a</div><div class="widget">b</div>'),
    );
    translate({ Search: 'Suche', 'Tab {n}': 'Reiter {n}' });
    await nextFrame();
    expect(labelsOf(host)).to.eql(['Suche', 'Reiter 2']);
  });
});
