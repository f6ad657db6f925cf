import { BulkChoice } from "./choosing.js";
import { button, make, named, select } from "./elements.js";

/** @import { CellsStep } from "./cells.js" */
/** @import { OpenDraft } from "./draft.js" */
/** @import { Column } from "./grid.js" */

const COORDINATE = 1;

/** @type {Record<string, string>} */
const REMEDIES = { "": "no change", power: "less power", tilt: "more downtilt", azimuth: "another azimuth", height: "a lower antenna" };

/** Lets the user have cells changed, so that they need no coordination. The step Send shows the new values. */
export class Changes {
  #draft;

  /**
   * @param {OpenDraft} draft
   * @param {CellsStep} step
   * @param {() => void} changed
   */
  constructor(draft, step, changed) {
    this.#draft = draft;
    const many = new BulkChoice(draft, step, changed);
    const remedy = select(named(REMEDIES), "power", { ariaLabel: "Change for the ticked rows" });
    const take = () => many.make(cell => (this.#mayChange(cell) ? (remedy.value ? { answer: remedy.value } : null) : undefined));
    this.bulk = [make("span", {}, "Instead of a request, ask the operator for"), remedy,
      button("Set for the ticked rows", take), many.status];

    const list = (/** @type {ReportCell} */ cell) => {
      const control = select(named(REMEDIES), this.#remedyOf(cell), { ariaLabel: `Change of ${cell.id}` });
      control.onchange = () => draft.change({ choices: { [cell.id]: control.value ? { answer: control.value } : null } });
      return control;
    };
    /** @type {Column<ReportCell>[]} */
    this.columns = [{
      name: "Change instead",
      width: 136,
      value: cell => (this.#mayChange(cell) ? REMEDIES[this.#remedyOf(cell)] : null),
      content: cell => (this.#mayChange(cell) ? list(cell) : ""),
    }];
  }

  formFor() {
    return null;
  }

  /** @param {ReportCell} cell */
  #remedyOf(cell) {
    return this.#draft.choiceOn(cell.id)?.answer ?? "";
  }

  /** @param {ReportCell} cell */
  #mayChange(cell) {
    const isTroubled = (cell.status === COORDINATE && !cell.look.isAgreed) || (cell.block !== undefined && cell.hasError);
    return isTroubled || this.#remedyOf(cell) !== "";
  }
}
