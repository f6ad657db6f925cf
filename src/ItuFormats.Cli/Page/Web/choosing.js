import { button, count, make, put } from "./elements.js";

/** @import { CellsStep } from "./cells.js" */
/** @import { OpenDraft } from "./draft.js" */

/** Makes one choice for many rows, and can take it back. */
export class BulkChoice {
  status = make("span", { role: "status" });
  #draft;
  #step;
  #changed;

  /**
   * @param {OpenDraft} draft
   * @param {CellsStep} step
   * @param {() => void} changed
   */
  constructor(draft, step, changed) {
    this.#draft = draft;
    this.#step = step;
    this.#changed = changed;
  }

  /** @param {(cell: ReportCell) => RowChoice | null | undefined} choiceFor Null takes a choice away, and undefined leaves the row alone. */
  make(choiceFor) {
    const picked = this.#step.grid?.picked ?? [];
    const made = picked.flatMap(cell => {
      const choice = choiceFor(cell);
      return choice === undefined ? [] : [/** @type {const} */ ([cell.id, choice])];
    });
    if (picked.length === 0) {
      put(this.status, "Tick some rows first.");
      return;
    }

    const before = made.map(([id]) => /** @type {const} */ ([id, this.#draft.choiceOn(id) ?? null]));
    const replaced = made.filter(([, choice], place) => before[place][1]?.answer && before[place][1]?.answer !== choice?.answer).length;
    const undo = () => {
      // What the user has changed since then stays.
      const untouched = before.filter(([id], place) => (this.#draft.choiceOn(id) ?? null) === made[place][1]);
      this.#take(untouched);
      put(this.status, "Undone.");
    };
    this.#take(made);
    const over = replaced > 0 ? `, ${replaced} in place of another choice` : "";
    const left = made.length < picked.length ? `; ${picked.length - made.length} cannot take it` : "";
    put(this.status, `${count(made.length, "row")} set${over}${left}. `, button("Undo", undo, { className: "link" }));
  }

  /** @param {(readonly [string, RowChoice | null])[]} choices */
  #take(choices) {
    this.#draft.change({ choices: Object.fromEntries(choices) });
    this.#changed();
  }
}
