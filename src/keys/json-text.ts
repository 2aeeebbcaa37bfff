// JSON with comments and trailing commas. `JSON.parse` takes neither, often gives no place for a mistake (Safari never
// does), has no limit on nesting, and silently drops all but the last of two equal names.
import { refuse } from './error.js';

const MAX_DEPTH = 16;
const LONGEST_QUOTED = 40;

/** A line comment, a block comment, a string, a number or word, or any other character. White space falls between. */
const TOKEN = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.)*"|[\w.+-]+|\S/gu;

/** A block comment that is never closed is left in, to be refused. */
const isComment = (token: string): boolean => token.startsWith('//') || /^\/\*[^]*\*\/$/.test(token);

class JsonReader {
  readonly #text: string;
  readonly #tokens: Iterator<RegExpExecArray, undefined>;
  /** Empty at the end of the text. */
  #token = '';
  #place = 0;

  constructor(text: string) {
    this.#text = text;
    this.#tokens = text.matchAll(TOKEN);
  }

  readAll(): unknown {
    this.#advance();
    const value = this.#readValue(1);
    if (this.#token) this.#refuseToken();
    return value;
  }

  #readValue(depth: number): unknown {
    if (this.#token !== '{' && this.#token !== '[') return this.#readScalar();
    if (depth > MAX_DEPTH) this.#refuse(`nested more than ${MAX_DEPTH} deep`);
    return this.#token === '{' ? this.#readObject(depth) : this.#readItems(']', () => this.#readValue(depth + 1));
  }

  #readObject(depth: number): object {
    const names = new Set<string>();
    const entries = this.#readItems('}', (): [string, unknown] => {
      if (!this.#token.startsWith('"')) this.#refuseToken();
      if (names.has(this.#token)) this.#refuse(`${this.#token} is there twice`);
      names.add(this.#token);
      const name = this.#readScalar() as string;
      this.#expect(':');
      return [name, this.#readValue(depth + 1)];
    });
    return Object.fromEntries(entries);
  }

  /** Reads from an opening bracket to its closing one. */
  #readItems<Item>(closer: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    this.#advance();
    while (this.#token !== closer) {
      items.push(readItem());
      if (this.#token !== closer) this.#expect(',');
    }
    this.#advance();
    return items;
  }

  #readScalar(): unknown {
    let value: unknown;
    try {
      value = JSON.parse(this.#token);
    } catch {
      this.#refuseToken();
    }
    this.#advance();
    return value;
  }

  #expect(token: string): void {
    if (this.#token !== token) this.#refuseToken();
    this.#advance();
  }

  #advance(): void {
    do {
      const match = this.#tokens.next().value;
      this.#token = match?.[0] ?? '';
      this.#place = match?.index ?? this.#text.trimEnd().length;
    } while (isComment(this.#token));
  }

  #refuseToken(): never {
    if (!this.#token) this.#refuse('the text ends too early');
    if (this.#token.startsWith('/*')) this.#refuse('a comment is never closed');
    this.#refuse(`unexpected ${this.#token.slice(0, LONGEST_QUOTED)}`);
  }

  #refuse(cause: string): never {
    const line = this.#text.slice(0, this.#place).split(/\r\n?|\n/).length;
    refuse(`Not valid JSON at line ${line}: ${cause}.`);
  }
}

/** Throws a `HotkeyError` that gives the line of a mistake. A byte-order mark counts as white space. */
export const parseJson = (text: string): unknown => new JsonReader(text).readAll();
