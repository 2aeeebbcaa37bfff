import { Announcer, SPEECH_DELAY, type Speech } from '../../../dom/announcer.js';
import { reportProblem } from '../../../dom/report.js';
import { focusFor, listenAround } from '../../../dom/windows.js';
import type { KeyChange } from '../../../input/key-state.js';
import { isOwnEvent, realEventOf } from '../../../input/own-events.js';
import { LESSON_WORDS } from '../../../words/english/lesson.js';
import { showKey } from '../../shared/shown-key.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { emit } from '../events.js';
import { markCaps } from './lesson-caps.js';
import { LessonField, canBeKept } from './lesson-field.js';
import { disturbsLesson, isForPage, ownFieldOf } from './lesson-keys.js';
import { renderPanel } from './lesson-panel.js';
import type { LessonProgress } from './lesson-progress.js';
import { promptOf, speechOf } from './lesson-speech.js';
import { forgetProgress, progressOn } from './lesson-store.js';
import { styles } from './lesson-styles.js';

/** With a switcher, a layout that doesn't suit the text is the visitor's choice, and no fault of the page. */
function warnIfUntypeable({ host, layouts }: BoardHandle, { plan, parts }: LessonProgress): void {
  const isSettled = !!layouts.source && !layouts.coming && !host.layouts;
  if (isSettled && !plan && !parts.length) reportProblem(host, 'This layout has no key for any of the lesson.');
}

/** Walks a learner through the `lesson` text. */
export function start(board: BoardHandle): Feature {
  const { host, wording } = board;
  // The next key is named after the echo of the last one.
  const announcer = new Announcer(host.shadowRoot!, SPEECH_DELAY * 2);
  /** What the last prompt was made from. A press clears it, since the next key may be the same one. */
  let prompted: unknown[] = [];
  let correction: Speech[] = [];
  /** A lesson that comes with the page keeps quiet until the visitor gets to it, so as not to talk over the page. */
  let isAttended = focusFor(host) !== document.body;
  let field: LessonField | undefined;
  /** `remap` and a Shift cap send a key again as what it types, and it must not count twice. */
  const takenEvents = new WeakSet<Event>();

  const current = (): LessonProgress => progressOn(board);

  function keepField(): void {
    const element = ownFieldOf(board);
    const keepable = element && canBeKept(element) ? element : undefined;
    if (keepable !== field?.element) {
      field?.stop();
      field = keepable && new LessonField(keepable, current(), goBack);
    }
    field?.serve(current());
  }

  function prompt(): void {
    const inputs = [current(), wording.signature];
    if (!isAttended || !board.caps.length || inputs.every((input, index) => input === prompted[index])) return;
    announcer.say(...correction, ...promptOf(board, current()));
    prompted = inputs;
    correction = [];
  }

  function showChange(): void {
    prompted = [];
    host.requestUpdate();
  }

  function goBack(change: () => void): void {
    const progress = current();
    const { position } = progress;
    change();
    showChange();
    if (progress.position !== position) emit(host, 'lesson-progress', progress.report);
  }

  function again(): void {
    keepField();
    forgetProgress(board);
    showChange();
    if (ownFieldOf(board)) board.returnFocus();
  }

  function onBackspace({ code, event }: KeyChange, progress: LessonProgress): void {
    if (!progress.nextPress || !progress.canTakeBack || field?.takesBackspace(event)) return;
    goBack(() => progress.takeBack());
    field?.afterJudging(code);
  }

  function judge(change: KeyChange, progress: LessonProgress): void {
    const { code } = change;
    const { expected, nextPress } = progress;
    const shown = showKey(change, board, board.platform);
    const { text, dead } = shown;
    const verdict = progress.judge({ code, text, dead }, performance.now());
    if (verdict === 'ignored') return;
    field?.afterJudging(code);
    if (disturbsLesson(board, change, verdict)) change.event.preventDefault();
    // With no field to go to, a key is the only sign of a learner.
    isAttended ||= !host.for;
    correction = verdict === 'mistake' ? speechOf(wording.of(LESSON_WORDS).mistake, wording.lang, [shown]) : [];
    showChange();
    const { report } = progress;
    if (verdict === 'mistake')
      emit(host, 'lesson-mistake', { ...report, code, text, expected, expectedCode: nextPress!.code });
    if (verdict !== 'typed') return;
    emit(host, 'lesson-progress', report);
    if (!progress.nextPress) emit(host, 'lesson-end', report);
  }

  const stopListening = listenAround(host, 'focusin', (event) => {
    const path = event.composedPath();
    const isInField = path.includes(board.typewriter.findField()!);
    isAttended ||= isInField || path.includes(host);
    if (isInField) keepField();
    prompt();
  });

  return {
    styles,
    render: () => renderPanel(board, current(), again),

    update() {
      markCaps(board, current());
      if (field) keepField();
      warnIfUntypeable(board, current());
      prompt();
    },

    stop() {
      if (!host.lesson) forgetProgress(board);
      markCaps(board);
      field?.stop();
      stopListening();
      announcer.remove();
    },

    key(change) {
      const { code, down, repeat, event } = change;
      const origin = isOwnEvent(event) && realEventOf(event);
      if (origin && takenEvents.has(origin)) return;
      if (!down) return field?.keyUp(change);
      keepField();
      field?.beforeKey();
      if (isForPage(board, change, current())) return;
      takenEvents.add(event);
      if (code === 'Backspace') onBackspace(change, current());
      else if (!repeat) judge(change, current());
    },
  };
}
