// What version 2 adds to a user's own layout. It is in this folder to be a download.
import type { Layout } from '../layout.js';
import { refuseMisspeltFields } from '../own-values.js';
import { withDeadKeys } from './own-dead-keys.js';
import { withRules } from './own-rules.js';

export function withVersion2(layout: Layout, file: Record<string, unknown>): Layout {
  refuseMisspeltFields(file, ['version', 'name', 'lang', 'rows', 'deadKeys', 'rules']);
  return withRules(withDeadKeys(layout, file.deadKeys ?? {}), file.rules ?? []);
}
