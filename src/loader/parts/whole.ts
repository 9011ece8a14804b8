// What `Sidecode.load()` adds that no page needs by itself.
import './templates.js';
import './tabber.js';
import './widget.js';
import { stringify } from '../../shortcode/grammar/stringify.js';
import { defineShortcode } from '../../shortcode/spec.js';
import { template } from '../../shortcode/template.js';
import { api } from '../early-api.js';
import { RUNTIME, LOADER, started } from '../handover.js';
import { prefix } from '../scripts.js';

Object.assign(api, { template, defineShortcode, stringify });
started[RUNTIME] = Object.assign(started[LOADER]!, { prefix: prefix() });
