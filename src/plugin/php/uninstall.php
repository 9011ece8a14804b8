<?php

defined('WP_UNINSTALL_PLUGIN') || exit;

delete_option('sidecode');

if (is_multisite()) {
    foreach (get_sites(['fields' => 'ids', 'number' => 0]) as $sidecode_site) {
        delete_blog_option($sidecode_site, 'sidecode');
    }
}
