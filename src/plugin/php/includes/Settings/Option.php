<?php

namespace Sidecode\Settings;

defined('ABSPATH') || exit;

/**
 * The settings as they are stored. Every later release must read format 1:
 * `version`, `areas`, `keep_search`, `look`, `color`, `shortcodes` (each a `name` and its `html`) and `leftovers`.
 */
final class Option
{
    private const NAME = 'sidecode';
    private const VERSION = 1;

    /** The property that each entry fills. */
    private const PROPERTIES = [
        'areas' => 'areas',
        'keep_search' => 'keepsSearch',
        'look' => 'look',
        'color' => 'color',
        'shortcodes' => 'shortcodes',
        'leftovers' => 'leftovers',
    ];

    /** What cannot be read has its default. Nothing is written. */
    public static function read(): Settings
    {
        $settings = new Settings();
        foreach (self::soundEntries() as $key => $value) {
            $settings->{self::PROPERTIES[$key]} = $value;
        }
        return $settings;
    }

    /** Whether something is stored that this release cannot read: it is damaged, or from a later one. */
    public static function isUnreadable(): bool
    {
        return get_option(self::NAME, null) !== null && count(self::soundEntries()) < count(self::PROPERTIES);
    }

    public static function write(Settings $settings): void
    {
        $entries = array_map(fn(string $property) => $settings->$property, self::PROPERTIES);
        update_option(self::NAME, ['version' => self::VERSION] + $entries, true);
    }

    private static function soundEntries(): array
    {
        $stored = get_option(self::NAME, null);
        if (!is_array($stored) || ($stored['version'] ?? null) !== self::VERSION) {
            return [];
        }
        return array_filter($stored, [self::class, 'isSound'], ARRAY_FILTER_USE_BOTH);
    }

    /**
     * @param mixed $value
     * @param int|string $key
     */
    private static function isSound($value, $key): bool
    {
        switch ((string) $key) {
            case 'areas':
                return self::isListOf('is_string', $value);
            case 'keep_search':
                return is_bool($value);
            case 'look':
                return in_array($value, Settings::LOOKS, true);
            case 'color':
                return is_string($value) && Settings::isColor($value);
            case 'shortcodes':
                return self::isListOf([self::class, 'isShortcode'], $value);
            case 'leftovers':
                return in_array($value, Settings::LEFTOVERS, true);
            default:
                return false;
        }
    }

    /** @param mixed $value */
    private static function isListOf(callable $isItem, $value): bool
    {
        return is_array($value) && array_values(array_filter($value, $isItem)) === $value;
    }

    /** @param mixed $value */
    private static function isShortcode($value): bool
    {
        return is_array($value) && is_string($value['html'] ?? null)
            && is_string($value['name'] ?? null) && Settings::isName($value['name']);
    }
}
