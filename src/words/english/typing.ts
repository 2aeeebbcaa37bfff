/** What the features of a board say. */
export const TYPING_WORDS = {
  remap: 'Remap my keyboard',
  myKeyboard: 'My keyboard',
  variants: 'Variants',
  typedSecret: 'Character typed',
  enterDone: 'Done',
  enterGo: 'Go',
  enterNext: 'Next',
  enterPrevious: 'Previous',
  enterSearch: 'Search',
  enterSend: 'Send',
};
