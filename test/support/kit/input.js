// Real keys and a real pointer, from the browser's driver.
import { sendKeys, sendMouse } from '@web/test-runner-commands';

export const keyboard = {
  type: (text) => sendKeys({ type: text }),
  down: (key) => sendKeys({ down: key }),
  up: (key) => sendKeys({ up: key }),
  /** Presses a key such as `Enter`, or a chord such as `Shift+Tab`. */
  async press(chord) {
    const held = chord.split(/\+(?=.)/);
    const key = held.pop();
    for (const modifier of held) await keyboard.down(modifier);
    await sendKeys({ press: key === 'Space' ? ' ' : key });
    for (const modifier of held.reverse()) await keyboard.up(modifier);
  },
};

const at = (x, y) => [Math.floor(x), Math.floor(y)];

export const mouse = {
  hasMoved: false,
  move: (x, y) => ((mouse.hasMoved = true), sendMouse({ type: 'move', position: at(x, y) })),
  click: (x, y, options) => (
    (mouse.hasMoved = true),
    sendMouse({ type: 'click', position: at(x, y), ...options })
  ),
  down: (options) => sendMouse({ type: 'down', ...options }),
  up: (options) => sendMouse({ type: 'up', ...options }),
};
