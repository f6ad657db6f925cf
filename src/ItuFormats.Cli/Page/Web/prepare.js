import { Advice } from "./advice.js";
import { button, checkbox, dayInput, field, heading, make, put, ticked } from "./elements.js";
import { office, todayKeeper } from "./office.js";
import { Reading } from "./reading.js";
import { Rechecks } from "./rechecks.js";
import { Results } from "./results.js";
import { call } from "./server.js";
import { Messages, action } from "./steps.js";
import { trialForm } from "./trial.js";

const FILES = {
  what: "your inventory, in one or several files,",
  formats: "Excel or CSV as the operator sent it, ITU notices, HCM lists or Annex 4 XML.",
  takesSeveral: true,
  isRequest: false,
};

/** @implements {PageScreen} */
export class PrepareScreen {
  #reading = new Reading(FILES, change => this.#changed(change));
  #advice = new Advice({ order: () => this.#order(), changed: () => this.#checks.run(), showCell: cell => this.#shown?.choose(cell, true) });

  /** @type {Rechecks<Checked>} */
  #checks = new Rechecks(this.#reading, { clear: () => this.#results.clear(), ask: () => call("check", this.#order()), show: checked => this.#show(checked) });

  /** @type {ShownReport | undefined} */
  #shown;
  #results = new Results("report");
  #reference = make("input", { size: 24 });
  #sentOn = dayInput();
  #presetDay = todayKeeper(this.#sentOn);
  #skipsInvalid = checkbox();
  #sendsAll = checkbox();
  #isWhole = checkbox();

  element = make("div", {},
    heading("h1", "Prepare a request"),
    make("p", { className: "lead no-print" }, "Find out which of your base stations exceed the agreed levels abroad, and write the coordination request for them."),
    this.#reading.element,
    this.#results.steps,
    this.#results.report);

  /** @param {string} argument */
  show(argument) {
    this.#presetDay();
    if (argument === "sample") this.#reading.files.trySample();
    else this.#checks.runIfOutOfDate();
  }

  /** @param {File[]} files */
  take(files) {
    this.#reading.files.take(files);
  }

  /** @returns {FilesOrder} */
  #order() {
    const advised = this.#advice.upload;
    return advised ? { ...this.#reading.order(), uploads: [advised.token] } : this.#reading.order();
  }

  /** @param {"job" | "files" | "reading" | "value added"} change */
  #changed(change) {
    if (change !== "value added") this.#advice.forget(change !== "job");
    if (change === "job") [this.#reference.value, this.#sentOn.value] = ["", office.overview.today];
    if (change === "job" || change === "files") this.#skipsInvalid.checked = this.#sendsAll.checked = this.#isWhole.checked = false;
    this.#checks.run();
  }

  /** @param {Checked} checked */
  #show(checked) {
    const verdicts = heading("h2", "Verdicts");
    const shown = (this.#shown = showReport(this.#results.report, checked.report, (cell, display) => trialForm(checked.token, cell, display)));
    this.#advice.show(shown.cells, checked.report.texts);

    const reportMessages = new Messages();
    const saveReport = action("Writing…", reportMessages, async () => reportMessages.deliver(await call("report", { check: checked.token })));
    const toMap = () => this.#results.report.querySelector("canvas")?.focus();
    const summary = make("section", { className: "step" },
      verdicts,
      make("p", {}, make("b", {}, checked.summary), this.#advice.upload && " This is with the advice taken."),
      make("div", { className: "tools" }, button("Go to the map and every cell", toMap), button("Download the report", saveReport)),
      reportMessages.element);
    put(this.#results.steps, summary, checked.areTheirs ? theirsNotice() : [this.#advice.element, this.#requestStep()]);
    this.#reading.show(checked.read, verdicts);
  }

  #requestStep() {
    const write = (/** @type {boolean} */ records) => action("Writing the request…", this.#results.messages, () => this.#write(records));
    return make("section", { className: "step" },
      heading("h2", "Request"),
      make("p", { className: "soft" }, "You get the ITU notices, the Annex 4 files and an e-mail draft. Sending them is up to you."),
      make("div", { className: "fields" }, field("Reference", this.#reference), field("Sent on", this.#sentOn)),
      make("div", { className: "tools" },
        ticked("Leave out invalid rows", this.#skipsInvalid),
        ticked("Request free cells too", this.#sendsAll),
        ticked("These files hold all our stations: give up those that they lack", this.#isWhole)),
      make("div", { className: "tools" }, button("Download the request and record it", write(true), { className: "main" }), button("Download only", write(false))),
      this.#results.messages.element,
      this.#results.next);
  }

  /** @param {boolean} records */
  async #write(records) {
    put(this.#results.next);
    const outcome = await call("request", {
      ...this.#order(),
      reference: this.#reference.value,
      sentOn: this.#sentOn.value,
      skipsInvalid: this.#skipsInvalid.checked,
      sendsAll: this.#sendsAll.checked,
      isWhole: this.#isWhole.checked,
      records,
    });
    office.changes += outcome.cases.length;
    await this.#results.deliver(outcome, this.#reading.cardsFor(outcome.questions));
  }
}

function theirsNotice() {
  return make("p", { className: "question blocks" },
    "These files have stations of the neighbour, so no request is made from them. If they are their request, use ",
    make("a", { href: "#answer" }, "Answer a request"),
    ". Otherwise correct the country in the file, or your administration in Settings.");
}
