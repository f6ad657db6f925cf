import { office } from "./office.js";
import { step } from "./steps.js";

/** @import { Reading } from "./reading.js" */

/**
 * Runs a screen's check after each change. Only the answer to the latest is shown.
 * @template Result
 */
export class Rechecks {
  #latest = 0;
  #changesSeen = office.changes;
  #reading;
  #screen;

  /**
   * @param {Reading} reading
   * @param {{ clear(): void, ask(): Promise<Result>, show(result: Result): void }} screen
   */
  constructor(reading, screen) {
    this.#reading = reading;
    this.#screen = screen;
  }

  run() {
    const number = ++this.#latest;
    this.#changesSeen = office.changes;

    // Verdicts that no longer belong to the choices on the page must not stay in sight.
    this.#screen.clear();
    if (this.#reading.files.held.length === 0) return;

    step("Checking…", this.#reading.messages, async () => {
      try {
        const result = number === this.#latest ? await this.#screen.ask() : null;
        if (result !== null && number === this.#latest) this.#screen.show(result);
      } catch (cause) {
        if (number === this.#latest) this.#reading.showRefusal(cause);
      }
    });
  }

  runIfOutOfDate() {
    if (this.#changesSeen !== office.changes) this.run();
  }
}
