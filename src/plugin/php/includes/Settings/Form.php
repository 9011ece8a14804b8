<?php

namespace Sidecode\Settings;

defined('ABSPATH') || exit;

/** Settings as the form shows them or has sent them, with what is wrong. */
final class Form
{
    /** May hold wrong values, as they were typed. */
    public Settings $settings;
    /** @var array<string, string> Messages, by the id of their field. */
    public array $errors = [];

    public function __construct(Settings $settings)
    {
        $this->settings = $settings;
    }

    /** Reads what was sent. What the form did not show stays as it is in `$saved`. */
    public static function sent(array $fields, Settings $saved): Form
    {
        $settings = clone $saved;
        $form = new self($settings);

        // Another theme's areas are kept for when it comes back.
        $shown = array_map('strval', array_keys($GLOBALS['wp_registered_sidebars']));
        $ticked = array_intersect($shown, array_filter((array) ($fields['areas'] ?? []), 'is_string'));
        $settings->areas = array_merge(array_diff($saved->areas, $shown), $ticked);
        if ($shown) {
            $settings->keepsSearch = !empty($fields['keep_search']);
        }
        $settings->look = self::choice($fields['look'] ?? null, Settings::LOOKS) ?? $saved->look;
        $settings->leftovers = self::choice($fields['leftovers'] ?? null, Settings::LEFTOVERS) ?? $saved->leftovers;
        $form->readColor(empty($fields['has_color']) ? '' : self::text($fields['color'] ?? ''));
        if (current_user_can('unfiltered_html')) {
            $form->readShortcodes((array) ($fields['shortcodes'] ?? []));
        }
        return $form;
    }

    /** @param mixed $value */
    private static function choice($value, array $choices): ?string
    {
        return in_array($value, $choices, true) ? $value : null;
    }

    /** @param mixed $value */
    private static function text($value): string
    {
        return is_string($value) ? trim(str_replace("\r\n", "\n", wp_check_invalid_utf8($value, true))) : '';
    }

    private function readColor(string $typed): void
    {
        $this->settings->color = strtolower($typed);
        if (!Settings::isColor($this->settings->color)) {
            $this->errors['sidecode-color'] = __('Choose a colour, or write one like #2271b1.', 'sidecode');
        }
    }

    private function readShortcodes(array $rows): void
    {
        $typed = [];
        foreach (array_filter($rows, 'is_array') as $row) {
            $each = ['name' => self::text($row['name'] ?? ''), 'html' => self::text($row['html'] ?? '')];
            if (implode('', $each) !== '') {
                $typed[] = $each;
            }
        }
        $own = new OwnShortcodes($typed);
        foreach (array_keys($typed) as $index) {
            $this->errors += array_filter([
                "sidecode-name-$index" => $own->nameError($index),
                "sidecode-html-$index" => $own->htmlError($index),
            ]);
        }
        $this->settings->shortcodes = $this->errors ? $typed : $own->rows;
    }
}
