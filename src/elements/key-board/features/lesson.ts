import { Announcer, SPEECH_DELAY, type Speech } from '../../../dom/announcer.js';
import { isField } from '../../../dom/field.js';
import { focusFor, listenAround } from '../../../dom/windows.js';
import type { KeyChange } from '../../../input/key-state.js';
import { isOwnEvent, realEventOf } from '../../../input/own-events.js';
import type { Layout } from '../../../layouts/layout.js';
import { methodsOf } from '../../../typing/methods/table.js';
import type { Plan } from '../../../typing/plan.js';
import { LESSON_WORDS } from '../../../words/english/lesson.js';
import { showKey } from '../../shared/shown-key.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { emit } from '../events.js';
import { popUps } from '../pop-ups.js';
import { canBeTypedOn, markCaps } from './lesson-caps.js';
import { LessonField, canBeKept } from './lesson-field.js';
import { renderPanel } from './lesson-panel.js';
import { LessonProgress } from './lesson-progress.js';
import { promptOf, speechOf } from './lesson-speech.js';
import { styles } from './lesson-styles.js';

const KEYS_OF_CONTROLS = ['Enter', 'NumpadEnter', 'Space'];
const CONTROLS = 'button, a[href], summary, select, input';

/** The field that the board is for, and not just one that has the focus. */
const ownFieldOf = ({ host, typewriter }: BoardHandle): Element | undefined =>
  host.for || popUps.has(host) ? typewriter.findField() : undefined;

/** Whether a key is for something else: a shortcut, another field, or a button that the learner is working. */
function isForPage(board: BoardHandle, { code, event }: KeyChange, { nextPress }: LessonProgress): boolean {
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !board.level.altGr;
  if (isChord) return true;
  const focus = focusFor(board.host);
  if (isField(focus)) return focus !== (ownFieldOf(board) ?? focus);
  return KEYS_OF_CONTROLS.includes(code) && code !== nextPress?.code && !isOwnEvent(event) && focus.matches(CONTROLS);
}

/** Walks a learner through the `lesson` text. Another text or layout starts afresh. */
export function start(board: BoardHandle): Feature {
  const { host, wording } = board;
  // The next key is named after the echo of the last one.
  const announcer = new Announcer(host.shadowRoot!, SPEECH_DELAY * 2);
  /** What the last prompt was made from. A press clears it, since the next key may be the same one. */
  let prompted: unknown[] = [];
  let correction: Speech[] = [];
  /** A lesson that comes with the page keeps quiet until the visitor gets to it, so as not to talk over the page. */
  let isAttended = focusFor(host) !== document.body;
  let lesson: { text?: string; layout: Layout; hasMethod: boolean; progress: LessonProgress } | undefined;
  let field: LessonField | undefined;
  /** `remap` and a Shift cap send a key again as what it types, and it must not count twice. */
  const takenEvents = new WeakSet<Event>();

  function current(): LessonProgress {
    const { layout } = board.typewriter;
    // Korean and Japanese are spelt by their input method, which may come after the layout.
    const hasMethod = !!methodsOf(layout);
    if (!lesson || lesson.text !== host.lesson || lesson.layout !== layout || lesson.hasMethod !== hasMethod) {
      const isInReach = (plan: Plan): boolean => canBeTypedOn(board, plan);
      const progress = new LessonProgress(host.lesson ?? '', layout, isInReach);
      lesson = { text: host.lesson, layout, hasMethod, progress };
    }
    return lesson.progress;
  }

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
    lesson = undefined;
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
      field?.serve(current());
      prompt();
    },

    stop() {
      markCaps(board);
      field?.stop();
      stopListening();
      announcer.remove();
    },

    key(change) {
      const { code, down, repeat, event } = change;
      const origin = isOwnEvent(event) && realEventOf(event);
      if (origin && takenEvents.has(origin)) return;
      if (!down) return field?.keyUp(code);
      keepField();
      field?.beforeKey();
      if (isForPage(board, change, current())) return;
      takenEvents.add(event);
      if (code === 'Backspace') onBackspace(change, current());
      else if (!repeat) judge(change, current());
    },
  };
}
