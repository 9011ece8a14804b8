import { start } from './runtime.js';
import { ownScript } from '../dom/own-script.js';

Object.assign(window, { Sidecode: start(ownScript('sidecode')) });
