import { type TemplateResult, css, html, nothing } from 'lit';
import { capitalize } from '../../../keys/names.js';
import { resolveTag } from '../../../layouts/language.js';
import { languageName, loadLanguageName } from '../../../layouts/language-name.js';
import { type LayoutSource, isSystem, loadLayout } from '../../../layouts/load.js';
import { findMethodLayout } from '../../../layouts/method-layouts.js';
import { TYPING_WORDS } from '../../../words/english/typing.js';
import type { BoardHandle, Feature } from '../contracts.js';

// The ring waits a moment, so that a quick download shows none, and it takes no room, so that no button moves.
const styles = css`
  [part='language'] {
    position: relative;
  }
  [aria-busy]::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px dashed var(--_accent);
    border-radius: inherit;
    opacity: 0;
    animation: coming 0.6s 0.15s infinite alternate;
  }
  [aria-busy][aria-pressed='true']::after {
    inset: 2px;
    border-color: currentColor;
  }
  @keyframes coming {
    from {
      opacity: 1;
    }
    to {
      opacity: 0.5;
    }
  }
  @media (prefers-reduced-motion) {
    [aria-busy]::after {
      animation-timing-function: step-end;
      animation-direction: normal;
    }
  }
`;

/** What a button leaves out of an xkb name or a URL, which it shows for want of a name. */
const PREFIX_OR_EXTENSION = /^xkb:|^.*\/|\.json$/g;

interface Label {
  name: string;
  /** The language of the name. */
  lang: string;
}

/** What can be said of a choice with no download. */
function labelAtHand(choice: string): Label {
  return { name: languageName(choice).replace(PREFIX_OR_EXTENSION, ''), lang: resolveTag(choice) ?? 'en' };
}

/** A language's name is in its own script, a file's in the file's language, and all others are in English. */
async function loadLabel(choice: string): Promise<Label | undefined> {
  const tag = resolveTag(choice);
  if (tag) return { name: await loadLanguageName(choice), lang: tag };
  // The board tells of a layout that fails, once it is chosen.
  const layout = await loadLayout(choice).catch(() => undefined);
  if (!layout?.name) return undefined;
  return { name: layout.name, lang: layout.rows ? layout.lang : 'en' };
}

/** Two spellings of a language's tag name one layout. */
function identityOf(source?: LayoutSource): unknown {
  return typeof source === 'string' ? (findMethodLayout(source) ?? resolveTag(source) ?? source) : source;
}

/** Draws a button for each of `layouts`. */
export function start({ host, layouts, wording }: BoardHandle): Feature {
  const labels = new Map<string, Label>();

  /** A name that the browser lacks is downloaded, and drawn when it comes. */
  function knownLabelOf(choice: string): Label {
    if (!labels.has(choice)) {
      labels.set(choice, labelAtHand(choice));
      void loadLabel(choice).then((label) => {
        if (!label || label.name === labels.get(choice)!.name) return;
        labels.set(choice, label);
        host.requestUpdate();
      });
    }
    return labels.get(choice)!;
  }

  function labelOf(choice: string): Label {
    if (isSystem(choice)) return { name: wording.of(TYPING_WORDS).myKeyboard, lang: wording.lang };
    const [, platform, language = ''] = /^(windows|mac):(.*)/i.exec(choice) ?? [];
    if (!platform || !resolveTag(language)) return findMethodLayout(choice) ?? knownLabelOf(choice);
    const { name, lang } = labelOf(language);
    return { name: `${name} (${capitalize(platform)})`, lang };
  }

  function renderChoice(choice: string): TemplateResult {
    const choose = (): void => {
      host.layout = choice;
    };
    const { name, lang } = labelOf(choice);
    const isComing = identityOf(choice) === identityOf(layouts.coming);
    return html`<button
      part="language"
      lang=${lang || nothing}
      aria-pressed=${identityOf(choice) === identityOf(layouts.source)}
      aria-busy=${isComing ? 'true' : nothing}
      @click=${choose}
    >${name}</button>`;
  }

  return { styles, renderTools: () => html`${layouts.choices.map(renderChoice)}` };
}
