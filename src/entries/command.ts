#!/usr/bin/env node
import { main } from '../command/main.js';

const status = await main(process.argv.slice(2));
// A site's own pack may have left a timer or a connection open.
process.stdout.write('', () => process.exit(status));
