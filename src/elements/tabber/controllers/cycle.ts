import { say } from '../../../words/words.js';
import type { Context, Controller } from '../controller.js';
import { create } from '../../../dom/elements.js';

/** Timers take a 32-bit delay, and fire at once for a longer one. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** `cycle`: moves to the next tab on a timer, with a button that pauses it. */
export function cycle({ host, selection, view, render }: Context): Controller {
  const button = create('button', { part: 'pause-button' });
  const reducedMotion = matchMedia('(prefers-reduced-motion)');
  let paused = false;
  let timer: number | undefined;
  let runningAt = 0;

  // Pointing at the button itself is no rest: a visitor who presses Play expects it to play.
  const rests = () =>
    document.hidden ||
    [':hover', ':focus-within'].some((state) => host.matches(state) && !button.matches(state));

  function advance(): void {
    if (!rests()) selection.choose(selection.beside(selection.index, 1), 'cycle');
  }

  function runAt(seconds: number): void {
    if (seconds === runningAt) return;
    runningAt = seconds;
    clearInterval(timer);
    if (seconds) timer = window.setInterval(advance, Math.min(seconds * 1000, LONGEST_DELAY));
  }

  button.addEventListener('click', () => {
    paused = !paused;
    render();
  });

  return {
    connect(listen) {
      listen(reducedMotion, 'change', render);
      return () => runAt(0);
    },

    // Each tab gets its full time, also one that the visitor chose.
    change: () => runAt(0),

    render() {
      const on =
        host.cycle > 0 && host.isConnected && !reducedMotion.matches && selection.sections.length > 1;
      runAt(on && !paused ? host.cycle : 0);
      if (!on) return button.remove();
      button.ariaLabel = say(paused ? 'Play' : 'Pause');
      button.classList.toggle('paused', paused);
      if (!button.parentNode) view.bar.append(button);
    },
  };
}
