export const POP_UP_WORDS = {
  popUp: 'On-screen keyboard',
  popUpOpened: 'On-screen keyboard opened. Press Alt+Down Arrow to reach its keys, or Escape to close it.',
  popUpClosed: 'On-screen keyboard closed.',
  movePopUp: 'Move keyboard',
  closePopUp: 'Close keyboard',
  previousField: 'Previous field',
  nextField: 'Next field',
};
