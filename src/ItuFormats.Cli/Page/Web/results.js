import { caseLink, make, put } from "./elements.js";
import { Messages } from "./steps.js";

/** The places of a screen that a check fills, and that empty together when it no longer holds. */
export class Results {
  steps = make("div", { className: "no-print" });

  /** What writing the files had to say. */
  messages = new Messages();

  /** What to do after the writing. */
  next = make("div");

  /** @param {string} reportClass */
  constructor(reportClass) {
    this.report = make("div", { className: reportClass });
  }

  clear() {
    put(this.steps);
    put(this.report);
    put(this.next);
    this.messages.show([]);
  }

  /**
   * @param {JobOutcome} outcome
   * @param {HTMLElement[]} questions
   */
  async deliver(outcome, questions = []) {
    put(this.next, questions, outcome.cases.map(reference => make("p", {}, caseLink(reference, `Open case ${reference}`))));
    await this.messages.deliver(outcome);
  }
}
