import { css } from 'lit';
import { Announcer, SPEECH_DELAY, type Speech } from '../../../dom/announcer.js';
import { type Layout, outputOf } from '../../../layouts/layout.js';
import { type Plan, type Fingering, fingerOf } from '../../../typing/plan.js';
import { methodsOf } from '../../../typing/methods/table.js';
import { setAttribute } from '../../../dom/tree.js';
import { focusFor, listenAround } from '../../../dom/windows.js';
import { LESSON_WORDS } from '../../../words/english/lesson.js';
import { fill } from '../../../words/words.js';
import type { BoardCap, BoardHandle, Feature } from '../contracts.js';
import { emit } from '../events.js';
import { showKey } from '../../shared/shown-key.js';
import { panelStyles, renderPanel } from './lesson-panel.js';
import { LessonProgress } from './lesson-progress.js';
import { fingerName, speechOf } from './lesson-speech.js';
import { capsFor, mark, markStyles } from './marks.js';

const styles = css`
  ${markStyles}
  ${panelStyles}
`;

/** The caps for a press. On a phone they may be on another page, and then it is the key that turns the page. */
function capsOfPress(board: BoardHandle, press: Fingering): BoardCap[] {
  const { caps, layout, level } = board;
  const typed = outputOf(layout, press.code, press)?.text;
  const symbol = caps.find(({ text }) => text && text === typed);
  if (symbol) return [symbol];
  const keys = capsFor(board, press.code);
  if (!keys.length) {
    const wanted = /\p{L}/u.test(typed ?? '') ? 'Letters' : 'Symbols';
    return caps.filter(({ code }) => code === wanted);
  }
  const isLockedOut = level.capsLock && outputOf(layout, press.code, { ...press, capsLock: true })?.text !== typed;
  if (isLockedOut) return board.capsWithCode('CapsLock');
  return [...press.modifiers.flatMap((code) => capsFor(board, code)), ...keys];
}

/** The key that changes the script, if the board is not in the one that is needed. */
function scriptSwitchFor({ typewriter, caps }: BoardHandle, needed: Plan['script']): BoardCap[] | undefined {
  const isRight = !needed || (needed === 'kana' ? typewriter.script !== 'latin' : typewriter.script === needed);
  return isRight ? undefined : caps.filter(({ code }) => code === typewriter.layout.modeKey);
}

const codesOf = (press?: Fingering): string[] => (press ? [...press.modifiers, press.code] : []);

/** The keys to press next and the finger for the last of them, or that the lesson is over. */
function promptOf({ names, platform, wording }: BoardHandle, { nextPress, report }: LessonProgress): Speech[] {
  const { lang } = wording;
  const words = wording.of(LESSON_WORDS);
  if (!nextPress) return [{ text: fill(words.lessonDone, { count: report.mistakes }), lang }];
  const keys = codesOf(nextPress).map((code) => names.ofKey(code, nextPress, platform));
  return [...speechOf(words.nextKey, lang, keys), { text: `(${fingerName(fingerOf(nextPress.code), words)})`, lang }];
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

  function current(): LessonProgress {
    const { layout } = board.typewriter;
    // Korean and Japanese are spelt by their input method, which may come after the layout.
    const hasMethod = !!methodsOf(layout);
    if (!lesson || lesson.text !== host.lesson || lesson.layout !== layout || lesson.hasMethod !== hasMethod) {
      lesson = { text: host.lesson, layout, hasMethod, progress: new LessonProgress(host.lesson ?? '', layout) };
    }
    return lesson.progress;
  }

  function markNext(press?: Fingering): void {
    const next = press ? (scriptSwitchFor(board, current().script) ?? capsOfPress(board, press)) : [];
    mark(board, 'next', next);
    for (const cap of board.caps)
      setAttribute(cap.element, 'aria-current', next.includes(cap) && !host.readonly && 'step');
  }

  function prompt(): void {
    const inputs = [current(), wording.signature];
    if (!isAttended || !board.caps.length || inputs.every((input, index) => input === prompted[index])) return;
    announcer.say(...correction, ...promptOf(board, current()));
    prompted = inputs;
    correction = [];
  }

  const stopListening = listenAround(host, 'focusin', (event) => {
    isAttended ||= event.composedPath().some((node) => node === host || node === board.typewriter.findField());
    prompt();
  });

  return {
    styles,
    render: () => renderPanel(board, current(), codesOf(current().nextPress).map(fingerOf)),

    update() {
      markNext(current().nextPress);
      prompt();
    },

    stop() {
      markNext();
      stopListening();
      announcer.remove();
    },

    key(change) {
      const { code, down, repeat, event } = change;
      const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !board.level.altGr;
      if (!down || repeat || isChord) return;
      const progress = current();
      const { expected, nextPress } = progress;
      const shown = showKey(change, board, board.platform);
      const { text, dead } = shown;
      const verdict = progress.judge({ code, text, dead }, performance.now());
      if (verdict === 'ignored') return;
      // With no field to go to, a key is the only sign of a learner.
      isAttended ||= !host.for;
      prompted = [];
      correction = verdict === 'mistake' ? speechOf(wording.of(LESSON_WORDS).mistake, wording.lang, [shown]) : [];
      host.requestUpdate();
      const { report } = progress;
      if (verdict === 'mistake')
        emit(host, 'lesson-mistake', { ...report, code, text, expected, expectedCode: nextPress!.code });
      if (verdict !== 'typed') return;
      emit(host, 'lesson-progress', report);
      if (!progress.nextPress) emit(host, 'lesson-end', report);
    },
  };
}
