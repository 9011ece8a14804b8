// The commonest plugins.
import type { Pack } from '../../shortcode/index.js';
import { given } from './given.js';
import { forMembers } from './members.js';
import { onServer } from './server.js';

export const plugins: Pack = { ...onServer, ...forMembers, ...given };
