import { daysText } from "./cases.js";
import { confirmed } from "./dialog.js";
import { bench, button, chooser, count, dayInput, field, formFor, heading, make, named, numberInput, put, select } from "./elements.js";
import { Grid, columnsOf } from "./grid.js";
import { office } from "./office.js";
import { fileButtons, letterOf } from "./result.js";
import { call, download, upload } from "./server.js";
import { startJob } from "./start.js";
import { Messages, action, messageList, step } from "./steps.js";

/** @type {Record<string, string>} */
const LETTERS =
  { acknowledgement: "Confirm the receipt", reminder: "Write the reminder", silence: "Write that silence has coordinated it" };

const DECISIONS = ["agreed", "objected", "asked", "withdrawn"];

/** @param {CaseRow} row */
function eventsOf(row) {
  const who = row.isIncoming ? "We" : "They";
  return named({
    "": "choose…",
    sent: "The request was sent",
    received: "The request was received",
    reminder: "A reminder was sent",
    agreed: `${who} agreed`,
    objected: `${who} objected`,
    asked: `${who} asked for data`,
    withdrawn: "Withdrawn",
  });
}

/** One case: its assignments, and beside them what can be recorded and written, and its history. */
export class CaseScreen {
  element = make("div", { className: "fill" });
  #messages = new Messages();
  #undo = make("div");
  #letter = make("div");
  #reference = "";
  #isOurs = false;

  /** @param {string[]} place */
  async show([reference]) {
    const shown = await call("case", { reference });
    const { case: row } = shown;
    this.#reference = row.reference;
    this.#isOurs = row.isRequest && !row.isIncoming;
    const bulk = make("span", { className: "soft" }, "An answer is for the ticked rows. With none ticked, it is for the whole case.");
    const grid = new Grid(`Case ${row.reference}`, columnsOf(shown.assignments), shown.assignments.rows, { bulk });
    const days = { "Sent": row.sent, "Received": row.received, "Reply by": row.replyBy, "Last day": row.lastDay };
    const facts = [`${row.isIncoming ? "From" : "To"} ${row.neighbour}`,
      ...Object.entries(days).filter(([, day]) => day).map(pair => pair.join(" "))];
    const when = row.duty?.day && ` ${row.duty.day} is ${daysText(row.duty.days)}.`;
    const duty = row.duty && make("p", { className: `question ${row.duty.urgency}` }, row.duty.text, when);
    const side = make("div", {}, this.#actions(shown), this.#letter, this.#entryForm(row, grid), this.#history(shown), this.#files(shown));
    this.#messages.show(office.takeNews());
    put(this.element, bench([
      heading("h1", `Case ${row.reference}: ${row.state}`),
      make("p", { className: "soft" }, [...facts, shown.arrangement, row.remark].filter(Boolean).join(" · ")),
      duty, this.#messages.element, this.#undo, grid.element,
    ], side, "What to record and write"));
  }

  /** @param {File[]} files */
  take(files) {
    startJob(this.#isOurs ? { job: "import", case: this.#reference } : {}, files, this.#messages);
  }

  /** @param {CaseShown} shown */
  #actions({ case: row, letters, assignments }) {
    const { reference } = row;
    const write = (/** @type {string} */ kind) => action("Writing…", this.#messages, async () => {
      const written = await call("document", { reference, kind });
      const save = (/** @type {string} */ name) =>
        download(`${reference} ${name}`, "download", written.files.filter(file => file.name === name)[0]);
      put(this.#letter, messageList(written.messages), fileButtons(written.files.map(file => file.name), save),
        written.letters.map(letterOf));
      this.#letter.querySelector("button")?.focus();
    });
    const answer = (/** @type {File[]} */ files) => startJob({ job: "answer", case: reference }, files, this.#messages);
    const answering = assignments.rows.length > 0
      ? button("Answer it", () => answer([]), { className: row.isOpen ? "main" : "" })
      : chooser("Answer it from a file that can be read…", answer);
    const reading = chooser("Read their answer from a file…", files => this.take(files), { className: row.isOpen ? "main" : "" });
    return make("div", { className: "tools" },
      row.isRequest && (row.isIncoming ? answering : reading),
      letters.map(kind => button(LETTERS[kind], write(kind))));
  }

  /**
   * @param {CaseRow} row
   * @param {Grid<Value[]>} grid
   */
  #entryForm(row, grid) {
    const kind = select(eventsOf(row), "", { required: true });
    const [on, note] = [dayInput({ required: true }), make("input")];
    const [maxErp, condition] = [numberInput(), make("input")];
    const terms = make("div", { className: "fields", hidden: true }, field("Highest e.r.p., dBW", maxErp),
      field("Condition", condition, true));
    const letters = make("input", { type: "file", multiple: true });
    kind.onchange = () => (terms.hidden = kind.value !== "agreed");
    const record = action("Recording…", this.#messages, async () => {
      const ids = DECISIONS.includes(kind.value) ? grid.picked.map(cells => String(cells[0])) : [];
      const hidden = DECISIONS.includes(kind.value) ? grid.ticked.size - ids.length : 0;
      if (hidden > 0) {
        const text = `The filter hides ${count(hidden, "ticked row")}. Clear it, so that you see what you record.`;
        this.#messages.tell([{ severity: "error", text }]);
        return;
      }

      const uploads = (await Promise.all([...(letters.files ?? [])].map(upload))).map(file => file.token);
      const limits = { maxErpDbw: maxErp.value, condition: condition.value };
      await this.#record({ kind: kind.value, on: on.value, note: note.value, ids, uploads, ...limits });
    });
    return formFor(record, "", make("h2", {}, "Record what happened"),
      make("div", { className: "fields" }, field("What happened", kind), field("On the day", on)),
      terms,
      make("div", { className: "fields" }, field("Note", note, true), field("Letters to keep with it", letters)),
      make("button", { className: "main" }, "Record"));
  }

  /**
   * Nothing is recorded before the user has said yes to what it overturns.
   * @param {Omit<EntryOrder, "reference">} entry
   * @param {boolean} isUndo
   */
  async #record(entry, isUndo = false) {
    const order = { ...entry, reference: this.#reference };
    let entered = await call("entry", order);
    while (entered.cautions.length > 0) {
      if (!isUndo && !(await confirmed(entered.cautions, "Record it"))) return;
      entered = await call("entry", { ...order, confirmed: entered.cautions });
    }

    const { number: cancels, messages } = entered;
    await this.show([this.#reference]);
    const undo = action("Undoing…", this.#messages, () => this.#record({ kind: "cancelled", cancels: cancels ?? undefined }, true));
    put(this.#undo, cancels !== null && !isUndo && button("Undo this entry", undo));
    this.#messages.tell(messages);
  }

  /** @param {CaseShown} shown */
  #history({ history }) {
    const line = (/** @type {EntryShown} */ entry, /** @type {number} */ place) => {
      const isFirst = history[place - 1]?.number !== entry.number;
      const cancel = () => step("Recording…", this.#messages, () => this.#record({ kind: "cancelled", cancels: entry.number }));
      const cancelling = button("Cancel", cancel, { className: "link", ariaLabel: `Cancel entry ${entry.number}` });
      return make("tr", {}, make("td", {}, String(entry.number)), make("td", { className: "day" }, entry.date),
        make("td", {}, [entry.what, entry.assignments, entry.note].filter(Boolean).join(": ")),
        make("td", {}, isFirst && entry.canCancel && cancelling));
    };
    return [make("h2", {}, "History"), make("table", { className: "story" }, make("tbody", {}, history.map(line)))];
  }

  /** @param {CaseShown} shown */
  #files({ files }) {
    const save = async (/** @type {number} */ place) => {
      const { files: [file] } = await call("document", { reference: this.#reference, kind: "file", place });
      this.#messages.show([await download(file.name, "download", file)]);
    };
    const link = (/** @type {string} */ name, /** @type {number} */ place) =>
      button(name, action("Downloading…", this.#messages, () => save(place)), { className: "link" });
    return [make("h2", {}, "Files"), make("div", { className: "tools" }, files.map(link))];
  }
}
