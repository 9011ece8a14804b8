<?php

namespace Sidecode\Admin;

use Sidecode\Build;
use Sidecode\Loader;
use Sidecode\Settings\Form;
use Sidecode\Settings\Option;

use const Sidecode\MAIN_FILE;

defined('ABSPATH') || exit;

/** Settings > Sidecode. It takes its own form, since options.php would lose what was typed when something is wrong. */
final class SettingsPage
{
    public const CAPABILITY = 'manage_options';
    public const NONCE = 'sidecode-settings';

    private Form $form;

    public function hook(): void
    {
        add_action('admin_menu', [$this, 'addToMenu']);
        add_filter('plugin_action_links_' . plugin_basename(MAIN_FILE), [$this, 'addLink']);
    }

    public function addToMenu(): void
    {
        $hook = add_options_page('Sidecode', 'Sidecode', self::CAPABILITY, 'sidecode', [$this, 'render']);
        if ($hook) {
            add_action("load-$hook", [$this, 'load']);
        }
    }

    public function addLink(array $links): array
    {
        $link = sprintf('<a href="%s">%s</a>', esc_url(self::url()), esc_html__('Settings', 'sidecode'));
        return current_user_can(self::CAPABILITY) ? ['settings' => $link] + $links : $links;
    }

    public function load(): void
    {
        $this->form = isset($_POST['sidecode']) ? self::save() : new Form(Option::read());
        add_action('admin_enqueue_scripts', [$this, 'enqueue']);
    }

    public function enqueue(): void
    {
        Loader::register('__return_empty_array', true);
        $needs = [Loader::HANDLE, 'wp-api-fetch'];
        wp_enqueue_script('sidecode-settings', Build::url('settings.js'), $needs, Build::stamp(), true);
        wp_enqueue_style('sidecode-settings', Build::url('settings.css'), [], Build::stamp());
    }

    public function render(): void
    {
        View::show('settings', ['form' => $this->form]);
    }

    public static function url(): string
    {
        return admin_url('options-general.php?page=sidecode');
    }

    /** Returns only if something is wrong. Nothing is saved then. */
    private static function save(): Form
    {
        if (!current_user_can(self::CAPABILITY)) {
            wp_die(esc_html__('You may not change these settings.', 'sidecode'), 403);
        }
        check_admin_referer(self::NONCE);
        // phpcs:ignore WordPress.Security.ValidatedSanitizedInput -- Form checks each field.
        $form = Form::sent((array) wp_unslash($_POST['sidecode']), Option::read());
        if ($form->errors) {
            return $form;
        }
        Option::write($form->settings);
        // WordPress then shows its own "Settings saved."
        wp_safe_redirect(add_query_arg('updated', 'true', self::url()), 303);
        exit;
    }
}
