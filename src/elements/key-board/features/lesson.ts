import { css } from 'lit';
import { currentPlatform } from '../../../keys/platform.js';
import { type Layout, outputOf } from '../../../layouts/layout.js';
import { type Plan, type Press, fingerOf } from '../../../layouts/plan.js';
import { isModeKey } from '../../../layouts/positions.js';
import { setAttribute } from '../../../page/tree.js';
import type { BoardCap, BoardView, Feature } from '../board-view.js';
import { emit } from '../events.js';
import { readKey } from '../read-key.js';
import { panelStyles, renderPanel } from './lesson-panel.js';
import { LessonProgress } from './lesson-progress.js';
import { capsFor, mark, markStyles } from './marks.js';

const styles = css`
  ${markStyles}
  ${panelStyles}
`;

/** The caps for a press. On a phone they may be on another page, and then it is the key that turns the page. */
function capsOfPress(view: BoardView, press: Press): BoardCap[] {
  const { caps, layout, level } = view;
  const typed = outputOf(layout, press.code, press)?.text;
  const symbol = caps.find(({ text }) => text && text === typed);
  if (symbol) return [symbol];
  const keys = capsFor(view, press.code);
  if (!keys.length) {
    const wanted = /\p{L}/u.test(typed ?? '') ? 'Letters' : 'Symbols';
    return caps.filter(({ code }) => code === wanted);
  }
  const isLockedOut = level.capsLock && outputOf(layout, press.code, { ...press, capsLock: true })?.text !== typed;
  if (isLockedOut) return view.capsWithCode('CapsLock');
  return [...press.modifiers.flatMap((code) => capsFor(view, code)), ...keys];
}

/** The key that changes the script, if the board is not in the one that is needed. */
function scriptSwitchFor({ keyboard, caps }: BoardView, needed: Plan['script']): BoardCap[] | undefined {
  const isRight = !needed || (needed === 'kana' ? keyboard.script !== 'latin' : keyboard.script === needed);
  return isRight ? undefined : caps.filter(({ code }) => isModeKey(code));
}

/** Walks a learner through the `lesson` text. Another text or layout starts afresh. */
export function start(view: BoardView): Feature {
  const { host } = view;
  let lesson: { text?: string; layout: Layout; progress: LessonProgress } | undefined;

  function current(): LessonProgress {
    const { layout } = view.keyboard;
    if (!lesson || lesson.text !== host.lesson || lesson.layout !== layout) {
      lesson = { text: host.lesson, layout, progress: new LessonProgress(host.lesson ?? '', layout) };
    }
    return lesson.progress;
  }

  function markNext(press?: Press): void {
    const next = press ? (scriptSwitchFor(view, current().script) ?? capsOfPress(view, press)) : [];
    mark(view, 'next', next);
    for (const cap of view.caps)
      setAttribute(cap.element, 'aria-current', next.includes(cap) && !host.readonly && 'step');
  }

  return {
    styles,
    update: () => markNext(current().nextPress),
    stop: () => markNext(),

    render() {
      const press = current().nextPress;
      const codes = press ? [...press.modifiers, press.code] : [];
      const keys = codes.map((code) => view.names.ofKey(code, press, currentPlatform()).name).join(' + ');
      return renderPanel(current(), view.layout.lang, keys, codes.map(fingerOf));
    },

    key(change) {
      const { code, down, repeat, event } = change;
      const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !view.level.altGr;
      if (!down || repeat || isChord) return;
      const progress = current();
      const { expected, nextPress } = progress;
      const { text, dead } = readKey(change, view);
      const verdict = progress.judge({ code, text, dead }, performance.now());
      if (verdict === 'ignored') return;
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
