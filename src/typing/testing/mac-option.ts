import type { Output } from '../../layouts/layout.js';
import { CHARACTER_KEYS } from '../../layouts/positions.js';

const PLAIN = '`¡™£¢∞§¶•ªº–≠œ∑´®†¥¨ˆøπ“‘åß∂ƒ©˙∆˚¬…æΩ≈ç√∫˜µ≤≥÷«';
const SHIFTED = '`⁄€‹›ﬁﬂ‡°·‚—±Œ„´‰ˇÁ¨ˆØ∏”’ÅÍÎÏ˝ÓÔ\uf8ffÒÚÆ¸˛Ç◊ı˜Â¯˘¿»';
const DEAD_KEYS = ['Backquote', 'KeyE', 'KeyU', 'KeyI', 'KeyN'];

/** What Option and a key type on a Mac's US layout. */
export function macOptionOutput(code: string, shift?: boolean): Output | undefined {
  const text = (shift ? SHIFTED : PLAIN)[CHARACTER_KEYS.indexOf(code)];
  return text ? { text, dead: !shift && DEAD_KEYS.includes(code) } : undefined;
}
