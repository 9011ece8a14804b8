import { start } from './runtime.js';
import './tabber.js';
import './widget.js';

export const {
  add,
  alias,
  remove,
  use,
  expand,
  shortcodes,
  widgets,
  createSource,
  html,
  unsafeHtml,
  template,
  defineShortcode,
  stringify,
  translate,
  load,
  version,
} = start();

export type { SidecodeErrorEvent } from '../dom/report.js';
export type { Markup, Output } from '../markup/index.js';
export type { Call, Content, Definition, Handler, Spec } from '../shortcode/index.js';
export type { TabChange, TabChangeEvent, Tabber, Words } from './tabber.js';
export type { ScWidget, Source, WidgetContext, WidgetType } from './widget.js';
