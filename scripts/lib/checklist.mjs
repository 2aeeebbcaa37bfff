/** Counts the checks of a command that runs outside `npm test`. */
export class Checklist {
  #passed = 0;
  #failed = 0;

  async check(name, action) {
    try {
      await action();
      this.#passed++;
      console.log(`ok     ${name}`);
    } catch (error) {
      this.#failed++;
      console.log(`FAILED ${name}\n${error.stack}`);
    }
  }

  report() {
    console.log(`\n${this.#passed} passed, ${this.#failed} failed`);
    process.exitCode = this.#failed || !this.#passed ? 1 : 0;
  }
}
