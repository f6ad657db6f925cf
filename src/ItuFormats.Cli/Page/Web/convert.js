import { button, checkbox, field, heading, make, put, select, ticked } from "./elements.js";
import { office } from "./office.js";
import { Reading } from "./reading.js";
import { Rechecks } from "./rechecks.js";
import { call, download } from "./server.js";
import { Messages, action } from "./steps.js";

const FILES = {
  what: "the file to convert",
  formats: "Excel or CSV as the operator sent it, ITU notices, an HCM list or Annex 4 XML.",
  takesSeveral: false,
  isRequest: false,
};

/** @implements {PageScreen} */
export class ConvertScreen {
  #reading = new Reading(FILES, () => this.#checks.run());

  /** @type {Rechecks<Routes["convert"][1]>} */
  #checks = new Rechecks(this.#reading, {
    clear: () => put(this.#result),
    ask: () => call("convert", { ...this.#reading.order(), target: this.#target.value, skipsInvalid: this.#skipsInvalid.checked }),
    show: converted => this.#show(converted),
  });

  #target = select(office.overview.targets, "");
  #skipsInvalid = checkbox();
  #result = make("div");

  element = make("div", {},
    heading("h1", "Convert an export"),
    make("p", { className: "lead" }, "Put a list of stations into another format. You are told of all that the new format cannot hold. No field strength is checked."),
    make("div", { className: "fields", onchange: () => this.#checks.run() }, field("Convert to", this.#target), ticked("Leave out invalid rows", this.#skipsInvalid)),
    this.#reading.element,
    this.#result);

  /** @param {string} argument */
  show(argument) {
    if (argument === "sample") this.#reading.files.trySample();
    else this.#checks.runIfOutOfDate();
  }

  /** @param {File[]} files */
  take(files) {
    this.#reading.files.take(files);
  }

  /** @param {Routes["convert"][1]} converted */
  #show({ read, outcome, download: file }) {
    const title = heading("h2", "Result");
    const messages = new Messages();
    messages.show([outcome]);
    const save = file && action("Writing…", messages, async () => messages.tell([outcome, await download(file)]));
    put(this.#result, make("section", { className: "step" }, title, messages.element, save && button(`Download ${file.name}`, save, { className: "main" })));
    this.#reading.show(read, title);
  }
}
