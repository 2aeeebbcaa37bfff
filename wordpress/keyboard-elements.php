<?php
/**
 * Plugin Name: Keyboard Elements
 * Description: Keyboard shortcuts, and an on-screen keyboard that types, teaches and shows them. Adds the shortcodes [key-board], [key-cap] and [hotkey-help].
 * Version: {version}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 */

namespace KeyboardElements;

defined('ABSPATH') || exit;

require __DIR__ . '/shortcodes.php';

const HANDLE = 'keyboard-elements';

function enqueue_script(): void
{
    wp_enqueue_script(HANDLE, plugins_url('dist/auto.js', __FILE__), [], '{version}');
}

/** With `data-base`, the script finds its files even after another plugin has moved it. */
function complete_script_tag(string $tag, string $handle): string
{
    if ($handle !== HANDLE) {
        return $tag;
    }
    $base = esc_url(plugins_url('dist/', __FILE__));
    return str_replace(' src=', " defer data-base=\"$base\" src=", $tag);
}

/** Whoever may write `data-*` attributes can make a key click anything, so nothing in a comment counts. */
function keep_comment_out(string $text): string
{
    $is_on_a_page = !is_admin() && !is_feed() && !defined('REST_REQUEST');
    // A stray `</div>` would end ours early.
    return $is_on_a_page ? '<div data-hotkey-ignore>' . force_balance_tags($text) . '</div>' : $text;
}

add_action('wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_script');
add_filter('script_loader_tag', __NAMESPACE__ . '\complete_script_tag', 10, 2);
// Last of all, so that it is around whatever other filters add.
add_filter('comment_text', __NAMESPACE__ . '\keep_comment_out', PHP_INT_MAX);
