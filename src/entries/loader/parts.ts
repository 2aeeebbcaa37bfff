import type { Part } from './loader.js';

export const PARTS: Part[] = [
  {
    selector:
      'hotkey-listener,[data-hotkey],[data-hotkey-command],[data-hotkey-stimulus],[data-hotkey-next],[data-hotkey-previous]',
    load: () => import('../parts/shortcuts.js'),
    family: 'shortcuts',
    loadAlone: () => import('../parts/alone/shortcuts.js'),
  },
  {
    selector: 'key-cap',
    load: () => import('../parts/cap.js'),
    family: 'cap',
    loadAlone: () => import('../parts/alone/cap.js'),
  },
  {
    selector: 'key-board',
    load: () => import('../parts/board.js'),
    family: 'board',
    loadAlone: () => import('../parts/alone/board.js'),
  },
  { selector: 'hotkey-help', load: () => import('../parts/help.js') },
  { selector: '[data-hotkey-help]', load: () => import('../parts/help-twin.js') },
  {
    selector: '[data-key-cap],[data-key-cap-command],[data-key-cap-live]',
    load: () => import('../parts/cap-twin.js'),
    family: 'cap',
    loadAlone: () => import('../parts/alone/cap-twin.js'),
  },
  {
    selector: '[data-key-board],[data-key-board-toggle],[data-key-board-characters]',
    load: () => import('../parts/board-twin.js'),
    family: 'board',
    loadAlone: () => import('../parts/alone/board-twin.js'),
  },
  {
    selector: '[data-key-board-fields]',
    load: () => import('../parts/board-fields.js'),
    family: 'board',
    loadAlone: () => import('../parts/alone/board-fields.js'),
  },
  { selector: '[data-action*="keydown:"],[data-action*="keyup:"]', load: () => import('../parts/stimulus.js') },
];
