/** How far the download of a layout's input method has come. */
export class MethodDownload {
  /** Keys wait while it is `coming`. It is `missing` once it has failed, or has kept them waiting too long. */
  state: 'coming' | 'missing' | 'there' = 'coming';
  /** Resolves once the download has ended, well or badly. */
  readonly ended: Promise<void>;

  readonly #download: Promise<unknown>;

  constructor(download: Promise<unknown>) {
    this.#download = download;
    this.ended = this.#follow();
  }

  /** Settles as the download has, after whatever else waits for its end. */
  async outcome(): Promise<void> {
    await this.ended;
    await this.#download;
  }

  /** It may still come. */
  giveUp(): void {
    if (this.state === 'coming') this.state = 'missing';
  }

  async #follow(): Promise<void> {
    try {
      await this.#download;
      this.state = 'there';
    } catch {
      this.state = 'missing';
    }
  }
}
