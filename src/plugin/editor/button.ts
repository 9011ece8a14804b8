import type { ReactElement } from 'react';
import { openBuilder } from '../../elements/builder/dialog.js';
import { ICON_PATH } from '../../elements/builder/icon.js';
import { labels, wp } from './wp.js';

/** The toolbar's button. It takes what `openBuilder` does. */
export function insertButton(...opening: Parameters<typeof openBuilder>): ReactElement {
  const { createElement } = wp.element;
  const icon = createElement('svg', { viewBox: '0 0 24 24' }, createElement('path', { d: ICON_PATH }));
  const onClick = () => void openBuilder(...opening);
  return createElement(
    wp.blockEditor.BlockControls,
    { group: 'other' },
    createElement(wp.components.ToolbarButton, { icon, label: labels.insert, onClick }),
  );
}
