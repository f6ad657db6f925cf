import { Decisions } from "./decisions.js";
import { button, dayInput, field, heading, make, put } from "./elements.js";
import { office, todayKeeper } from "./office.js";
import { Reading } from "./reading.js";
import { Rechecks } from "./rechecks.js";
import { Results } from "./results.js";
import { call } from "./server.js";
import { action, step } from "./steps.js";

const FILES = {
  what: "the neighbour’s mail",
  formats: "A mail (.eml or .msg), a .zip or .edoc, ITU notices, an HCM list, an Annex 4 file, or a Word table.",
  takesSeveral: false,
  isRequest: true,
};

/** @type {Message} */
const CHANGED = {
  severity: "error",
  text: "Nothing was written: the register or the settings have changed the examination. Look through the decisions again.",
};

/** @implements {PageScreen} */
export class AnswerScreen {
  #reading = new Reading({ ...FILES, mayDrop: () => this.#mayDropDecisions() }, change => this.#changed(change));
  #decisions = new Decisions(id => this.#showCell(id), () => this.#letterHeading.focus());

  /** @type {Rechecks<Examined>} */
  #checks = new Rechecks(this.#reading, { clear: () => this.#results.clear(), ask: () => call("examine", this.#order()), show: examined => this.#show(examined) });

  /** @type {ShownReport | undefined} */
  #shown;
  #mark = "";
  #results = new Results("report deciding");
  #letterHeading = heading("h2", "Letter");
  #reference = make("input", { size: 24 });
  #receivedOn = dayInput();
  #sentOn = dayInput();
  #presetDay = todayKeeper(this.#sentOn);

  element = make("div", {},
    heading("h1", "Answer a request"),
    make("p", { className: "lead no-print" }, "Check the neighbour’s request, decide on each assignment, and write the letter. What needs no coordination is agreed to unless you object."),
    this.#reading.element,
    this.#results.steps,
    this.#results.report);

  constructor() {
    addEventListener("beforeunload", event => this.#decisions.areUnsaved && event.preventDefault());
  }

  /** @param {string} argument "sample", or "case/" and a reference. */
  show(argument) {
    this.#presetDay();
    if (argument === "sample") this.#reading.files.trySample();
    else if (argument !== "" && this.#mayDropDecisions()) this.#reopen(argument.slice("case/".length));
    else this.#checks.runIfOutOfDate();
  }

  /** @param {File[]} files */
  take(files) {
    this.#reading.files.take(files);
  }

  #mayDropDecisions() {
    return !this.#decisions.areUnsaved || confirm("Your decisions on the open request are not recorded. Drop them?");
  }

  /** @param {string} reference */
  #reopen(reference) {
    step("Reading…", this.#reading.messages, async () => {
      const reopened = await call("reopen", { reference });
      this.#reading.files.set(reopened.files, "job");
      this.#reference.value = reopened.reference;
    });
  }

  #order() {
    return { ...this.#reading.order(), reference: this.#reference.value, receivedOn: this.#receivedOn.value };
  }

  /** @param {string} change */
  #changed(change) {
    if (change === "job") {
      this.#decisions.forget();
      this.#reference.value = this.#receivedOn.value = "";
      this.#sentOn.value = office.overview.today;
    }

    this.#checks.run();
  }

  /** @param {string} id */
  #showCell(id) {
    const cell = this.#shown?.cells.find(one => one.id === id);
    if (cell) this.#shown?.choose(cell, true);
  }

  /** @param {Examined} examined */
  #show(examined) {
    const decisions = heading("h2", "Decisions");
    if (examined.lines.length > 0) {
      this.#mark = examined.mark;
      this.#reference.value ||= examined.reference ?? "";
      this.#receivedOn.value = examined.receivedOn ?? this.#receivedOn.value;
      this.#decisions.show(examined.lines);
      this.#shown = showReport(this.#results.report, examined.report, cell => this.#decisions.panelFor(cell.id));
      const decisionStep = make("section", { className: "step" }, decisions, make("p", { className: "soft" }, examined.summary), this.#decisions.element);
      put(this.#results.steps, decisionStep, this.#letterStep(examined.datedOn));
    }

    this.#reading.show(examined.read, examined.lines.length > 0 ? decisions : this.#reading.messages.element);
  }

  /** @param {string | null} datedOn */
  #letterStep(datedOn) {
    const write = (/** @type {AnswerOrder["records"]} */ records) => action("Writing…", this.#results.messages, () => this.#write(records));
    const dated = datedOn ? ` The request itself is dated ${datedOn}.` : "";
    return make("section", { className: "step" },
      this.#letterHeading,
      make("p", { className: "soft" }, `The deadlines run from the day on which the request came. Unanswered, it counts as coordinated in the end.${dated}`),
      make("div", { className: "fields" }, field("Reference", this.#reference), field("Received on", this.#receivedOn), field("Sent on", this.#sentOn)),
      make("div", { className: "tools" },
        button("Download the letter and record it", write("answer"), { className: "main" }),
        button("Record only the receipt", write("receipt")),
        button("Download only", write("nothing"))),
      this.#results.messages.element,
      this.#results.next);
  }

  /** @param {AnswerOrder["records"]} records */
  async #write(records) {
    const answers = this.#decisions.lines
      .map(({ id, answer, comment, isDecided, takesOffer }) => ({ id, answer, comment, isDecided, takesOffer }));
    const outcome = await call("answer", { ...this.#order(), sentOn: this.#sentOn.value, mark: this.#mark, answers, records });
    if (!outcome) {
      this.#checks.run();
      step("Checking…", this.#results.messages, async () => this.#results.messages.tell([CHANGED]));
      return;
    }

    office.changes += outcome.cases.length;
    if (records === "answer") this.#decisions.forget();

    // From now on the register says what was answered, and when the request came.
    if (records !== "nothing") this.#checks.run();
    step("Writing…", this.#results.messages, () => this.#results.deliver(outcome));
  }
}
