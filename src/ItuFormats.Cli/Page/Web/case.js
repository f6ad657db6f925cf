import { direction } from "./cases.js";
import { button, count, dayInput, field, heading, make, named, put, select } from "./elements.js";
import { office } from "./office.js";
import { Rows, tickBox } from "./rows.js";
import { call, upload } from "./server.js";
import { Messages, action, step } from "./steps.js";

const KINDS_FOR_ASSIGNMENTS = ["agreed", "objected", "asked", "withdrawn"];

/** @param {boolean} isIncoming */
const kindsOf = isIncoming => named({
  "": "choose…",
  "sent": "The request was sent",
  "received": "The request was received",
  "reminder": "A reminder was sent",
  "agreed": isIncoming ? "We agreed" : "They agreed",
  "objected": isIncoming ? "We objected" : "They objected",
  "asked": isIncoming ? "We asked for data" : "They asked for data",
  "withdrawn": "Withdrawn",
});

/** @implements {PageScreen} */
export class CaseScreen {
  #reference = "";
  #title = heading("h1", "Case");
  #messages = new Messages();
  #head = make("div");
  #body = make("div");

  element = make("div", {}, this.#title, this.#head, this.#messages.element, this.#body);

  /** @param {string} reference */
  show(reference) {
    this.#reference = reference;
    put(this.#title, `Case ${reference}`);
    put(this.#head);
    put(this.#body);
    this.#messages.show([]);
    step("Reading…", this.#messages, () => this.#load());
  }

  async #load() {
    const shown = await call("case", { reference: this.#reference });
    if (shown.case.reference !== this.#reference) return;

    /** @type {Set<string>} */
    const ticks = new Set();
    const entry = this.#entryStep(shown.case, ticks);
    put(this.#head, facts(shown), this.#documents(shown));
    put(this.#body,
      entry.element,
      !shown.case.isIncoming && this.#importStep(shown.case),
      make("h2", {}, "Assignments"),
      assignmentTable(shown.assignments, ticks, entry.update),
      make("h2", {}, "History"),
      this.#history(shown),
      make("h2", {}, "Files"),
      make("ul", {}, shown.files.map((name, place) => make("li", {}, button(name, this.#save("file", place), { className: "link" })))));
  }

  /**
   * @param {string} kind
   * @param {number} [place]
   */
  #save(kind, place) {
    const reference = this.#reference;
    return action("Writing…", this.#messages, async () => this.#messages.deliver(await call("document", { reference, kind, place })));
  }

  /** @param {() => Promise<JobOutcome>} record */
  #recording(record) {
    return action("Recording…", this.#messages, async () => {
      const outcome = await record();
      office.changes++;
      await this.#load();
      this.#messages.tell(outcome.messages);
    });
  }

  /** @param {CaseShown} shown */
  #documents({ case: row, assignments }) {
    const has = (/** @type {string} */ outcome) => assignments.some(assignment => assignment.outcome === outcome);
    const answer = () => (location.hash = `answer/case/${encodeURIComponent(row.reference)}`);
    const canRemind = !row.isIncoming && row.isOpen && row.lastDay !== null;
    const reminding = row.received ? "Write the reminder" : "Ask for the day of receipt";
    return make("div", { className: "tools" },
      row.isIncoming && row.isOpen && button("Answer it", answer, { className: "main" }),
      row.isIncoming && row.isOpen && button("Confirm the receipt", this.#save("acknowledgement")),
      canRemind && button(reminding, this.#save("reminder"), { className: row.task ? "main" : "" }),
      has("deemed") && button("Write the letter on coordination by silence", this.#save("silence")),
      ["agreed", "deemed", "conditional"].some(has) && button("Write the notices of what is agreed", this.#save("notices")));
  }

  /**
   * @param {CaseRow} row
   * @param {Set<string>} ticks
   */
  #entryStep(row, ticks) {
    const kind = select(kindsOf(row.isIncoming), row.isOpen && row.received === null ? "received" : "");
    const on = dayInput();
    const note = make("input");
    const letters = make("input", { type: "file", multiple: true });
    const record = this.#recording(async () => {
      const kept = await Promise.all([...(letters.files ?? [])].map(upload));
      return call("entry", { reference: row.reference, kind: kind.value, on: on.value, note: note.value, ids: [...ticks], uploads: kept.map(file => file.token) });
    });
    const recordButton = button("Record", record, { className: "main" });
    const update = () => {
      const scope = ticks.size > 0 ? ` for ${count(ticks.size, "ticked assignment")}` : " for the whole case";
      put(recordButton, `Record${KINDS_FOR_ASSIGNMENTS.includes(kind.value) ? scope : ""}`);
    };
    kind.onchange = update;
    const element = make("section", { className: "step" },
      make("h2", {}, "Record what happened"),
      make("div", { className: "fields" }, field("What", kind), field("On", on), field("Note", note, true), field("Letter to keep", letters)),
      make("div", { className: "tools" }, recordButton, make("span", { className: "soft" }, "For an answer to only some assignments, tick them below first.")));
    return { element, update };
  }

  /** @param {CaseRow} row */
  #importStep(row) {
    const answer = make("input", { type: "file" });
    const on = dayInput();
    const record = this.#recording(async () => {
      const files = await Promise.all([...(answer.files ?? [])].map(upload));
      return call("import", { reference: row.reference, on: on.value, uploads: files.map(file => file.token) });
    });
    return make("section", { className: "step" },
      make("h2", {}, "Read their answer from a file"),
      make("p", { className: "soft" },
        "If it is a table of ids and results, or an HCM list, you need not retype the decisions. Read their mail too."),
      make("div", { className: "fields" }, field("Their mail, workbook or list", answer), field("Day of the answer, if not the file’s own", on), button("Record their answer", record)));
  }

  /** @param {CaseShown} shown */
  #history({ case: row, history }) {
    const cancel = (/** @type {EntryShown} */ entry) => {
      const record = this.#recording(() => call("entry", { reference: row.reference, kind: "cancelled", cancels: entry.number }));
      const effect = `All lines of entry ${entry.number} stay in the history, and no longer count.`;
      const question = `Cancel “${entry.what}” of ${entry.date}? ${effect}`;
      return button("Cancel", () => confirm(question) && record(), { ariaLabel: `Cancel entry ${entry.number}` });
    };
    /** @type {Rows<EntryShown>} */
    const rows = new Rows("History", {
      "Entry": entry => String(entry.number),
      "Date": entry => entry.date,
      "What": entry => entry.what,
      "Assignment": entry => entry.assignment,
      "Note": entry => entry.note,
      "If it is wrong": entry => entry.canCancel && cancel(entry),
    });
    return rows.show(history);
  }
}

/** @param {CaseShown} shown */
function facts({ case: row, arrangement }) {
  const days = [
    row.sent && `sent on ${row.sent}`,
    row.received && `received on ${row.received}`,
    row.replyBy && `reply by ${row.replyBy}`,
    row.lastDay && `last day ${row.lastDay}`,
    row.daysLeft !== null && `${count(row.daysLeft, "day")} left`,
    row.reminder,
  ];
  return [
    make("p", {}, `Request ${direction(row)} under ${arrangement}: `, make("b", {}, row.state)),
    make("p", { className: "soft" }, days.filter(Boolean).join(" · ")),
    row.task && make("p", { className: "question" }, row.task),
  ];
}

/**
 * @param {AssignmentShown[]} assignments
 * @param {Set<string>} ticks
 * @param {() => void} changed
 */
function assignmentTable(assignments, ticks, changed) {
  /** @type {Record<string, string>} */
  const outcomes = { deemed: "coordinated by silence", none: "none: out of scope" };
  /** @type {Rows<AssignmentShown>} */
  const rows = new Rows("Assignments", {
    Tick: row => row.outcome !== "none" && tickBox(ticks, row.id, changed),
    Id: row => row.id,
    Station: row => row.site,
    Verdict: row => row.verdict,
    Outcome: row => outcomes[row.outcome] ?? row.outcome,
    Terms: row => row.terms,
  });
  return rows.show(assignments);
}
