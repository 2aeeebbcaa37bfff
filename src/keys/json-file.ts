// Reads keymap and layout files, as editors save them.
import { messageOf, refuse } from './error.js';

export type JsonSource = string | ArrayBuffer | ArrayBufferView;

export const MAX_BYTES = 1_000_000;
const MAX_DEPTH = 16;

const TOKEN = /"(?:[^"\\\n\r\t]|\\["\\/bfnrtu])*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?|true|false|null|\S/gi;

export const isJsonSource = (input: unknown): input is JsonSource =>
  typeof input === 'string' || input instanceof ArrayBuffer || ArrayBuffer.isView(input);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

function decode(input: ArrayBuffer | ArrayBufferView): string {
  const [first, second] =
    'buffer' in input ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength) : new Uint8Array(input);
  // JSON begins with an ASCII character, so a zero byte tells UTF-16 even with no byte-order mark.
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch {
    return refuse('The file is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  }
}

/**
 * Refuses wrong JSON with its line. `JSON.parse` often gives no place (Safari never does), has no limit on nesting,
 * and silently drops all but the last of two equal names.
 */
function checkSyntax(text: string): void {
  let token = '';
  let place = 0;
  const tokens = text.matchAll(TOKEN);
  const advance = (): void => {
    const next = tokens.next().value;
    [token, place] = next ? [next[0], next.index] : ['', text.trimEnd().length];
  };
  const fail = (cause = token ? `unexpected ${token.slice(0, 40)}` : 'the text ends too early'): never =>
    refuse(`Not valid JSON at line ${text.slice(0, place).split(/\r\n?|\n/).length}: ${cause}.`);
  const expect = (isRight: boolean): void => (isRight ? advance() : fail());

  function checkValue(depth: number): void {
    const closer = token === '{' ? '}' : token === '[' ? ']' : '';
    expect(!!closer || /^(\d|..)/.test(token));
    if (!closer) return;
    if (depth > MAX_DEPTH) fail(`nested more than ${MAX_DEPTH} deep`);
    const names = new Set<string>();
    for (let isFirst = true; token !== closer; isFirst = false) {
      if (!isFirst) expect(token === ',');
      if (closer === '}') {
        if (names.has(token)) fail(`${token} is there twice`);
        names.add(token);
        expect(/^"./.test(token));
        expect(token === ':');
      }
      checkValue(depth + 1);
    }
    advance();
  }

  advance();
  checkValue(1);
  if (token) fail();
}

export function readJson(input: JsonSource): unknown {
  const size =
    typeof input !== 'string' ? input.byteLength : input.length > MAX_BYTES ? Infinity : new Blob([input]).size;
  if (size > MAX_BYTES) refuse('The file is larger than 1 MB.');
  const text = (typeof input === 'string' ? input : decode(input)).replace(/^\ufeff+/, '');
  checkSyntax(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(`Not valid JSON: ${messageOf(error)}`);
  }
}

export async function fetchJson(url: string | URL): Promise<unknown> {
  const response = await fetch(url);
  if (!response.ok) refuse(`${String(url)} answered with status ${response.status}.`);
  return readJson(await response.arrayBuffer());
}
