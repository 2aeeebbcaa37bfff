import { listen, undoAll } from '../../page/listen.js';

/** While the dialog is open, the page under it is left out of a print. Returns the undo. */
export function printAlone(): () => void {
  // The only style that we ever put on the page, and only for as long as it prints.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    '@media print{body{contain:strict!important;height:0!important;min-height:0!important;visibility:hidden!important}}',
  );
  const remove = (): void =>
    void (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet));
  return undoAll([
    listen(window, 'beforeprint', () => document.adoptedStyleSheets.push(sheet)),
    listen(window, 'afterprint', remove),
    remove,
  ]);
}
