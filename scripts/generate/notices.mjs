import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';

const SOURCES = [
  ['xkeyboard-config', 'What each key types, and the names of the layouts.', '/usr/share/doc/xkb-data/copyright'],
  ['libX11', 'The dead-key sequences, from its Compose files.', '/usr/share/doc/libx11-data/copyright'],
  [
    'Unicode CLDR and the Unicode Character Database',
    'The names of characters and languages, and the letters of each language.',
    join(ROOT, 'node_modules/cldr-annotations-full/LICENSE'),
  ],
];

export function writeNotices() {
  const sections = SOURCES.map(([source, use, file]) => {
    const notice = readFileSync(file, 'utf8').replace(/[^\S\n]+$/gm, '');
    return `## ${source}\n\n${use}\n\n\`\`\`text\n${notice.trim()}\n\`\`\`\n`;
  });
  const introduction =
    '# Third-party notices\n\nThe data in `layouts/generated/` and `layouts/alphabets/` is made from these sources.\n';
  writeFileSync(join(ROOT, 'THIRD-PARTY-NOTICES.md'), [introduction, ...sections].join('\n'));
}
