<?php
// For a copy of WordPress that lives as long as one check, beside its database's socket.
define('DB_HOST', 'localhost:' . dirname(__DIR__) . '/database.sock');
define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_CHARSET', 'utf8mb4');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
define('FS_METHOD', 'direct');
$table_prefix = 'wp_';

require_once ABSPATH . 'wp-settings.php';
