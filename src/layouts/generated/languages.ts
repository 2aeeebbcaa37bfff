import type { Language } from '../language.js';

export const LANGUAGES: Record<string, () => Promise<Language>> = {};
