/** `{keys}` stands for the names of keys, and `{name}` for the name of what was typed. */
export const LESSON_WORDS = {
  nextKey: 'Next: {keys}',
  mistake: 'Wrong key: {name}.',
  lessonDone: 'Lesson finished. Mistakes: {count}',
  speed: 'Words a minute: {count}',
  accuracy: 'Accuracy: {percent}',
  holdKey: 'hold the key',
  leftLittle: 'left little finger',
  leftRing: 'left ring finger',
  leftMiddle: 'left middle finger',
  leftIndex: 'left index finger',
  leftThumb: 'left thumb',
  rightLittle: 'right little finger',
  rightRing: 'right ring finger',
  rightMiddle: 'right middle finger',
  rightIndex: 'right index finger',
  rightThumb: 'right thumb',
};
