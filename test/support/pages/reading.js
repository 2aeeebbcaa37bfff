export const valueOf = (page, selector = 'input') => page.$eval(selector, (field) => field.value);
export const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
export const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((one) => one.textContent.trim()));
export const urlsLoadedBy = (page) =>
  page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));

/** As `[x, y]`, for the mouse or a finger. */
export async function centreOf(handle) {
  const { x, y, width, height } = await handle.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** What axe finds wrong. */
export async function violationsOn(page) {
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
