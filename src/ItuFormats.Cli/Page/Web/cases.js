import { button, caseLink, heading, make, put } from "./elements.js";
import { office } from "./office.js";
import { Rows } from "./rows.js";
import { call } from "./server.js";
import { Messages, action } from "./steps.js";

/** @param {CaseRow} row */
export const direction = row => (row.isIncoming ? `from ${row.neighbour}` : `to ${row.neighbour}`);

/** @param {string | null} date */
const day = date => make("span", { className: "day" }, date);

/**
 * @param {string} label
 * @param {CaseRow[]} cases
 */
export function caseTable(label, cases) {
  /** @type {Rows<CaseRow>} */
  const rows = new Rows(label, {
    "Case": row => caseLink(row.reference),
    "Request": direction,
    "State": row => row.state,
    "Reply by": row => day(row.replyBy),
    "Last day": row => day(row.lastDay),
    "Days left": row => row.daysLeft?.toString(),
    "To do": row => row.task,
  });
  return rows.show(cases);
}

export function noCases() {
  const text = office.overview.register
    ? "There is no case yet. One is opened when you record a request, or the receipt of the neighbour’s."
    : "itufmt was started without a register, so no case can be recorded. Start it with a double click or itufmt open, or give --register.";
  return make("p", { className: "soft" }, text);
}

/** @implements {PageScreen} */
export class CasesScreen {
  #messages = new Messages();
  #list = make("div");

  element = make("div", {},
    heading("h1", "Cases"),
    make("p", { className: "lead" }, "Every request, ours and theirs, the most urgent first. After its last day, what is unanswered counts as coordinated."),
    this.#messages.element,
    this.#list);

  show() {
    const { cases, faults, today, register } = office.overview;
    const save = (/** @type {string} */ kind) => action("Writing…", this.#messages, async () => this.#messages.deliver(await call("document", { reference: "", kind })));
    this.#messages.show(faults);
    if (cases.length === 0) {
      put(this.#list, faults.length === 0 && noCases());
      return;
    }

    put(this.#list,
      caseTable("Cases", cases),
      make("div", { className: "tools" }, button("Download the deadlines for your calendar", save("calendar")), button("Download the register for Excel", save("workbook"))),
      make("p", { className: "soft small" }, `As on ${today}. The register is ${register}; keep a copy of it with your backups.`));
  }
}
