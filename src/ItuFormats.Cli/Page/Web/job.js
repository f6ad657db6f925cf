import { CellsStep } from "./cells.js";
import { columnsStep } from "./columns.js";
import { OpenDraft } from "./draft.js";
import { button, chooser, count, heading, make, put, redraw } from "./elements.js";
import { addFiles, filesStep } from "./files.js";
import { JOBS } from "./jobs.js";
import { office } from "./office.js";
import { resultStep } from "./result.js";
import { SendStep } from "./send.js";
import { Refusal, call } from "./server.js";
import { startJob } from "./start.js";
import { Messages, step } from "./steps.js";

/** @import { Ticket } from "./server.js" */
/** @typedef {"files" | "columns" | "cells" | "send"} StepName */

const [FREE, COORDINATE] = [0, 1];
const MOST_NAMED = 10;

/** One layout for every job: its steps along the top, and one of them below. */
export class JobScreen {
  messages = new Messages();

  /**
   * Null while the draft has changed in a way that its table does not show yet.
   * @type {JobView | null}
   */
  view = null;

  /** The file that the step Columns shows. */
  fileName = "";

  /** @type {StepName} */
  #step = "files";

  /** @type {CellsStep | SendStep | null} */
  #current = null;

  /** @type {CellsStep | null} */
  #cells = null;

  /** @type {OpenDraft | null} */
  #draft = null;

  #top = make("div", { className: "steps" });
  #body = make("div", { className: "fill" });

  element = make("div", { className: "fill" }, this.#top, this.messages.element, this.#body);

  get draft() {
    if (!this.#draft) throw Refusal.of("The job is not open.");
    return this.#draft;
  }

  get job() {
    return JOBS[this.draft.data.job];
  }

  /** @param {string[]} place */
  async show([id]) {
    await this.#load(id);
    this.#drawTop();
    this.messages.show(office.takeNews());
    this.work("Checking…", async ticket => {
      if (!this.draft.data.result) await this.#look(ticket);
      this.#open(this.#firstStep());
    });
  }

  /** @param {File[]} files */
  take(files) {
    if (this.draft.data.result?.isFinal || this.draft.data.isSample || !this.job.files) startJob({}, files, this.messages);
    else addFiles(this, files);
  }

  /**
   * A step of this job. If another tab has changed the draft, the job is shown as it is now.
   * @param {string} doing
   * @param {(ticket: Ticket) => Promise<void>} work
   */
  work(doing, work) {
    step(doing, this.messages, ticket => work(ticket).catch(cause => this.#refused(cause)));
  }

  /**
   * The same for a step that saves, and so cannot be cancelled.
   * @param {string} doing
   * @param {() => Promise<void>} work
   */
  write(doing, work) {
    step(doing, this.messages, () => work().catch(cause => this.#refused(cause)));
  }

  /** @param {StepName | "first"} name "first" is the first that wants the user. */
  go(name) {
    this.messages.show([]);
    this.work("Checking…", async ticket => {
      await this.draft.saved();
      if (name !== "files" && name !== "send") await this.#look(ticket);
      this.#open(name === "first" ? this.#firstStep() : name);
      this.#top.querySelector("h1")?.focus();
    });
  }

  /**
   * Adds to the answers on one file. A cell that needed coordination does not leave the request unseen.
   * @param {string} name
   * @param {Partial<FileAnswers>} more
   */
  answer(name, more) {
    const cellsOf = (/** @type {JobView | null} */ view) => (view?.report ? unpack(view.report) : []);
    const wereOver = new Set(cellsOf(this.view).filter(cell => cell.status === COORDINATE).map(cell => cell.id));
    this.draft.answer(name, more);
    this.readAgain();
    this.work("Checking…", async ticket => {
      if (wereOver.size > 0) await this.#look(ticket);
      const freed = cellsOf(this.view).filter(cell => cell.status === FREE && wereOver.has(cell.id)).map(cell => cell.id);
      const named = `${freed.slice(0, MOST_NAMED).join(", ")}${freed.length > MOST_NAMED ? " and others" : ""}`;
      const cause = `Your answer makes ${count(freed.length, "cell")} free that needed coordination: ${named}.`;
      const text = `${cause} Check that it is true of each.`;
      if (freed.length > 0) this.messages.tell([{ severity: "warning", text }]);
    });
  }

  /** After an answer or a field has changed how the files are read. */
  readAgain() {
    this.view = null;
    this.messages.show([]);
    this.work("Checking…", async ticket => {
      if (this.#step === "columns" || this.#step === "cells") await this.#look(ticket);
      if (this.#current) this.#current.refresh();
      else this.#open(this.#step);
      this.#drawTop();
    });
  }

  /** @param {Draft} data With the result of its last step. */
  finished(data) {
    this.draft.data = data;
    this.view = null;
    this.#open("send");
    this.#top.querySelector("h1")?.focus();
  }

  /** @param {unknown} cause */
  #refused(cause) {
    const refusal = Refusal.of(cause);
    if (refusal.isOutdated) this.#reload(refusal);
    else if (refusal.messages.length > 0) throw refusal;
  }

  /** @param {string} id */
  async #load(id) {
    this.#draft = new OpenDraft(await call("draft", { draft: id }), refusal => this.#reload(refusal));
    this.view = null;
    this.#cells = null;
  }

  /**
   * What was not kept must not stay in sight as if it were.
   * @param {Refusal} refusal
   */
  #reload(refusal) {
    this.#current?.form.stop();
    this.#current = null;
    put(this.#body);
    this.messages.tell(refusal.messages);
    step("Loading the job…", this.messages, async () => {
      await office.refresh();
      await this.#load(this.draft.data.id);
      if (this.#step !== "files" && this.#step !== "send" && !this.draft.data.result?.isFinal) await this.#look();
      this.#open(this.#step);
      this.messages.tell(refusal.messages);
    });
  }

  /** @param {Ticket} [ticket] */
  async #look(ticket) {
    this.view ??= await call("view", await this.draft.order(), ticket);
  }

  /** @returns {StepName} */
  #firstStep() {
    const wanting = this.view?.files.find(file => file.isNewLayout || file.questions.some(question => question.blocks));
    this.fileName = wanting?.name ?? this.fileName;
    if (this.draft.data.result) return "send";
    if (this.job.files && this.draft.data.files.length === 0) return "files";
    return wanting ? "columns" : "cells";
  }

  /** @param {StepName} name */
  #open(name) {
    const { result } = this.draft.data;
    this.#step = result?.isFinal ? "send" : name;
    this.#current?.form.stop();
    this.#current = null;
    if (this.#step === "cells") {
      // The table keeps its filters and its chosen row while the user looks at another step.
      this.#current = this.#cells = this.#cells?.view === this.view && this.#cells ? this.#cells : new CellsStep(this);
    } else if (this.#step === "send" && !result) {
      this.#current = new SendStep(this);
    }

    const simple = this.#step === "columns" ? columnsStep : this.#step === "send" ? resultStep : filesStep;
    redraw(this.#body, this.#current?.element ?? simple(this));
    this.#drawTop();
  }

  #drawTop() {
    const { job, draft: { data } } = this;
    const questions = this.view?.files.flatMap(file => file.questions).length ?? 0;
    /** @type {[StepName, string][]} */
    const all = [
      ["files", data.files.length === 1 ? data.files[0].name : count(data.files.length, "file")],
      ["columns", questions > 0 ? `Columns: ${count(questions, "question")}` : "Columns"],
      ["cells", job.table],
      ["send", job.last],
    ];
    const stepButton = (/** @type {[StepName, string]} */ [name, label], /** @type {number} */ place) =>
      button(`${place + 1}. ${label}`, () => this.go(name), {
        name,
        ariaCurrent: name === this.#step ? "step" : null,
        disabled: Boolean(data.result?.isFinal),
        className: name === "columns" && questions > 0 ? "wanting" : "",
      });
    const steps = all.slice(job.files ? 0 : 2).map((one, place) => make("li", {}, stepButton(one, place)));
    const next = this.#step === "cells" && button(`Next: ${job.last}`, () => this.go("send"), { className: "main" });
    const title = this.#top.querySelector("h1") ?? heading("h1", "");
    const hadFocus = document.activeElement === title;
    put(title, job.title + (data.isSample ? " (sample)" : ""));
    redraw(this.#top, title, make("ol", { ariaLabel: "Steps" }, steps), make("span", { className: "gap" }), next);
    if (hadFocus) title.focus();
  }
}

/** A job that has no file yet, and so no draft. */
export class NewJobScreen {
  element = make("div", { className: "page" });
  #messages = new Messages();
  #job = "";

  /** @param {string[]} place */
  show([name]) {
    this.#job = Object.hasOwn(JOBS, name) ? name : "prepare";
    const job = JOBS[this.#job];
    const drop = make("div", { className: "drop" }, chooser("Choose files…", files => this.take(files), { className: "main" }),
      ` or drop ${job.files} here.`);
    put(this.element, heading("h1", job.title), drop, this.#messages.element);
  }

  /** @param {File[]} files */
  take(files) {
    startJob({ job: this.#job }, files, this.#messages);
  }
}
