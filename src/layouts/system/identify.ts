// From the evidence to a layout, with as few downloads as may be: each of them tells the host something.
import type { Platform } from '../../keys/platform.js';
import { english, latinLayoutOf } from '../english.js';
import { resolveTag } from '../language.js';
import { type Layout, keyOf } from '../layout.js';
import { loadLayout } from '../load.js';
import { CHARACTER_KEYS } from '../positions.js';
import { type Clue, type Evidence, explainsEntry, explainsPress } from './clues.js';

export interface Visitor {
  platform: Platform;
  /** The browser's languages, best first. */
  languages: readonly string[];
  /** The language of the page, where the layout is shown. */
  pageLanguage: string;
}

const downloads = new Map<string, Promise<unknown>>();

/** A failure is not tried again at the next key, which would show the host when keys are pressed. */
function downloadOnce<Value>(name: string, download: () => Promise<Value>): Promise<Value | undefined> {
  if (!downloads.has(name)) {
    const attempt = download().catch(() => {
      globalThis.addEventListener?.('online', () => downloads.delete(name), { once: true });
    });
    downloads.set(name, attempt);
  }
  return downloads.get(name) as Promise<Value | undefined>;
}

const layoutNamed = (name: string): Promise<Layout | undefined> => downloadOnce(name, () => loadLayout(name));

/** The tags that decide a tie. English says least, since people with any keyboard browse and publish in it. */
function preferredTags({ languages, pageLanguage }: Visitor): string[] {
  const tagsOf = (names: readonly string[]): string[] => names.flatMap((name) => resolveTag(name) ?? []);
  const telling = tagsOf([...languages.slice(0, 1), pageLanguage]).filter((tag) => tag !== 'en');
  return [...telling, ...tagsOf(languages), 'en'];
}

const isElsewhere = ({ code }: Clue): boolean => !CHARACTER_KEYS.includes(code);

const hasMap = (layout: Layout, mapped: Clue[]): boolean =>
  mapped.every((clue) => isElsewhere(clue) || explainsEntry(keyOf(layout, clue.code), clue));

function fits(layout: Layout, { pressed, mapped }: Evidence): boolean {
  const hasKeys = pressed.every((clue) => isElsewhere(clue) || explainsPress(keyOf(layout, clue.code, clue), clue));
  return hasKeys && (hasMap(layout, mapped) || hasMap(latinLayoutOf(layout), mapped));
}

/**
 * The visitor's layout, unless the evidence does not tell or a download fails. It never rejects.
 * Without `mayDownload`, only the page's layout and English are looked at.
 */
export async function identifyLayout(
  evidence: Evidence,
  visitor: Visitor,
  mayDownload = true,
): Promise<Layout | undefined> {
  if (!evidence.pressed.length && !evidence.mapped.length) return undefined;
  const pageTag = resolveTag(visitor.pageLanguage) ?? 'en';
  const pageLayout = (await layoutNamed(pageTag)) ?? english;
  const atHand = [pageLayout, english].find((layout) => fits(layout, evidence));
  // A map of US keys does not say whether a Russian layout is beside them.
  if (atHand && !evidence.pressed.length && !hasMap(atHand, evidence.mapped)) return undefined;

  if (!mayDownload) return atHand;

  const tags = preferredTags(visitor);
  const hasEditions = visitor.platform !== 'linux';
  const suggestsAnother = tags[0] !== pageTag && tags[0] !== 'en';
  if (atHand && !hasEditions && !suggestsAnother) return atHand;

  const module = await downloadOnce('the guesser', () => import('./generated/system-guesser.js'));
  const name = module?.guesser.guess(evidence, visitor.platform, tags);
  const guessed = name ? await layoutNamed(name) : undefined;
  return guessed ?? atHand;
}
