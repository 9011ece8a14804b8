<?php

namespace Sidecode\Text;

defined('ABSPATH') || exit;

/** Changes to a text, which are given in any order and made in one pass. */
final class Edits
{
    /** @var array<int, array{int, string}> The end and the new text, by the start. */
    private array $edits = [];

    public function insert(int $at, string $text): void
    {
        $this->replace($at, $at, $text);
    }

    public function replace(int $start, int $end, string $text): void
    {
        $this->edits[$start] = [$end, $text];
    }

    /** An edit that starts inside another is passed over. */
    public function applyTo(string $text): string
    {
        ksort($this->edits);
        $result = '';
        $copied = 0;
        foreach ($this->edits as $start => [$end, $new]) {
            if ($start >= $copied) {
                $result .= substr($text, $copied, $start - $copied) . $new;
                $copied = $end;
            }
        }
        return $result . substr($text, $copied);
    }
}
