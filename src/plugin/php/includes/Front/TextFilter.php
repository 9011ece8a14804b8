<?php

namespace Sidecode\Front;

use Sidecode\Settings\Option;
use Sidecode\Text\Edits;
use Sidecode\Text\Html;
use Sidecode\Text\Pins;
use Sidecode\Text\Plain;
use Sidecode\Text\Scan;
use Sidecode\Text\Vocabulary;

defined('ABSPATH') || exit;

/**
 * Takes a saved text through WordPress's filters. It is pinned before they run, and finished after them: its tags are
 * then marked for the script, or taken out where none runs.
 */
final class TextFilter
{
    private const OUR_ELEMENT = '~<sc-(?:tabber|widget)[\s>]~i';

    private Marks $marks;
    private ?Pins $pins = null;
    private bool $isPage = false;

    public function __construct(Marks $marks)
    {
        $this->marks = $marks;
    }

    /** Says that the response is a page, on which the script can run. */
    public function startPage(): void
    {
        $this->isPage = true;
    }

    public function isPage(): bool
    {
        return $this->isPage;
    }

    /** A quick look, which errs towards yes. */
    public static function mayMatter(string $html): bool
    {
        return strpos($html, '[') !== false || stripos($html, '<sc-') !== false;
    }

    /** Whether the script would have anything to do in a saved text. */
    public static function hasWork(string $html): bool
    {
        return self::mayMatter($html) && self::findsWork(self::scan($html), $html);
    }

    /**
     * @param callable(): bool $isTrusted Is asked only if there is something to mark.
     * @param bool $isWhole Whether no further piece of the same text will follow.
     */
    public function pinForScript(string $saved, callable $isTrusted, bool $isWhole = true): string
    {
        $scan = self::mayMatter($saved) ? self::scan($saved) : null;
        if (!$scan || !self::findsWork($scan, $saved)) {
            return $saved;
        }
        $text = $this->marks->newText(!$scan->hasForeignValue && $isTrusted());
        $edits = $this->pins($scan, (object) ['text' => $text, 'isWhole' => $isWhole]);
        $hasElements = $scan->inAttributes || preg_match(self::OUR_ELEMENT, $saved);
        foreach ($hasElements ? Html::pieces($saved) : [] as [$kind, $start]) {
            $tags = $scan->inAttributes[$start] ?? [];
            if ($kind === Html::TAG && ($tags || preg_match(self::OUR_ELEMENT, substr($saved, $start, 11)))) {
                $edits->insert($start + strcspn($saved, " \t\r\n/>", $start), $this->marks->attribute($text, $tags));
            }
        }
        return $edits->applyTo($saved);
    }

    public function pinForPlain(string $saved): string
    {
        if (strpos($saved, '[') === false) {
            return $saved;
        }
        $scan = new Scan($saved, self::vocabulary());
        $edits = $this->pins($scan, (object) ['text' => null]);
        foreach ($scan->inAttributes as $start => $tags) {
            foreach ($tags as $tag) {
                $edits->replace($start + $tag->start, $start + $tag->end, '');
            }
        }
        return $edits->applyTo($saved);
    }

    public function finish(string $html): string
    {
        if (!$this->pins || !$this->pins->areIn($html)) {
            return $html;
        }
        [$html, $placed] = $this->pins->pull($html);
        return $placed && $placed[0][2]->text
            ? $this->marks->wrap($html, array_values(array_filter($placed, fn(array $pin): bool => !!$pin[2]->text)))
            : (new Plain(self::vocabulary()))->without($html, $placed);
    }

    public function withoutHiddenWords(string $saved): string
    {
        if (strpos($saved, '[') === false) {
            return $saved;
        }
        $vocabulary = self::vocabulary();
        return (new Plain($vocabulary))->withoutHiddenWords($saved, (new Scan($saved, $vocabulary))->tags);
    }

    /** It is kept once plugins have had their say, for each site of a network. */
    private static function vocabulary(): Vocabulary
    {
        static $bySite = [];
        if (!did_action('template_redirect')) {
            return new Vocabulary(Option::read());
        }
        return $bySite[get_current_blog_id()] ??= new Vocabulary(Option::read());
    }

    /** A post's own page looks at its text in the head, and again where it is shown. Plugins may add tags between. */
    private static function scan(string $html): Scan
    {
        static $last = null;
        $asked = [$html, array_keys($GLOBALS['shortcode_tags']), self::vocabulary()];
        if (!$last || $last[0] !== $asked) {
            $last = [$asked, new Scan($html, $asked[2])];
        }
        return $last[1];
    }

    private static function findsWork(Scan $scan, string $html): bool
    {
        $vocabulary = self::vocabulary();
        foreach ($scan->tags as $tag) {
            if (!$tag->isCloser && $vocabulary->handles($tag)) {
                return true;
            }
        }
        return $scan->inAttributes || preg_match(self::OUR_ELEMENT, $html);
    }

    /** Unknown tags are pinned too, since a template or a page builder's layout may read them. */
    private function pins(Scan $scan, object $note): Edits
    {
        $this->pins ??= new Pins();
        $vocabulary = self::vocabulary();
        $edits = new Edits();
        foreach ($scan->tags as $tag) {
            if ($vocabulary->knows($tag) || $vocabulary->isLeftover($tag)) {
                $edits->insert($tag->start, $this->pins->make($tag, $note));
            }
        }
        return $edits;
    }
}
