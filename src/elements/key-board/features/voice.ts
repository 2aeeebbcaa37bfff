import { foldCase } from '../../../keys/names.js';
import { type Name, Names } from '../../../layouts/names.js';
import type { BoardView, Feature } from '../board-view.js';
import { readKey } from '../read-key.js';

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
      const audio = (this.#audio = new Audio(url));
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
    this.#audio = this.#utterance = undefined;
  }

  #speak({ name, lang }: Name): void {
    if (!globalThis.speechSynthesis || !globalThis.SpeechSynthesisUtterance) return;
    const utterance = (this.#utterance = new SpeechSynthesisUtterance(name));
    utterance.lang = lang;
    utterance.onend = () => {
      if (this.#utterance === utterance) this.#utterance = undefined;
    };
    speechSynthesis.speak(utterance);
  }
}

/** A capital has the name, and so the recording, of its small letter. Voices would say "capital" first. */
const spoken = ({ name, lang }: Name): Name => ({ name: foldCase(name), lang });

const recordingOf = (pattern: string, { name, lang }: Name): string =>
  pattern.replaceAll('{lang}', encodeURIComponent(lang)).replaceAll('{name}', encodeURIComponent(name));

/** Says each key's name, for `speak` and `sounds`. */
export function start(view: BoardView): Feature {
  const voice = new Voice();
  return {
    key(change) {
      if (!change.down || change.repeat) return;
      const { layout, level, host } = view;
      const name = spoken(readKey(change, view));
      const inEnglish = { ...spoken(readKey(change, { layout, level, names: new Names(layout) })), lang: 'en' };
      const { sounds } = host;
      void voice.say(name, sounds ? [...new Set([name, inEnglish].map((one) => recordingOf(sounds, one)))] : []);
    },
    stop: () => voice.stop(),
  };
}
