import { confirmed } from "./dialog.js";
import { bench, button, make, put, redraw } from "./elements.js";
import { JobForm } from "./form.js";
import { gridOf } from "./grid.js";
import { questionList } from "./questions.js";
import { letterOf } from "./result.js";
import { call } from "./server.js";
import { messageList } from "./steps.js";

/** @import { JobScreen } from "./job.js" */

/** What a job will send and record, before it does. */
export class SendStep {
  /**
   * Null while it is being worked out.
   * @type {Review | null}
   */
  #review = null;
  #outcome = make("div");
  #contents = make("div", { className: "fill" });
  #side = make("div");
  #buttons = make("div", { className: "tools" });
  #screen;

  /** @param {JobScreen} screen */
  constructor(screen) {
    this.#screen = screen;
    this.form = new JobForm(screen.job.fields?.() ?? [], screen.draft, () => screen.readAgain());
    this.form.preset(screen.view?.presets ?? {});
    this.element = bench([this.form.element, this.#buttons, this.#outcome, this.#contents], this.#side, "The letter");
    this.refresh();
  }

  refresh() {
    const screen = this.#screen;
    this.#review = null;
    screen.work("Working out what will be sent…", async ticket => {
      if (!this.element.isConnected) return;

      try {
        this.#show(await call("review", await screen.draft.order(), ticket));
      } catch (cause) {
        // Nothing of an earlier state stays in sight as if it would be sent.
        [this.#outcome, this.#contents, this.#side].forEach(part => put(part));
        put(this.#buttons, button("Work it out again", () => this.refresh()));
        throw cause;
      }
    });
  }

  /** @param {Review} review */
  #show(review) {
    const screen = this.#screen;
    this.#review = review;
    if (review.today) this.form.preset({ sentOn: review.today });
    const warning = (/** @type {string} */ text) => ({ severity: /** @type {const} */ ("warning"), text });
    const before = [...(review.obstacle ? [review.obstacle] : []), ...review.cautions].map(warning);
    put(this.#outcome, messageList([...review.outcome, ...before]));

    const asking = review.files.map(file => ({ name: file.name, questions: file.questions.filter(one => one.blocks) }));
    const questions = asking.filter(file => file.questions.length > 0).map(({ name, questions: some }) => [
      make("h2", {}, `Still needed for ${name}`),
      questionList(some, Boolean(screen.job.isOfDecisions), more => screen.answer(name, more)),
    ]);
    const open = review.files.flatMap(file => file.questions).filter(one => !one.blocks).map(one => warning(one.text));
    const remarks = [...review.messages.filter(message => !review.cautions.includes(message.text)), ...open];
    const tables = review.tables.map(table => [make("h2", {}, table.title), gridOf(table).element]);
    put(this.#contents, messageList(remarks), tables);
    put(this.#side, questions, review.letters.map(letterOf));
    this.element.classList.toggle("alone", questions.length + review.letters.length === 0);

    const recording = review.hasFiles ? "Record, and write the files" : "Record";
    const record = button(recording, () => this.#finish(true), { className: "main", name: "record" });
    const writing = review.records ? "Only write the files" : "Write the files";
    const write = button(writing, () => this.#finish(false), { className: review.records ? "" : "main", name: "write" });
    redraw(this.#buttons, review.records && record, review.hasFiles && write);
  }

  /** @param {boolean} records */
  #finish(records) {
    const screen = this.#screen;
    const review = this.#review;
    const refuse = (/** @type {string} */ text) => screen.messages.tell([{ severity: "error", text }]);
    if (this.form.unfinished) return refuse(`Finish the day in “${this.form.unfinished}”.`);
    if (this.form.isPending || !review?.token) return refuse("The result is being brought up to date. Look at it, and press again.");
    if (records && review.obstacle) return refuse(review.obstacle);

    const { token } = review;
    return screen.write("Saving…", async () => {
      if (this.#review === review && this.element.isConnected && (await confirmed(review.cautions, "Yes, go on"))) {
        screen.messages.show([]);
        screen.finished(await call("finish", { token, records, isConfirmed: true }));
      }
    });
  }
}
