import { caseLink, make, put, redraw } from "./elements.js";
import { Refusal, call } from "./server.js";
import { trialForm } from "./trial.js";

/** @import { Content } from "./elements.js" */

/** @type {[number, number]} */
export const MAP_SIZE = [480, 330];

/** The arrows run through many rows, and only the one that they stop on is worked out. */
const PAUSE_MS = 80;

/** @param {StoryShown[]} stories */
export function storyOf(stories) {
  const line = (/** @type {StoryShown["lines"][0]} */ one) => make("tr", {},
    make("td", { className: "day" }, one.date),
    make("td", { className: "day" }, caseLink(one.case)),
    make("td", {}, [one.what, one.note].filter(Boolean).join(": ")));
  const told = (/** @type {StoryShown} */ story) => make("div", {},
    make("p", {}, make("b", {}, story.standing), story.terms && ` (${story.terms})`, ` under ${story.arrangement}. `, story.itu),
    make("table", { className: "story" }, make("tbody", {}, story.lines.map(line))));
  const none = make("p", { className: "soft" }, "The register has nothing of this cell.");
  return [make("h3", {}, "History"), ...(stories.length > 0 ? stories.map(told) : [none])];
}

/** The chosen cell: its verdict, the user's choice on it, its map, its plots, its harm and its history. */
export class CellPane {
  /** @type {ReportCell | undefined} */
  #cell;
  #timer = 0;
  #head = make("div", { id: "cell" });
  #form = make("div");
  #details = make("div");
  #token;
  #data;
  #map;
  #formFor;
  #offersTrial;

  /**
   * @param {string} token That of the view.
   * @param {ReportData} data
   * @param {CellMap<ReportCell>} map
   * @param {(cell: ReportCell) => Content} formFor
   * @param {boolean} offersTrial
   */
  constructor(token, data, map, formFor, offersTrial) {
    this.#token = token;
    this.#data = data;
    this.#map = map;
    this.#formFor = formFor;
    this.#offersTrial = offersTrial;
    this.element = make("div", {}, this.#head, this.#form, map.element, this.#details);
  }

  /** @param {ReportCell} cell */
  show(cell) {
    this.#map.choose(cell, this.#cell !== undefined || cell.harm !== null);
    this.#cell = cell;
    put(this.#head, el("div", {}, headOf(cell, this.#data)));
    put(this.#form, this.#formFor(cell));
    put(this.#details);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#showDetails(cell), PAUSE_MS);
  }

  showForm() {
    if (this.#cell) redraw(this.#form, this.#formFor(this.#cell));
  }

  /** @param {ReportCell} cell */
  async #showDetails(cell) {
    try {
      const { details, stories } = await call("cell", { token: this.#token, place: cell.index });
      if (cell !== this.#cell) return;

      cell.block?.levels.forEach((level, place) => (level.plot = details.plots[place]));
      cell.budgets = details.budgets;
      put(this.#details,
        el("div", {}, fieldsOf(cell), adviceOf(details.advice)),
        this.#offersTrial && trialForm(this.#token, cell),
        storyOf(stories),
        el("div", {}, groundsOf(cell, this.#data)));
    } catch (cause) {
      if (cell === this.#cell) put(this.#details, make("p", { className: "error" }, Refusal.of(cause).message));
    }
  }
}
