// What each language's keyboards print on their named keys. Most print English. Model-written.

/** By `KeyboardEvent.key`, with `Space` for the space bar. */
export type KeyLegends = Partial<Record<string, string>>;

const LEGENDS: Partial<Record<string, KeyLegends>> = {
  de: {
    Control: 'Strg',
    Shift: 'Umschalt',
    CapsLock: 'Feststell',
    Space: 'Leertaste',
    Backspace: 'Rücktaste',
    Delete: 'Entf',
    Insert: 'Einfg',
    Home: 'Pos1',
    End: 'Ende',
    PageUp: 'Bild↑',
    PageDown: 'Bild↓',
    PrintScreen: 'Druck',
    ScrollLock: 'Rollen',
    ContextMenu: 'Menü',
  },
  es: {
    Shift: 'Mayús',
    CapsLock: 'Bloq Mayús',
    Enter: 'Intro',
    Space: 'Espacio',
    Backspace: 'Retroceso',
    Delete: 'Supr',
    Home: 'Inicio',
    End: 'Fin',
    PageUp: 'Re Pág',
    PageDown: 'Av Pág',
    PrintScreen: 'Impr Pant',
    ScrollLock: 'Bloq Despl',
    Pause: 'Pausa',
    ContextMenu: 'Menú',
  },
  fr: {
    Shift: 'Maj',
    CapsLock: 'Verr Maj',
    Enter: 'Entrée',
    Escape: 'Échap',
    Space: 'Espace',
    Backspace: 'Retour arrière',
    Delete: 'Suppr',
    Insert: 'Inser',
    Home: 'Début',
    End: 'Fin',
    PageUp: 'Pg préc',
    PageDown: 'Pg suiv',
    PrintScreen: 'Impr écran',
    ScrollLock: 'Arrêt défil',
  },
  it: {
    Shift: 'Maiusc',
    CapsLock: 'Bloc Maiusc',
    Enter: 'Invio',
    Space: 'Spazio',
    Delete: 'Canc',
    End: 'Fine',
    PageUp: 'Pag↑',
    PageDown: 'Pag↓',
    PrintScreen: 'Stamp',
    ScrollLock: 'Bloc Scorr',
    Pause: 'Pausa',
  },
};

/** Undefined where keyboards print English, as Swiss ones do in each of their languages. */
export function legendsIn(lang: string): KeyLegends | undefined {
  const [base = '', ...subtags] = lang
    .trim()
    .toLowerCase()
    .split(/[-_.@]/);
  return Object.hasOwn(LEGENDS, base) && !subtags.includes('ch') ? LEGENDS[base] : undefined;
}
