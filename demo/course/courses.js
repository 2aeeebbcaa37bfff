// A lesson's `keys` are the characters that it brings in, and its `text` has only those taught so far.
import { arabic } from './arabic.js';
import { english } from './english.js';
import { russian } from './russian.js';

export const COURSES = [english, russian, arabic];
