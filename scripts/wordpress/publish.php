<?php
// Usage: php publish.php FOLDER ORIGIN < input.json
// Installs WordPress, publishes each `{ role, content, title }` of `{ password, posts }` as a user of that role, and prints their addresses.
[, $folder, $origin] = $argv;
define('WP_INSTALLING', true);
define('WP_SITEURL', $origin);
$_SERVER['HTTP_HOST'] = substr($origin, strlen('http://'));

/** Takes the place of WordPress's own, so that no mail is sent. */
function wp_mail() {}

require "$folder/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';
add_filter('pre_http_request', fn () => new WP_Error('offline'));

$input = json_decode(file_get_contents('php://stdin'));
$installed = wp_install('Check', 'administrator', 'administrator@example.com', false, '', $input->password);
$users = ['administrator' => $installed['user_id']];
$users['author'] = wp_insert_user(['user_login' => 'author', 'user_pass' => $input->password, 'role' => 'author']);
update_option('show_avatars', false);

$addresses = [];
foreach ($input->posts as $post) {
    // This also turns on the filter that strips what the role may not write.
    wp_set_current_user($users[$post->role]);
    $addresses[] = get_permalink(wp_insert_post([
        'post_title' => $post->title ?? 'Snippet',
        'post_content' => wp_slash($post->content),
        'post_status' => 'publish',
        'comment_status' => 'closed',
    ]));
}
echo json_encode($addresses);
