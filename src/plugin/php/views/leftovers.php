<?php

namespace Sidecode\Admin;

defined('ABSPATH') || exit;

$choices = [
    'keep' => __('Keep them as they are', 'sidecode'),
    'salvage' => __('Show what they held: the text, links and pictures', 'sidecode'),
    'hide' => __('Hide them, with all that they held', 'sidecode'),
];
$words = [
    'none' => __('Your posts have no leftover tags.', 'sidecode'),
    /* translators: %s: a number. */
    'found' => __('Leftover tags found: %s.', 'sidecode'),
    /* translators: %s: the reason. */
    'failed' => __('The search stopped before the end: %s', 'sidecode'),
    /* translators: %s: a number of posts. */
    'more' => __('and %s more', 'sidecode'),
    'search' => admin_url('edit.php?s='),
];

?>
<h2><?php esc_html_e('Leftover tags', 'sidecode'); ?></h2>
<p>
    <?php esc_html_e('An old plugin or theme may have left tags in your posts that nothing handles now.', 'sidecode'); ?>
    <?php esc_html_e('Whatever you choose, the posts themselves are never changed.', 'sidecode'); ?>
</p>
<div id="sidecode-leftovers" class="hide-if-no-js"
    data-words="<?php echo esc_attr(wp_json_encode($words, JSON_HEX_AMP)); ?>">
    <p role="status"><?php esc_html_e('Looking through your posts…', 'sidecode'); ?></p>
    <progress aria-label="<?php esc_attr_e('Looking through your posts…', 'sidecode'); ?>"></progress>
    <button type="button" class="button" hidden><?php esc_html_e('Try again', 'sidecode'); ?></button>
    <div class="sidecode-report" tabindex="0" role="region"
        aria-label="<?php esc_attr_e('Tags that were found', 'sidecode'); ?>" hidden>
        <table class="widefat striped">
            <thead>
                <tr>
                    <th scope="col"><?php esc_html_e('Tag', 'sidecode'); ?></th>
                    <th scope="col"><?php esc_html_e('Times used', 'sidecode'); ?></th>
                    <th scope="col"><?php esc_html_e('Where', 'sidecode'); ?></th>
                </tr>
            </thead>
            <tbody></tbody>
        </table>
    </div>
</div>
<table class="form-table" role="presentation">
    <tr>
        <th scope="row"><?php esc_html_e('For visitors', 'sidecode'); ?></th>
        <td>
            <fieldset>
                <legend class="screen-reader-text"><?php esc_html_e('For visitors', 'sidecode'); ?></legend>
                <?php View::radios('leftovers', $choices, $view['form']->settings->leftovers); ?>
            </fieldset>
        </td>
    </tr>
</table>
