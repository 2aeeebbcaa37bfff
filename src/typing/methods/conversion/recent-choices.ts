const MOST_READINGS = 2000;

/** What the visitor has chosen for each reading. It lives in memory, for this visit only. */
export class RecentChoices<Choice = string> {
  readonly #byReading = new Map<string, Choice>();

  get(reading: string): Choice | undefined {
    return this.#byReading.get(reading);
  }

  /** Past the limit, the reading that was chosen longest ago is forgotten. */
  remember(reading: string, choice: Choice): void {
    this.#byReading.delete(reading);
    this.#byReading.set(reading, choice);
    if (this.#byReading.size <= MOST_READINGS) return;
    const [oldest] = this.#byReading.keys();
    this.#byReading.delete(oldest!);
  }
}
