import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/run.mjs';

const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8').trim();
const { name, version, dependencies } = JSON.parse(read('package.json'));

/** For each script that a page names. The semicolon ends whatever a CMS has joined in front of it. */
export const BANNER = `/*! ${name} ${version}; licences in NOTICES.md */;`;

/** `dist/` is copied to sites by itself, so it carries the licences of the code and the data in it. */
export function writeNotices() {
  const licence = (title, text) => `# ${title}\n\n\`\`\`text\n${text}\n\`\`\`\n`;
  const sections = [
    licence(name, read('LICENSE')),
    ...Object.keys(dependencies).map((bundled) => licence(bundled, read('node_modules', bundled, 'LICENSE'))),
    read('THIRD-PARTY-NOTICES.md'),
    ...readdirSync(join(ROOT, 'src'), { recursive: true })
      .filter((path) => path.endsWith('NOTICE.md'))
      .sort()
      .map((path) => read('src', path)),
  ];
  writeFileSync(join(ROOT, 'dist/NOTICES.md'), `${sections.join('\n')}\n`);
}
