<?php

namespace Sidecode\Front;

use Sidecode\Settings\Option;

defined('ABSPATH') || exit;

/** Says which widget areas and Group blocks become tabs. src/plugin/page/tabs.ts makes them. */
final class Tabs
{
    public const GROUP_CLASS = 'is-style-sc-tabs';

    private Script $script;

    public function __construct(Script $script)
    {
        $this->script = $script;
    }

    public static function registerStyle(): void
    {
        register_block_style('core/group', ['name' => 'sc-tabs', 'label' => __('Tabs', 'sidecode')]);
    }

    public function hook(): void
    {
        add_filter('render_block_core/group', [$this, 'noteGroup'], 10, 2);
        add_action('dynamic_sidebar_before', [$this, 'startArea'], PHP_INT_MAX, 2);
        add_action('dynamic_sidebar_after', [$this, 'endArea'], PHP_INT_MIN, 2);
    }

    /**
     * @param mixed $html
     * @param mixed $block
     * @return mixed
     */
    public function noteGroup($html, $block = null)
    {
        $classes = $block['attrs']['className'] ?? '';
        if (is_string($classes) && strpos($classes, self::GROUP_CLASS) !== false && !doing_filter('get_the_excerpt')) {
            $this->script->needTabs();
        }
        return $html;
    }

    /**
     * A template shows nothing, and may stand in a list.
     *
     * @param int|string $area
     * @param mixed $hasWidgets
     */
    public function startArea($area, $hasWidgets = true): void
    {
        if ($hasWidgets && self::isTabbed($area)) {
            $this->script->needTabs();
            echo '<template sc-area="start"></template>';
        }
    }

    /**
     * @param int|string $area
     * @param mixed $hasWidgets
     */
    public function endArea($area, $hasWidgets = true): void
    {
        if ($hasWidgets && self::isTabbed($area)) {
            echo '<template sc-area="end"></template>';
        }
    }

    /** @param int|string $area */
    private static function isTabbed($area): bool
    {
        return in_array((string) $area, Option::read()->areas, true);
    }
}
