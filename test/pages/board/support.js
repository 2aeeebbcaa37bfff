import { after, before } from 'node:test';
import { openSite } from '../../support/site.js';

export const boardsReady = (page) =>
  page.$$eval('key-board', (boards) => Promise.all(boards.map(({ ready }) => ready)));

/** Opens a site for a file's tests. `show` adds the script to markup, and waits for its boards. */
export function siteForTests() {
  const context = {
    async show(markup, headers) {
      const page = await context.site.show(context.site.script() + markup, headers);
      await boardsReady(page);
      return page;
    },
  };
  before(async () => (context.site = await openSite()));
  after(() => context.site.close());
  return context;
}

export const cap = (code) => `key-board >>> [code=${code}]`;
