import { start } from './runtime.js';

const script = document.currentScript;

Object.assign(window, { Sidecode: start(script instanceof HTMLScriptElement ? script : null) });
