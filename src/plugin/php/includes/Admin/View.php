<?php

namespace Sidecode\Admin;

use Sidecode\Settings\Form;

use const Sidecode\MAIN_FILE;

defined('ABSPATH') || exit;

/** Prints the files of views/, and what they share. */
final class View
{
    /** @param array $view What the file reads. */
    public static function show(string $name, array $view): void
    {
        require dirname(MAIN_FILE) . "/views/$name.php";
    }

    /** Prints a field's id, and ties the field to its error if it has one. The first such field takes the focus. */
    public static function field(Form $form, string $id): void
    {
        printf('id="%s"', esc_attr($id));
        if (isset($form->errors[$id])) {
            printf(' aria-invalid="true" aria-describedby="%s-error"', esc_attr($id));
            echo array_key_first($form->errors) === $id ? ' autofocus' : '';
        }
    }

    public static function error(Form $form, string $id): void
    {
        if (isset($form->errors[$id])) {
            printf('<p class="sidecode-error" id="%s-error">%s</p>', esc_attr($id), esc_html($form->errors[$id]));
        }
    }

    /** @param array<string, string> $labels By value. */
    public static function radios(string $name, array $labels, string $chosen): void
    {
        foreach ($labels as $value => $label) {
            printf(
                '<label><input type="radio" name="sidecode[%s]" value="%s"%s> %s</label><br>',
                esc_attr($name),
                esc_attr($value),
                checked($value, $chosen, false),
                esc_html($label)
            );
        }
    }
}
