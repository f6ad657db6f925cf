import { Changes } from "./changes.js";
import { Decisions } from "./decisions.js";
import { confirmed } from "./dialog.js";
import { bench, button, count, make, put, redraw } from "./elements.js";
import { JobForm } from "./form.js";
import { Grid, gridOf } from "./grid.js";
import { office } from "./office.js";
import { CellPane, MAP_SIZE } from "./pane.js";
import { call, download } from "./server.js";
import { messageList } from "./steps.js";

/** @import { Column } from "./grid.js" */
/** @import { JobScreen } from "./job.js" */

/** A cell that was not predicted comes after those of its kind that were. */
const NO_MARGIN_DB = 1000;

/**
 * @param {ReportCell} cell
 * @param {ReportData} data
 */
function remarkOn(cell, data) {
  const worst = cell.findings.find(([severity]) => severity === 2) ?? cell.findings.find(([severity]) => severity === 1);
  return worst ? data.texts[worst[1]] : "";
}

/**
 * @param {ReportData} data
 * @param {Column<ReportCell>[]} own Those of the job's choices. The first two must be in sight without scrolling.
 * @param {boolean} hasOffers Without them our cells are not all known, and a harmless power would read like a permission.
 * @returns {Column<ReportCell>[]}
 */
function columnsFor(data, own, hasOffers) {
  const rounded = (/** @type {number | null} */ value) => (value === null ? null : Math.round(value * 100) / 100);
  /** @type {Column<ReportCell>} */
  const harm = { name: "Harmless, dBW", width: 84, isFigure: true, value: cell => cell.harm?.harmless ?? null };
  return [
    { name: "Id", width: 92, value: cell => cell.id },
    { name: "Site", width: 96, value: cell => cell.site },
    { name: "MHz", width: 58, isFigure: true, value: cell => cell.mhz },
    { name: "E.r.p., dBW", width: 60, isFigure: true, value: cell => cell.erp, content: cell => fixed(cell.erp, 1) },
    { name: "Margin, dB", width: 68, isFigure: true, value: cell => rounded(cell.margin), content: cell => marginText(cell.margin) },
    {
      name: data.standings.length > 0 ? "Standing" : "Verdict",
      width: 112,
      value: cell => cell.look.label,
      content: cell => lookText(cell.look),
    },
    ...own.slice(0, 2),
    ...(hasOffers ? [harm] : []),
    {
      name: "Remark",
      width: 420,
      value: cell => remarkOn(cell, data),
      content: cell => make("span", { className: cell.hasError ? "error" : "" }, remarkOn(cell, data)),
    },
    ...own.slice(2),
    { name: "PCI", width: 60, value: cell => cell.pci },
    { name: "PCI status", width: 120, value: cell => cell.pciStatus },
  ];
}

/** A job's table, with the chosen cell beside it. */
export class CellsStep {
  /** @type {JobView | null} */
  view = null;

  /** @type {Grid<ReportCell> | null} */
  grid = null;

  #summary = make("b");
  #messages = make("div");
  #table = make("div", { className: "fill" });
  #side = make("div");
  #receipt = make("span");
  #screen;

  /** @param {JobScreen} screen */
  constructor(screen) {
    this.#screen = screen;
    this.form = new JobForm(screen.job.above?.() ?? [], screen.draft, () => screen.readAgain());
    const top = make("div", { className: "above" }, this.form.element, this.#receipt, this.#summary);
    this.element = bench([top, this.#messages, this.#table], this.#side, "The chosen row");
    this.refresh();
  }

  refresh() {
    const view = this.view = this.#screen.view;
    if (!view) return;

    const asked = view.files.flatMap(file => file.questions).length;
    const columns = asked > 0
      && button(`${count(asked, "question")} on the columns`, () => this.#screen.go("columns"), { className: "link" });
    const isUrgent = (/** @type {Message} */ message) => message.severity !== "note";
    const notes = view.messages.filter(message => !isUrgent(message));
    put(this.#summary, view.summary, " ", columns);
    put(this.#messages, messageList(view.messages.filter(isUrgent)),
      notes.length > 0
        && make("details", {}, make("summary", {}, `${count(notes.length, "note")} on what was assumed`), messageList(notes)));
    this.form.preset(view.presets);
    this.#showReceipt(view);
    this.element.classList.toggle("alone", !view.report);
    if (view.report) this.#showCells(view, view.report);
    else put(this.#table, view.table && gridOf(view.table).element);
  }

  /**
   * @param {JobView} view
   * @param {ReportData} data
   */
  #showCells(view, data) {
    const screen = this.#screen;
    const cells = unpack(data);
    const chosenId = this.grid?.chosen?.id;
    const changed = () => {
      this.grid?.refresh();
      pane.showForm();
    };
    const job = screen.draft.data.job;
    const chooser = job === "answer" ? new Decisions(screen.draft, view.lines, this, changed)
      : job === "prepare" ? new Changes(screen.draft, this, changed)
      : null;
    const map = createMap(data, cells, cell => this.grid?.choose(cell), MAP_SIZE);
    const pane = new CellPane(view.token, data, map, cell => chooser?.formFor(cell), job === "prepare");
    const report = () =>
      screen.write("Writing the report…", async () => void await download("report.html", "report", { token: view.token }));

    // What is left to do comes first, and of that the furthest over its level.
    const order = looksOf(data).map(look => look.number);
    const rank = (/** @type {ReportCell} */ cell) => order.indexOf(cell.look.number) - (cell.hasError ? order.length : 0);
    const rows = cells.toSorted((a, b) => rank(a) - rank(b) || (a.margin ?? NO_MARGIN_DB) - (b.margin ?? NO_MARGIN_DB));
    const hasOffers = view.lines.some(line => line.offeredErpDbw !== null);
    this.grid = new Grid("Cells", columnsFor(data, chooser?.columns ?? [], hasOffers), rows, {
      choose: cell => pane.show(cell),
      filtered: shown => map.show(shown),
      bulk: chooser?.bulk,
      tools: button("Download report", report),
    });
    put(this.#table, this.grid.element);
    put(this.#side, pane.element);
    const first = rows.find(cell => cell.id === chosenId) ?? rows[0];
    if (first) this.grid.choose(first);
  }

  /** @param {JobView} view */
  #showReceipt(view) {
    const screen = this.#screen;
    const isWanted = screen.draft.data.job === "answer" && office.overview.register
      && !screen.draft.data.isSample && !view.presets.receivedOn;
    const record = () => screen.write("Recording the receipt…", async () => {
      const review = await call("review", { ...await screen.draft.order(), isReceipt: true });
      if (!review.token || review.obstacle) {
        screen.messages.tell(review.obstacle ? [{ severity: "error", text: review.obstacle }] : review.outcome);
      } else if (await confirmed(review.cautions, "Record it")) {
        const { result } = await call("finish", { token: review.token, records: true, isConfirmed: true });
        screen.readAgain();
        screen.messages.tell(result?.messages ?? []);
      }
    });
    redraw(this.#receipt, Boolean(isWanted) && button("Record the receipt", record, { name: "receipt" }));
  }
}
