import { daysText } from "./cases.js";
import { button, caseLink, chooser, count, heading, make, put } from "./elements.js";
import { closeJob, lossOf } from "./files.js";
import { JOBS, JOB_NAMES } from "./jobs.js";
import { office } from "./office.js";
import { call } from "./server.js";
import { startJob } from "./start.js";
import { Messages, action, messageList } from "./steps.js";

const MARKS = { overdue: "Overdue", passed: "Last day passed", soon: "Soon", later: "Open" };

/** The first screen: it takes any file, and lists what waits for the user. */
export class HomeScreen {
  element = make("div", { className: "page home" });
  #messages = new Messages();
  #itu = make("p");

  show() {
    const { faults, version, register, arrangements } = office.overview;
    const sample = (/** @type {string} */ job, /** @type {string} */ label) =>
      button(label, () => startJob({ job, isSample: true }, [], this.#messages), { className: "link" });
    const drop = make("div", { className: "drop large" },
      make("p", {}, make("b", {}, "Drop any file here: "),
        "an inventory, the neighbour’s mail, their answer, your earlier records, or measurements."),
      make("div", { className: "tools" }, chooser("Choose files…", files => this.take(files), { className: "main" }),
        "Or try a sample:", sample("prepare", "an inventory"), sample("answer", "a request")));
    const stop = action("Stopping…", this.#messages, async () => {
      await call("stop", null);
      put(this.element, heading("h1", "itufmt has stopped"), make("p", {}, "Your work is saved. You can close this tab."));
    });
    put(this.element,
      heading("h1", "Cross-border coordination"),
      make("p", { className: "soft" }, arrangements.map(one => one.label).join(" · ")),
      messageList(faults), this.#administration(), drop, this.#messages.element,
      make("div", { className: "two" },
        make("div", {}, make("h2", {}, "What waits for you"), this.#duties(), this.#itu, this.#drafts()),
        make("div", {}, make("h2", {}, "All jobs"),
          make("ul", { className: "jobs" }, JOB_NAMES.map(job => make("li", {}, this.#jobLink(job)))))),
      make("div", { className: "tools about soft small" }, `itufmt ${version}. Nothing leaves this computer. `,
        register ? `Register: ${register}` : "No register is in use.",
        make("a", { href: "licences.txt" }, "Licences"), button("Stop itufmt", stop)));
    this.#showUntold();
  }

  /** @param {File[]} files */
  take(files) {
    startJob({}, files, this.#messages);
  }

  /** @param {Named} job */
  #jobLink({ value, label }) {
    const start = () => startJob({ job: value }, [], this.#messages);
    return JOBS[value].files ? make("a", { href: `#new/${value}` }, label) : button(label, start, { className: "link" });
  }

  /** Without it, no file can be told to be the neighbour's. */
  #administration() {
    const { admin, parties, unaddressed } = office.overview;
    const take = (/** @type {string} */ code) => action("Saving…", this.#messages, async () => {
      const { form } = await call("settings", null);
      await call("save-settings", { ...form, contents: { ...form.contents, admin: code } });
      await this.#showAgain();
    });
    if (admin) {
      const settings = make("a", { href: "#settings" }, "Give it under Settings");
      const lack = `Mail drafts to ${unaddressed.join(" and ")} have no address. `;
      return unaddressed.length > 0 && make("p", { className: "question" }, lack, settings, ".");
    }

    return make("div", { className: "question" },
      make("p", {}, make("b", {}, "Which administration are you?"), " itufmt then knows your files from the neighbour’s."),
      make("div", { className: "tools" }, parties.map(party => button(party.label, take(party.value))),
        make("a", { href: "#arrangement" }, "Another country: start its arrangement")));
  }

  #duties() {
    const line = (/** @type {CaseRow} */ { reference, duty, isIncoming, neighbour }) => {
      if (!duty) return null;
      const seen = action("Saving…", this.#messages, () => call("seen", { reference }).then(() => this.#showAgain()));
      return make("li", { className: duty.urgency },
        make("b", { className: "mark" }, MARKS[duty.urgency]),
        make("span", {}, caseLink(reference), ` ${isIncoming ? "from" : "to"} ${neighbour}. ${duty.text} `,
          duty.urgency === "passed"
            && button("I have dealt with it", seen, { className: "link", ariaLabel: `I have dealt with ${reference}` })),
        make("span", { className: "day" }, duty.day, make("br"), make("b", {}, daysText(duty.days))));
    };
    const { cases } = office.overview;
    const waiting = cases.filter(row => row.duty);
    const none = cases.length === 0
      ? "The register has no case yet. If you have earlier agreements in a table, drop that first."
      : "No case needs you today.";
    return waiting.length > 0 ? make("ul", { className: "duties" }, waiting.map(line)) : make("p", { className: "soft" }, none);
  }

  #drafts() {
    const { drafts, cases } = office.overview;
    const line = (/** @type {DraftRow} */ row) => {
      const name = `${JOBS[row.job ?? ""]?.title ?? "A job"}${row.reference ? ` ${row.reference}` : ""}${row.isSample ? " (sample)" : ""}`;
      const isWatched = cases.some(one => one.reference === row.reference || one.reference.startsWith(`${row.reference}/`));
      const isUnwatched = row.job === "answer" && !row.isSample && !row.isFinal && !isWatched;
      const loss = row.isFinal ? "" : lossOf(row.choices);
      const close = () => closeJob({ draft: row.id, revision: row.revision }, loss, this.#messages, () => this.#showAgain());
      const state = row.isFinal ? "Recorded; its files are ready." : row.choices > 0 ? `${count(row.choices, "decision")} made.` : "";
      return make("li", { className: isUnwatched ? "soon" : "later" },
        make("b", { className: "mark" }, row.isFinal ? "Done" : "Draft"),
        make("span", {}, make("a", { href: `#job/${row.id}` }, name), ` ${row.files.join(", ")}. ${state} `,
          isUnwatched && "Its receipt is not recorded, so nobody watches its days. ", row.faults.map(fault => fault.text).join(" "),
          button(row.isFinal ? "Close" : "Delete", close, { className: "link", ariaLabel: `${row.isFinal ? "Close" : "Delete"} ${name}` })),
        make("span", { className: "day" }, row.changedOn));
    };
    return drafts.length > 0 && [make("h2", {}, "Go on with your work"), make("ul", { className: "duties" }, drafts.map(line))];
  }

  /** It reads the whole book, so the screen does not wait for it. */
  async #showUntold() {
    const untold = office.overview.cases.length > 0 ? await call("untold", null).catch(() => 0) : 0;
    const link = this.#jobLink({ value: "itu", label: "See them" });
    put(this.#itu, untold > 0 && [`The ITU has not been told of ${count(untold, "assignment")}. `, link]);
  }

  async #showAgain() {
    await office.refresh();
    this.show();
    this.element.querySelector("h1")?.focus();
  }
}
