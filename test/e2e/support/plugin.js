// A real WordPress with the plugin, installed from its zip.
import fs from 'node:fs';
import path from 'node:path';
import { startWordPress } from './wordpress.js';

/** The site also has an Author, who logs in as `author`. */
export async function startWithPlugin() {
  const site = await startWordPress();
  const { url, root, php } = site;
  php(
    `add_filter('filesystem_method', fn() => 'direct');
    WP_Filesystem();
    unzip_file($input, WP_PLUGIN_DIR);
    if ($error = activate_plugin('sidecode/sidecode.php')) throw new Exception($error->get_error_message());
    wp_insert_user(['user_login' => 'author', 'user_pass' => 'author', 'role' => 'author']);`,
    path.resolve('dist/sidecode-wordpress.zip'),
  );
  return {
    ...site,
    /** Saves a post as that user, and gives its `id` and `link`. */
    publish(content, login = 'admin', fields = {}) {
      const post = { post_title: 'Trial', post_status: 'publish', post_content: content, ...fields };
      const id = php(
        `wp_set_current_user(get_user_by('login', $input[0])->ID);
        kses_init();
        echo wp_insert_post(wp_slash($input[1]));`,
        [login, post],
      );
      return { id, link: `${url}/?p=${id}` };
    },
    /** Adds some PHP to the site for the length of test `t`. */
    addPhp(t, code) {
      const file = path.join(root, 'wp-content/mu-plugins/trial.php');
      fs.writeFileSync(file, `<?php ${code}`);
      t.after(() => fs.rmSync(file));
    },
    /** Stores settings for the length of test `t`. */
    setOption(t, option) {
      php(`update_option('sidecode', $input);`, option);
      t.after(() => php(`delete_option('sidecode');`));
    },
    option: () => JSON.parse(php(`echo json_encode(get_option('sidecode', null));`)),
    /** What PHP has logged about the plugin's own files. */
    notices() {
      const log = path.join(root, '../debug.log');
      const lines = fs.existsSync(log) ? fs.readFileSync(log, 'utf8').split('\n') : [];
      return lines.filter((line) => /sidecode[/'"]/i.test(line.replaceAll(root, '')));
    },
    async logIn(page, login = 'admin') {
      page.setDefaultTimeout(30_000);
      await page.goto(`${url}/wp-login.php`);
      await page.request.post(`${url}/wp-login.php`, { form: { log: login, pwd: login }, maxRedirects: 0 });
    },
  };
}

/** The settings as format 1 stores them. Every later release must open this. */
export const FORMAT_1 = {
  version: 1,
  areas: ['sidebar-1'],
  keep_search: true,
  look: 'pills',
  color: '#aa3300',
  shortcodes: [{ name: 'phone', html: '<a href="tel:5550100">555-0100</a>' }],
  leftovers: 'salvage',
};
