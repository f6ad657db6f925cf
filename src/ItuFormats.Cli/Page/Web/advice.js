import { button, count, field, heading, make, named, put, select } from "./elements.js";
import { Rows, tickBox } from "./rows.js";
import { call, download } from "./server.js";
import { Messages, action } from "./steps.js";

const COORDINATE = 1;
const REMEDIES = named({ power: "less power", tilt: "more downtilt", azimuth: "another azimuth", height: "a lower antenna" });

/** @type {Message} */
const DROPPED = { severity: "warning", text: "The advice that you took no longer counts, as the files or their reading have changed. Take it again if you want it." };

/** Lets the user change chosen cells so that they need no coordination. */
export class Advice {
  element = make("section", { className: "step" });

  /**
   * Each builds on the one before.
   * @type {Advised[]}
   */
  #taken = [];
  #isDropped = false;
  #messages = new Messages();
  #remedy = select(REMEDIES, "power");
  #screen;

  /** @param {{ order(): FilesOrder, changed(): void, showCell(cell: ReportCell): void }} screen */
  constructor(screen) {
    this.#screen = screen;
  }

  /** The inventory with the advice taken, which then stands in place of the user's files. */
  get upload() {
    return this.#taken.at(-1)?.upload;
  }

  /** @param {boolean} isUnasked The user is then told. */
  forget(isUnasked) {
    this.#isDropped = isUnasked && (this.#isDropped || this.#taken.length > 0);
    this.#taken = [];
  }

  /**
   * @param {ReportCell[]} cells
   * @param {string[]} texts
   */
  show(cells, texts) {
    const isTroubled = (/** @type {typeof cells[number]} */ cell) =>
      (cell.status === COORDINATE && !cell.look.isAgreed) || (cell.block && cell.hasError);
    const troubled = cells.filter(isTroubled).sort((a, b) => (a.margin ?? 0) - (b.margin ?? 0));
    this.#messages.show(this.#taken.at(-1)?.messages ?? (this.#isDropped ? [DROPPED] : []));
    this.element.hidden = troubled.length === 0 && this.#taken.length === 0 && !this.#isDropped;
    put(this.element, heading("h2", "Advice"), this.#taken.length > 0 && this.#changes(), troubled.length > 0 && this.#offer(troubled, texts), this.#messages.element);
  }

  #changes() {
    const changes = this.#taken.flatMap(advised => advised.changes);
    const inventory = this.#taken[this.#taken.length - 1].download;
    const save = action("Writing…", this.#messages, async () => this.#messages.tell([await download(inventory)]));
    const undo = () => {
      this.forget(false);
      this.#screen.changed();
    };
    /** @type {Rows<Advised["changes"][0]>} */
    const rows = new Rows("Changes", { Id: row => row.id, Change: row => row.change });
    return [
      make("p", {}, make("b", {}, `The verdicts and the request now count on ${count(changes.length, "change")}.`), " Your own files are unchanged: the operator must make these changes before going on air."),
      rows.show(changes),
      make("div", { className: "tools" }, button("Download the changed inventory", save), button("Undo the advice", undo)),
    ];
  }

  /**
   * @param {ReportCell[]} cells
   * @param {string[]} texts
   */
  #offer(cells, texts) {
    /** @type {Set<string>} */
    const chosen = new Set();
    const take = action("Working out the changes…", this.#messages, () => this.#take([...chosen]));
    /** @type {Rows<ReportCell>} */
    const rows = new Rows("Advice", {
      "Take": cell => tickBox(chosen, cell.id, () => this.#messages.show([])),
      "Id": cell => button(cell.id, () => this.#screen.showCell(cell)),
      "Site": cell => cell.site,
      "Margin, dB": cell => marginText(cell.margin),
      "Advice": cell => cell.advice.map(place => texts[place]).join(" ") || "Worked out when you take it.",
    });
    const tickAll = () => {
      cells.forEach(cell => chosen.add(cell.id));
      rows.draw();
    };
    return make("details", {},
      make("summary", {}, `Change cells instead of requesting them (${count(cells.length, "cell")} over a level or with a PCI error)`),
      make("p", { className: "soft" }, "All transmitters of a block change together. Where a remedy is not enough, the power is lowered instead."),
      rows.show(cells),
      make("div", { className: "fields" }, button("Tick all", tickAll), field("Remedy", this.#remedy), button("Take the advice for the ticked cells", take)));
  }

  /** @param {string[]} ids */
  async #take(ids) {
    if (ids.length === 0) {
      this.#messages.tell([{ severity: "error", text: "Tick the cells that you want to change." }]);
      return;
    }

    const order = JSON.stringify(this.#screen.order());
    const advised = await call("advice", { ...this.#screen.order(), ids, remedy: this.#remedy.value });
    if (order !== JSON.stringify(this.#screen.order())) return;

    this.#taken.push(advised);
    this.#screen.changed();
  }
}
