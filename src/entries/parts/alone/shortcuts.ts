import '../shortcuts.js';
