/** Something that is downloaded when it is first needed. A download that fails is tried again the next time. */
export class OnDemand<Value> {
  /** Missing until it has come. A script that holds it already sets it, so that nothing has to wait. */
  value?: Value;

  readonly #download: () => Promise<Value>;
  #downloading?: Promise<Value>;

  constructor(download: () => Promise<Value>) {
    this.#download = download;
  }

  async load(): Promise<Value> {
    if (this.value) return this.value;
    try {
      this.#downloading ??= this.#download();
      this.value = await this.#downloading;
      return this.value;
    } finally {
      this.#downloading = undefined;
    }
  }
}
