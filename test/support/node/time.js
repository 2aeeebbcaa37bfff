// In a file that imports this, time passes only by `wait`.
import { afterEach, beforeEach, mock } from 'node:test';

beforeEach(() => {
  mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  mock.method(performance, 'now', () => Date.now());
});
afterEach(() => mock.reset());

export const wait = (milliseconds) => mock.timers.tick(milliseconds);
