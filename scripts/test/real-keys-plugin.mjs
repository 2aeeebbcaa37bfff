const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  Meta: '\uE03D',
  Quote: "'",
};

async function sendByWebDriver(browser, sessionId, moves) {
  const actions = moves.map(([move, key]) => ({
    type: move === 'down' ? 'keyDown' : 'keyUp',
    value: WEBDRIVER_KEYS[key] ?? key,
  }));
  await browser.driverManager.performActions(sessionId, [{ type: 'key', id: 'keyboard', actions }]);
}

async function sendByPuppeteer(browser, sessionId, moves) {
  const { keyboard } = browser.getPage(sessionId);
  for (const [move, key] of moves) await keyboard[move](key === 'Space' ? ' ' : key);
}

/** The runner's side of `test/support/browser/keys.js`. Its own `sendKeys` can't hold a key in WebKit. */
export const realKeysPlugin = {
  name: 'real-keys',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (command !== 'real-keys') return undefined;
    await (browser.type === 'webdriver' ? sendByWebDriver : sendByPuppeteer)(browser, id, payload);
    return true;
  },
};
