export const code = (text) => (text ? `\`${text}\`` : '');

const cell = (text = '') => text.replaceAll('\n', ' ').replaceAll('|', '\\|');

/** With no rows, it is empty. */
export function table(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.map(cell).join(' | ')} |`);
  return rows.length ? lines.join('\n') : '';
}

export const page = (blocks) => blocks.filter(Boolean).join('\n\n');
