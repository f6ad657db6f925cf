import { button, make, put, redraw } from "./elements.js";

/** @import { Content } from "./elements.js" */

const PAGE = 25;

/**
 * A table that shows one page at a time, so that ten thousand rows cost no more than a few.
 * @template Row
 */
export class Rows {
  element = make("div", { className: "scroll" });

  /** @type {Row[]} */
  #rows = [];
  #page = 0;
  #label;
  #columns;

  /**
   * @param {string} label
   * @param {Record<string, (row: Row) => Content>} columns By header.
   */
  constructor(label, columns) {
    this.#label = label;
    this.#columns = columns;
  }

  /** @param {Row[]} rows */
  show(rows) {
    this.#rows = rows;
    this.#page = Math.min(this.#page, Math.max(0, Math.ceil(rows.length / PAGE) - 1));
    this.draw();
    return this.element;
  }

  draw() {
    if (this.#rows.length === 0) {
      put(this.element);
      return;
    }

    const first = this.#page * PAGE;
    const shown = this.#rows.slice(first, first + PAGE);
    const header = make("tr", {}, Object.keys(this.#columns).map(name => make("th", { scope: "col" }, name)));
    const lines = shown.map(row => make("tr", {}, Object.values(this.#columns).map(cellOf => make("td", {}, cellOf(row)))));
    const table = make("table", { className: "rows", ariaLabel: this.#label }, make("thead", {}, header), make("tbody", {}, lines));
    redraw(this.element, table, this.#rows.length > PAGE && this.#turner(first, shown.length));
  }

  /**
   * @param {number} first
   * @param {number} shown
   */
  #turner(first, shown) {
    const pages = Math.ceil(this.#rows.length / PAGE);
    const turn = (/** @type {number} */ by) => () => {
      this.#page = (this.#page + by + pages) % pages;
      this.draw();
    };
    return make("div", { className: "tools" },
      button("Previous rows", turn(-1), { name: "previous" }),
      button("Next rows", turn(1), { name: "next" }),
      make("span", { className: "soft" }, `Rows ${first + 1}–${first + shown} of ${this.#rows.length}`));
  }
}

/**
 * A box that puts an id into a set.
 * @param {Set<string>} chosen
 * @param {string} id
 * @param {() => void} changed
 */
export function tickBox(chosen, id, changed) {
  const box = make("input", { type: "checkbox", checked: chosen.has(id), name: `tick ${id}`, ariaLabel: `Tick ${id}` });
  box.onchange = () => {
    if (box.checked) chosen.add(id);
    else chosen.delete(id);
    changed();
  };
  return box;
}
