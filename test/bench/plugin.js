// What the plugin adds to the time that WordPress takes for a page. It needs what the end-to-end tests need.
import fs from 'node:fs';
import { FORMAT_1, startWithPlugin } from '../e2e/support/plugin.js';
import { interleaved, longer } from './measure.js';
import { post } from './posts.js';

export async function* plugin() {
  const { root, php, publish } = await startWithPlugin();
  fs.writeFileSync(
    `${root}/wp-content/mu-plugins/switch.php`,
    `<?php if (isset($_GET['off'])) add_filter('option_active_plugins', '__return_empty_array');`,
  );
  // PHP's default. The tests have it look at each file in each request, which no real site does.
  const config = `${root}/wp-config.php`;
  fs.writeFileSync(
    config,
    fs.readFileSync(config, 'utf8').replace('<?php', `<?php ini_set('opcache.revalidate_freq', 2);`),
  );
  async function compare(work, text) {
    const { link } = publish(text);
    const time = (address) => async () => {
      const started = performance.now();
      await (await fetch(address)).text();
      return performance.now() - started;
    };
    const times = await interleaved({ on: time(`${link}&on`), off: time(`${link}&off`) }, 301, 20);
    return longer(`WordPress: ${work}, beside no plugin`, times.on, times.off, 1.05);
  }
  yield compare('a post with no tags', post(10).replace(/\[.*?\]/g, ''));
  php(`update_option('sidecode', $input);`, FORMAT_1);
  yield compare('a post with 10 calls, and tabs', post(10).replace(/(?<=\[\/?)tag\d+/g, 'highlight'));
}
