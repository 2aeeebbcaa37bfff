/** `{name}` stands for a layout's name. */
export const BOARD_WORDS = {
  keyboard: '{name} keyboard',
  keypad: 'Keypad',
  characters: 'Special characters',
  layoutFailed: 'The keyboard couldn’t be loaded.',
  methodFailed: 'The input method couldn’t be loaded, so the keys type letters.',
};
