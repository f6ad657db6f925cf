import { bench, button, caseLink, field, formFor, heading, make, put } from "./elements.js";
import { Grid, columnsOf } from "./grid.js";
import { office } from "./office.js";
import { MAP_SIZE, storyOf } from "./pane.js";
import { Refusal, call } from "./server.js";
import { startJob } from "./start.js";
import { Messages, action, step } from "./steps.js";

/** @typedef {MapCell & { row: Value[] }} BookCell */

/** The standings of the book, in the places that the map's marks have. */
const PLACES = new Map(Object.entries({ "refused": 1, "pending": 4, "conditional": 5, "agreed": 6, "given up": 7 }));
const GIVEN_UP_COLOUR = "#5c6874";

/** Every cell of the register with its standing, on the map, and with its history. */
export class BookScreen {
  element = make("div", { className: "fill" });
  #messages = new Messages();
  #story = make("div");

  /** @type {string[]} */
  #header = [];

  show() {
    const jobs = make("div", { className: "tools" },
      make("a", { href: "#new/adopt" }, "Take over earlier records"),
      make("a", { href: "#new/import" }, "Record their answer"),
      button("What the ITU has not been told", () => startJob({ job: "itu" }, [], this.#messages), { className: "link" }),
      make("a", { href: "#new/inform" }, "Answer the operators"));
    const top = [heading("h1", "Book of cells"), jobs, this.#messages.element];
    put(this.element, make("div", { className: "sheet" }, top));
    if (!office.overview.register) {
      this.#messages.show([{ severity: "note", text: "No register is in use. Start itufmt with a double click to have one." }]);
      return;
    }

    step("Reading the book…", this.#messages, async ticket => this.#showCells(top, await call("book", null, ticket)));
  }

  /**
   * @param {HTMLElement[]} top
   * @param {Routes["book"][1]} book
   */
  #showCells(top, { cells: table, map: data, colours }) {
    this.#header = table.header;
    data.standings = [];
    PLACES.forEach((place, name) => (data.standings[place] = [name, colours[name] ?? GIVEN_UP_COLOUR, 0]));
    const looks = looksOf(data);
    const cells = table.rows.map(row => this.#onMap(row, looks));
    const columns = columnsOf(table).map(column => ({
      ...column,
      width: column.name === "Standing" ? 120 : column.width,
      value: (/** @type {BookCell} */ cell) => (column.name === "Direction" ? this.#whose(cell) : column.value(cell.row)),
      content: column.name === "Standing" ? (/** @type {BookCell} */ cell) => lookText(cell.look) : undefined,
    }));
    const map = createMap(data, cells, cell => grid.choose(cell), MAP_SIZE);
    const choose = (/** @type {BookCell} */ cell) => {
      map.choose(cell, true);
      this.#showStory(cell, () => grid.chosen === cell);
    };
    const grid = new Grid("Book of cells", columns, cells, { choose, filtered: shown => map.show(shown) });
    const none = make("p", {}, "The book has no cell yet. Each request that you record adds its cells, and so do earlier records.");
    put(this.element, bench([...top, cells.length > 0 ? grid.element : none], [map.element, this.#story], "The chosen cell"));
    this.element.querySelector("h1")?.focus();
    if (cells.length > 0) grid.choose(cells[0]);
  }

  /**
   * @param {Value[]} row
   * @param {string} name The start of its column's header.
   */
  #valueOf(row, name) {
    return row[this.#header.findIndex(header => header.startsWith(name))];
  }

  /** @param {BookCell} cell */
  #whose({ row }) {
    return this.#valueOf(row, "Direction") === "in" ? "theirs" : "ours";
  }

  /**
   * @param {Value[]} row
   * @param {Look[]} looks
   * @returns {BookCell}
   */
  #onMap(row, looks) {
    const [lat, lon, azimuth] = ["Latitude", "Longitude", "Azimuth"].map(name => /** @type {number | null} */ (this.#valueOf(row, name)));
    const look = looks[PLACES.get(String(this.#valueOf(row, "Standing"))) ?? 0];
    const site = String(this.#valueOf(row, "Station") ?? "");
    return { row, lat, lon, azimuth, look, site, margin: 0, block: lat === null ? undefined : { levels: [] } };
  }

  /**
   * @param {BookCell} cell
   * @param {() => boolean} isStillChosen
   */
  async #showStory(cell, isStillChosen) {
    const [id, direction, reference] = ["Assignment", "Direction", "Case"].map(name => String(this.#valueOf(cell.row, name) ?? ""));
    const title = make("h2", {}, [id, cell.site].filter(Boolean).join(", "));
    put(this.#story, title);
    try {
      const stories = await call("story", { id, direction });
      const ituId = make("input", { required: true });
      const keep = action("Recording…", this.#messages, () =>
        call("itu-id", { id, ituId: ituId.value }).then(() => this.#showStory(cell, isStillChosen)));
      const numbering = stories.some(story => story.isNotified)
        && formFor(keep, "fields", field("The ITU’s id for it", ituId), make("button", {}, "Keep it"));
      const toCase = make("p", {}, caseLink(reference, "Record an answer or a condition in its case"));
      if (isStillChosen()) put(this.#story, title, storyOf(stories), toCase, numbering);
    } catch (cause) {
      this.#messages.show(Refusal.of(cause).messages);
    }
  }
}
