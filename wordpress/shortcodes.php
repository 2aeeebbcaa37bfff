<?php
// Each shortcode gives the element of its name, with only the attributes that are listed here.

namespace KeyboardElements;

defined('ABSPATH') || exit;

/** `sounds` is left out: it would tell a server of the author's choice each key that a visitor presses. */
const SHORTCODES = [
    'key-board' => [
        'texts' => ['layout', 'layouts', 'shape', 'size', 'theme', 'platform', 'for', 'characters', 'highlight', 'columns', 'lesson', 'lang'],
        'flags' => ['readonly', 'remap', 'latin', 'speak', 'hotkeys', 'editable', 'no-repeat'],
    ],
    'key-cap' => [
        'texts' => ['keys', 'code', 'command', 'platform', 'lang'],
        'flags' => ['live'],
    ],
    'hotkey-help' => [
        'texts' => ['keys', 'layout', 'platform', 'keymap', 'blocked', 'lang'],
        'flags' => ['inline', 'editable', 'hints', 'badges', 'palette'],
    ],
];

/** WordPress gives a flag with no value, as in `[key-board remap]`, under a number. */
function by_name(array $given): array
{
    $attributes = [];
    foreach ($given as $name => $value) {
        if (is_int($name)) {
            $attributes[strtolower($value)] = '';
        } else {
            $attributes[$name] = $value;
        }
    }
    return $attributes;
}

function is_on(string $value): bool
{
    return !in_array(strtolower($value), ['false', 'no', 'off', '0'], true);
}

/** `$given` is a string when there are no attributes. `$content` has been filtered with the rest of its post. */
function render_shortcode($given, ?string $content, string $tag): string
{
    ['texts' => $texts, 'flags' => $flags] = SHORTCODES[$tag];
    $written = '';
    foreach (by_name(is_array($given) ? $given : []) as $name => $value) {
        if (in_array($name, $texts, true)) {
            $written .= " $name=\"" . esc_attr($value) . '"';
        } elseif (in_array($name, $flags, true) && is_on($value)) {
            $written .= " $name";
        }
    }
    return "<$tag$written>" . do_shortcode($content ?? '') . "</$tag>";
}

foreach (array_keys(SHORTCODES) as $tag) {
    add_shortcode($tag, __NAMESPACE__ . '\render_shortcode');
}
