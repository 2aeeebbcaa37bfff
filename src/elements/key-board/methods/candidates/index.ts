// The bar of pending text and candidates. It is a download in every build, so Lit and the page's state are handed in.
import type { css, html } from 'lit';
import { listen } from '../../../../dom/listen.js';
import { messageOf, warn } from '../../../../keys/error.js';
import type { TypedKey } from '../../../../typing/key-event.js';
import { createDraft } from '../../../../typing/methods/draft/index.js';
import { takeEscape } from '../../../../typing/methods/draft/leaving.js';
import { onShiftTap } from '../../../../typing/methods/draft/shift-tap.js';
import type { TypingTools } from '../../../../typing/methods/draft/tools.js';
import type { BoardHandle, Feature, FeatureModule } from '../../contracts.js';
import { emit } from '../../events.js';
import { Bar } from './bar.js';
import { BarSpeech } from './speech.js';
import { stylesWith } from './styles.js';

export interface Tools extends TypingTools {
  html: typeof html;
  css: typeof css;
}

function start(board: BoardHandle, tools: Tools): Feature {
  const { host, typewriter } = board;

  /** The first dictionary goes on working, so the visitor is not troubled with this. */
  function onError(error: unknown): void {
    const message = messageOf(error);
    warn(message, host);
    emit(host, 'layout-error', { layout: board.layouts.source, message, error });
  }

  function onRealModifier(event: KeyboardEvent): void {
    const [usual] = typewriter.scripts.methods;
    if (usual?.pendingIn !== 'board' || !usual.switchesWithShift) return;
    onShiftTap(event, () => typewriter.press(typewriter.layout.modeKey!));
  }

  function onChange(commit?: string, key?: TypedKey): void {
    host.requestUpdate();
    // Orca reads by itself what Enter puts into the focused field.
    const isEchoed = key?.key === 'Enter' && !host.matches(':focus-within');
    speech.tellChange(draft, isEchoed ? undefined : commit);
  }

  const speech = new BarSpeech(board);
  const draft = createDraft(host, tools, { onChange, onError });
  const bar = new Bar(board, draft, tools.html);
  const withdrawBar = typewriter.useBar({ draft, onRealModifier });
  // The pop-up offers Escape here before it closes, and so does a cap that has the focus.
  const stopListening = listen(host.renderRoot, 'keydown', (event: KeyboardEvent) => takeEscape(draft, event));

  return {
    renderBar: () => bar.render(),
    update() {
      bar.reveal();
      speech.tellScript();
    },
    stop() {
      draft.finish();
      withdrawBar();
      stopListening();
      speech.stop();
    },
  };
}

export function featureWith(tools: Tools): FeatureModule {
  const styles = stylesWith(tools.css);
  return { start: (board) => ({ styles, ...start(board, tools) }) };
}
