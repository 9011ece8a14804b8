import { faster, interleaved } from './measure.js';
import { tabPeers } from './tab-peers.js';

/** Runs in the page: loads the script, and waits until each sidebar is laid out with one list showing. */
async function start() {
  const script = Object.assign(document.createElement('script'), { src: '/script.js' });
  script.dataset.tabs = 'aside';
  const lists = [...document.querySelectorAll('aside ul:has([href="#"])')];
  const nextTask = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  // The last page and the start of this one still keep the processors busy.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 600)));

  await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
  for (;;) {
    for (let turns = 100; turns--;) await Promise.resolve();
    void document.body.offsetHeight;
    const time = performance.now() - performance.getEntriesByName(script.src)[0].responseStart;
    if (lists.filter((list) => list.checkVisibility()).length === lists.length / 6) return time;
    if (time > 5000) throw new Error('The tabs did not start.');
    await nextTask();
  }
}

export async function* tabs({ inPage }) {
  const peers = Object.entries(await tabPeers());
  for (const [sidebars, target] of [
    [1, 2],
    [30, 1.5],
  ]) {
    const contenders = peers.map(([name, { script, css, markup }]) => {
      const body = Array.from({ length: sidebars }, (_, id) => `<aside>${markup(id)}</aside>`).join('');
      return [
        name,
        () =>
          inPage(
            `<style>aside{width:300px}${css}</style><body>${body}`,
            (page) => page.evaluate(start),
            script,
          ),
      ];
    });
    const { Sidecode: ours, ...others } = await interleaved(Object.fromEntries(contenders), 21, 1);
    for (const [name, time] of Object.entries(others)) {
      const work = `Tabs, cold: ${sidebars} sidebar${sidebars > 1 ? 's' : ''}, beside ${name}`;
      yield faster(work, ours, time, /jQuery|Awesome/.test(name) ? target : undefined);
    }
  }
}
