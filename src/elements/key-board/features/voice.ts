import { foldCase } from '../../../keys/names.js';
import { type Name, Names } from '../../../layouts/names.js';
import type { BoardHandle, Feature } from '../contracts.js';
import { showKey } from '../../shared/shown-key.js';

/** Says one name at a time: by the first recording that plays, or else by speech synthesis. */
class Voice {
  #audio?: HTMLAudioElement;
  #utterance?: SpeechSynthesisUtterance;
  /** Recordings that the server lacks are not asked for twice. */
  readonly #missing = new Set<string>();

  async say(name: Name, recordings: string[]): Promise<void> {
    this.stop();
    for (const url of recordings) {
      if (this.#missing.has(url)) continue;
      const audio = new Audio(url);
      this.#audio = audio;
      try {
        return await audio.play();
      } catch {
        if (audio.error?.code === MediaError.MEDIA_ERR_SRC_NOT_SUPPORTED && navigator.onLine) this.#missing.add(url);
        // A later key has cut this one off.
        if (audio !== this.#audio) return;
      }
    }
    this.#speak(name);
  }

  stop(): void {
    this.#audio?.pause();
    // The page may be speaking too, and is interrupted only if we are.
    if (this.#utterance) speechSynthesis.cancel();
    this.#audio = undefined;
    this.#utterance = undefined;
  }

  #speak({ name, lang }: Name): void {
    if (!globalThis.speechSynthesis || !globalThis.SpeechSynthesisUtterance) return;
    const utterance = new SpeechSynthesisUtterance(name);
    this.#utterance = utterance;
    utterance.lang = lang;
    const forget = (): void => {
      if (this.#utterance === utterance) this.#utterance = undefined;
    };
    utterance.addEventListener('end', forget);
    utterance.addEventListener('error', forget);
    speechSynthesis.speak(utterance);
  }
}

/** A capital has the name, and so the recording, of its small letter. Voices would say "capital" first. */
const spoken = ({ name, lang }: Name): Name => ({ name: foldCase(name), lang });

const recordingOf = (pattern: string, { name, lang }: Name): string =>
  pattern.replaceAll('{lang}', encodeURIComponent(lang)).replaceAll('{name}', encodeURIComponent(name));

/** Says each key's name, for `speak` and `sounds`. */
export function start(board: BoardHandle): Feature {
  const voice = new Voice();
  return {
    key(change) {
      if (!change.down || change.repeat) return;
      const { layout, level, host, platform } = board;
      const name = spoken(showKey(change, board, platform));
      const inEnglish = {
        ...spoken(showKey(change, { layout, level, names: new Names(layout) }, platform)),
        lang: 'en',
      };
      const { sounds } = host;
      void voice.say(name, sounds ? [...new Set([name, inEnglish].map((one) => recordingOf(sounds, one)))] : []);
    },
    stop: () => voice.stop(),
  };
}
