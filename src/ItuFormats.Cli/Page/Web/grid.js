import { button, count, make, put, select } from "./elements.js";
import { download } from "./server.js";
import { Messages, action } from "./steps.js";

/** @import { Content } from "./elements.js" */

/**
 * `value` is what is sorted, filtered and downloaded. `content` is drawn in its place.
 * @template Row
 * @typedef {{ name: string, width: number, value(row: Row): Value, content?(row: Row): Content, isFigure?: boolean }} Column
 */

const ROW_PX = 28;
const SPARE_ROWS = 10;
const MOST_LISTED = 12;
const BLANK = "(blank)";
const STEPS = new Map([["ArrowDown", 1], ["ArrowUp", -1], ["PageDown", 20], ["PageUp", -20], ["End", Infinity], ["Home", -Infinity]]);
const collate = new Intl.Collator("en", { numeric: true }).compare;

/**
 * What a column's filter lets through: a comparison such as "<0" for figures, and else a part of the text.
 * @param {string} typed
 * @returns {(value: Value) => boolean}
 */
function testFor(typed) {
  const [, sign, figure] = /^\s*([<>]=?|=)\s*([-+]?[\d.]+)\s*$/.exec(typed.replace(",", ".").replace("−", "-")) ?? [];
  const [limit, words] = [Number(figure), folded(typed.trim())];
  if (!sign) return value => folded(String(value ?? "")).includes(words);
  return value => typeof value === "number" && sign.includes(value < limit ? "<" : value > limit ? ">" : "=");
}

/**
 * A table as in a spreadsheet. Only the rows in sight are drawn, so its size does not slow it.
 * @template Row
 */
export class Grid {
  /** @type {Set<Row>} */
  ticked = new Set();

  /** @type {Row[]} */
  shown = [];

  /** @type {Row | undefined} */
  chosen;

  /** @type {Map<Row, HTMLTableRowElement>} */
  #drawn = new Map();

  /** @type {Map<Column<Row>, (value: Value) => boolean>} */
  #filters = new Map();

  /** @type {Map<Row, string>} */
  #searchTexts = new Map();

  /** @type {{ column: Column<Row>, sign: number } | undefined} */
  #order;

  /** @type {Row | undefined} */
  #lastTicked;

  #search = make("input", { type: "search", oninput: () => this.#arrange() });
  #tickAll = make("input", { type: "checkbox", ariaLabel: "Tick all the rows that are shown" });
  #position = make("span", { className: "soft", role: "status" });
  #above = make("tr", { ariaHidden: "true" });
  #below = make("tr", { ariaHidden: "true" });
  #body = make("tbody", { onkeydown: event => this.#move(event) }, this.#above, this.#below);
  #scroller = make("div", { className: "scroller", onscroll: () => this.#draw() });
  #messages = new Messages();
  #rows;
  #columns;
  #options;

  /**
   * The first column names its row. With `bulk`, which are the controls for the ticked rows, rows can be ticked.
   * @param {string} title
   * @param {Column<Row>[]} columns
   * @param {Row[]} rows
   * @param {{ choose?(row: Row): void, filtered?(rows: Row[]): void, bulk?: Content, tools?: Content }} options
   */
  constructor(title, columns, rows, options = {}) {
    this.#rows = rows;
    this.#columns = columns;
    this.#options = options;
    this.#tickAll.onchange = () => this.#tick(this.shown, this.#tickAll.checked);
    const save = action("Writing the table…", this.#messages, async () => {
      const cells = this.shown.map(row => columns.map(column => column.value(row)));
      await download(`${title}.xlsx`, "export", { title, header: columns.map(column => column.name), rows: cells });
    });
    put(this.#scroller, this.#table(title));
    const find = make("label", {}, "Find ", this.#search);
    this.element = make("div", { className: "grid" },
      make("div", { className: "tools" }, find, this.#position, make("span", { className: "gap" }),
        options.tools, button("Download table", save)),
      options.bulk && make("div", { className: "tools" }, options.bulk),
      this.#messages.element,
      this.#scroller);
    new ResizeObserver(() => this.#draw()).observe(this.#scroller);
    this.#arrange();
  }

  /** The ticked rows that the filters show. A row that is out of sight is never changed with them. */
  get picked() {
    return this.shown.filter(row => this.ticked.has(row));
  }

  /**
   * @param {Row} row
   * @param {boolean} takesKeyboard
   */
  choose(row, takesKeyboard = false) {
    const place = this.shown.indexOf(row);
    const isNew = row !== this.chosen;
    this.chosen = row;
    if (place >= 0) {
      const [top, inSight] = [place * ROW_PX, this.#scroller.clientHeight - (4 * ROW_PX)];
      this.#scroller.scrollTop = Math.min(top, Math.max(this.#scroller.scrollTop, top - inSight));
    }

    this.#draw();
    if (takesKeyboard) this.#drawn.get(row)?.querySelector("button")?.focus();
    if (isNew) this.#options.choose?.(row);
  }

  /** After the rows' values have changed. They keep their places, as in a spreadsheet, until a filter or the order changes. */
  refresh() {
    const focused = document.activeElement;
    const cell = focused && this.#body.contains(focused) ? focused.closest("td") : null;
    const row = [...this.#drawn].find(([, line]) => line === cell?.parentElement)?.[0];
    const place = cell?.cellIndex ?? 0;
    this.#searchTexts.clear();
    this.#drawn.forEach(line => line.remove());
    this.#drawn.clear();
    this.#draw();
    const again = row && this.#drawn.get(row)?.cells[place].firstElementChild;
    if (again instanceof HTMLElement) again.focus();
  }

  /** @param {string} title */
  #table(title) {
    const widths = [...(this.#options.bulk ? [30] : []), ...this.#columns.map(column => column.width)];
    const ticking = this.#options.bulk && make("th", { ariaLabel: "Tick" }, this.#tickAll);
    const names = make("tr", {}, ticking, this.#columns.map(column => this.#header(column)));
    const filters = make("tr", {}, this.#options.bulk && make("td"), this.#columns.map(column => make("td", {}, this.#filter(column))));
    const sizes = widths.map(width => {
      const size = make("col");
      size.style.width = `${width}px`;
      return size;
    });
    return make("table", { ariaLabel: title }, make("colgroup", {}, sizes), make("thead", {}, names, filters), this.#body);
  }

  /** @param {Column<Row>} column */
  #header(column) {
    const header = make("th", { className: column.isFigure ? "figure" : "", title: column.name });
    const sort = () => {
      this.#order = { column, sign: this.#order?.column === column ? -this.#order.sign : 1 };
      this.#scroller.querySelectorAll("th").forEach(other => (other.ariaSort = null));
      header.ariaSort = this.#order.sign > 0 ? "ascending" : "descending";
      this.#arrange();
    };
    put(header, button(column.name, sort));
    return header;
  }

  /** @param {Column<Row>} column */
  #filter(column) {
    const ariaLabel = `Filter ${column.name}`;
    const textOf = (/** @type {Value} */ value) => String(value ?? "") || BLANK;
    const values = () => [...new Set(this.#rows.map(row => textOf(column.value(row))))].sort(collate);
    const apply = (/** @type {string} */ typed, /** @type {(value: Value) => boolean} */ test) => {
      if (typed) this.#filters.set(column, test);
      else this.#filters.delete(column);
      this.#arrange();
    };
    const isListed = !column.isFigure && column !== this.#columns[0] && new Set(this.#rows.map(column.value)).size <= MOST_LISTED;
    if (!isListed) {
      const input = make("input", { ariaLabel, placeholder: column.isFigure ? "< = >" : "" });
      input.oninput = () => apply(input.value, testFor(input.value));
      return input;
    }

    // Decisions bring new values, so the list is made when the user comes to it.
    const list = select([], "", { ariaLabel, onchange: () => apply(list.value, value => textOf(value) === list.value) });
    const fill = () => {
      const chosen = list.value;
      const offered = [...new Set(["", ...values(), chosen])];
      put(list, offered.map(value => make("option", { value, selected: value === chosen }, value || "all")));
    };
    list.onfocus = fill;
    fill();
    return list;
  }

  #arrange() {
    const words = folded(this.#search.value.trim());
    const filters = [...this.#filters];
    const isFound = (/** @type {Row} */ row) => !words || this.#searchTextOf(row).includes(words);
    this.shown = this.#rows.filter(row => filters.every(([column, test]) => test(column.value(row))) && isFound(row));
    if (this.#order) this.shown = this.#sorted(this.#order.column, this.#order.sign);
    this.#scroller.scrollTop = 0;
    this.refresh();
    this.#options.filtered?.(this.shown);
  }

  /** @param {Row} row */
  #searchTextOf(row) {
    const text = this.#searchTexts.get(row) ?? folded(this.#columns.map(column => column.value(row) ?? "").join("\n"));
    this.#searchTexts.set(row, text);
    return text;
  }

  /**
   * Empty cells come last either way.
   * @param {Column<Row>} column
   * @param {number} sign
   */
  #sorted(column, sign) {
    const compare = (/** @type {Value} */ a, /** @type {Value} */ b) =>
      (typeof a === "number" && typeof b === "number" ? a - b : collate(String(a), String(b)));
    const keyed = this.shown.map(row => ({ row, key: column.value(row) ?? "" }));
    keyed.sort((a, b) => Number(a.key === "") - Number(b.key === "") || sign * compare(a.key, b.key));
    return keyed.map(entry => entry.row);
  }

  #draw() {
    const first = Math.max(0, Math.floor(this.#scroller.scrollTop / ROW_PX) - SPARE_ROWS);
    const rows = this.shown.slice(first, first + Math.ceil(innerHeight / ROW_PX) + (2 * SPARE_ROWS));
    for (const [row, line] of this.#drawn) {
      if (rows.includes(row)) continue;
      this.#drawn.delete(row);
      line.remove();
    }

    // A line that stays is not moved, so it keeps the keyboard. Tab stops in one row only, and the arrows reach the others.
    const entered = this.chosen !== undefined && rows.includes(this.chosen) ? this.chosen : rows[first > 0 ? SPARE_ROWS : 0];
    let before = this.#above;
    for (const row of rows) {
      const line = this.#drawn.get(row) ?? this.#line(row);
      if (!line.parentElement) before.after(line);
      this.#drawn.set(row, line);
      line.ariaCurrent = row === this.chosen ? "true" : null;
      line.querySelectorAll("a, button, input, select").forEach(control => control.setAttribute("tabindex", row === entered ? "0" : "-1"));
      before = line;
    }

    this.#above.style.height = `${first * ROW_PX}px`;
    this.#below.style.height = `${Math.max(0, this.shown.length - first - rows.length) * ROW_PX}px`;
    this.#showCounts();
  }

  #showCounts() {
    const [ticked, all] = [this.ticked.size > 0 ? this.picked.length : 0, count(this.#rows.length, "row")];
    const rows = this.shown.length < this.#rows.length ? `${this.shown.length.toLocaleString("en")} of ${all}` : all;
    const text = ticked > 0 ? `${rows}, ${ticked.toLocaleString("en")} ticked` : rows;
    if (this.#position.textContent !== text) put(this.#position, text);
    this.#tickAll.checked = ticked > 0 && ticked === this.shown.length;
  }

  /** @param {Row} row */
  #line(row) {
    const name = String(this.#columns[0].value(row) ?? "");
    const cells = this.#columns.map((column, place) => {
      const text = String(column.value(row) ?? "");
      const content = column.content?.(row) ?? (place === 0 ? button(text || BLANK, () => this.choose(row)) : text);
      return make("td", { className: column.isFigure ? "figure" : "", title: text }, content);
    });
    const box = make("input", { type: "checkbox", ariaLabel: `Tick ${name}`, checked: this.ticked.has(row) });
    box.onclick = event => {
      const [from, to] = [event.shiftKey ? this.#lastTicked ?? row : row, row].map(one => this.shown.indexOf(one)).sort((a, b) => a - b);
      this.#lastTicked = row;
      this.#tick(from < 0 ? [row] : this.shown.slice(from, to + 1), box.checked);
    };
    const line = make("tr", { onclick: () => this.choose(row) }, this.#options.bulk && make("td", {}, box), cells);
    line.addEventListener("focusin", () => this.choose(row));
    return line;
  }

  /**
   * @param {Row[]} rows
   * @param {boolean} isTicked
   */
  #tick(rows, isTicked) {
    rows.forEach(row => (isTicked ? this.ticked.add(row) : this.ticked.delete(row)));
    this.refresh();
  }

  /** @param {KeyboardEvent} event */
  #move(event) {
    const rows = STEPS.get(event.key);
    if (rows === undefined || event.target instanceof HTMLSelectElement || this.chosen === undefined) return;

    event.preventDefault();
    const column = event.target instanceof Element ? event.target.closest("td")?.cellIndex ?? 0 : 0;
    const next = this.shown[Math.max(0, Math.min(this.shown.length - 1, this.shown.indexOf(this.chosen) + rows))];
    this.choose(next);
    const control = this.#drawn.get(next)?.cells[column].firstElementChild;
    if (control instanceof HTMLElement) control.focus();
  }
}

/**
 * The columns of a table that the server has made, each as wide as its first rows need.
 * @param {TableShown} table
 * @returns {Column<Value[]>[]}
 */
export function columnsOf(table) {
  const [LETTER_PX, NARROWEST_PX, WIDEST_PX] = [7.6, 56, 300];
  return table.header.map((name, place) => {
    const values = table.rows.slice(0, 200).map(row => row[place]);
    const letters = Math.max(...name.split(" ").map(word => word.length), name.length / 2,
      ...values.map(value => String(value ?? "").length));
    const width = Math.min(WIDEST_PX, Math.max(NARROWEST_PX, (letters * LETTER_PX) + 22));
    return { name, width, value: row => row[place], isFigure: values.some(value => typeof value === "number") };
  });
}

/** @param {TableShown} table */
export const gridOf = table => new Grid(table.title, columnsOf(table), table.rows);
