// Reads keymap and layout files, as editors save them.
import { refuse } from './error.js';
import { parseJson } from './json-text.js';

export type JsonSource = string | ArrayBuffer | ArrayBufferView;

export const MAX_BYTES = 1_000_000;

const refuseAsTooLarge = (): never => refuse('The file is larger than 1 MB.');

export const isJsonSource = (input: unknown): input is JsonSource =>
  typeof input === 'string' || input instanceof ArrayBuffer || ArrayBuffer.isView(input);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** JSON begins with an ASCII character, so a zero byte tells UTF-16 even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  if (first === 0xfe || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decode(input: ArrayBuffer | ArrayBufferView): string {
  const bytes = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return refuse('The file is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  }
}

function isTooLarge(input: JsonSource): boolean {
  if (typeof input !== 'string') return input.byteLength > MAX_BYTES;
  return input.length > MAX_BYTES || new TextEncoder().encode(input).length > MAX_BYTES;
}

export function readJson(input: JsonSource): unknown {
  if (isTooLarge(input)) refuseAsTooLarge();
  return parseJson(typeof input === 'string' ? input : decode(input));
}

/** Refuses a body as soon as it is known to be too large. A server may not state its length, or may compress it. */
async function readWithinLimit({ body, headers }: Response): Promise<ArrayBuffer> {
  if (Number(headers.get('content-length')) > MAX_BYTES) refuseAsTooLarge();
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > MAX_BYTES) refuseAsTooLarge();
    chunks.push(value);
  }
  return new Blob(chunks).arrayBuffer();
}

export async function fetchJson(url: string | URL): Promise<unknown> {
  const download = new AbortController();
  try {
    const response = await fetch(url, { signal: download.signal });
    if (!response.ok) refuse(`${String(url)} answered with status ${response.status}.`);
    return readJson(await readWithinLimit(response));
  } catch (error) {
    download.abort();
    throw error;
  }
}
