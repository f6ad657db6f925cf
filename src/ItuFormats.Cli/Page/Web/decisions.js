import { BulkChoice } from "./choosing.js";
import { button, count, field, make, named, numberInput, put, select } from "./elements.js";

/** @import { CellsStep } from "./cells.js" */
/** @import { OpenDraft } from "./draft.js" */
/** @import { Column } from "./grid.js" */

const OUTDATED = "outdated";

/** @type {Record<string, string>} */
const ANSWERS = { "": "to decide", agree: "agree", object: "object", ask: "ask for data" };

/** The user's decisions on their request: in each row, for the ticked rows, and with words and limits beside the chosen one. */
export class Decisions {
  #left = make("b", { role: "status" });
  #draft;
  #lines;
  #step;
  #changed;

  /**
   * @param {OpenDraft} draft
   * @param {AnswerLine[]} lines
   * @param {CellsStep} step
   * @param {() => void} changed
   */
  constructor(draft, lines, step, changed) {
    this.#draft = draft;
    this.#lines = new Map(lines.map(line => [line.id, line]));
    this.#step = step;
    this.#changed = () => {
      changed();
      this.#showLeft();
    };
    this.#showLeft();

    const many = new BulkChoice(draft, step, this.#changed);
    const forTicked = (/** @type {string} */ label, /** @type {(line: AnswerLine) => RowChoice | undefined} */ choiceFor) =>
      button(label, () => many.make(cell => (this.#isOpen(this.#lineOf(cell)) ? choiceFor(this.#lineOf(cell)) : undefined)));
    const offer = (/** @type {AnswerLine} */ line) => (line.offeredErpDbw === null ? undefined : this.#offered(line));
    this.bulk = [
      this.#left,
      make("span", {}, "Ticked rows:"),
      forTicked("Agree", line => this.#with(line, { answer: "agree" })),
      lines.some(line => line.offeredErpDbw !== null) && forTicked("Agree up to the harmless power", offer),
      forTicked("Object", line => this.#with(line, { answer: "object" })),
      forTicked("Ask for data", line => this.#with(line, { answer: "ask" })),
      many.status,
    ];

    /** @type {Column<ReportCell>[]} */
    this.columns = [
      {
        name: "Decision",
        width: 124,
        value: cell => this.#wordFor(this.#lineOf(cell)),
        content: cell => this.#control(this.#lineOf(cell)),
      },
      { name: "Proposal", width: 80, value: cell => this.#lineOf(cell).proposal },
      { name: "Limit and words", width: 150, value: cell => this.#termsOf(this.#lineOf(cell)) },
      { name: "In the register", width: 110, value: cell => this.#lineOf(cell).recorded },
    ];
  }

  /** @param {ReportCell} cell */
  formFor(cell) {
    const line = this.#lineOf(cell);
    const reasons = make("p", {}, line.reasons);
    const closed = line.closedAs && `It is ${line.closedAs}. No answer changes that.`;
    if (!this.#isOpen(line)) return make("div", { className: "decision" }, closed || reasons);

    const choice = this.#choiceOn(line);
    const radio = (/** @type {string} */ answer) => make("label", {}, make("input", {
      type: "radio",
      name: "decision",
      id: `decision-${answer}`,
      checked: this.#answerOf(line) === answer,
      onchange: () => this.#set(line, this.#with(line, { answer })),
    }), ` ${ANSWERS[answer]}`);
    const typed = (/** @type {"comment" | "maxErpDbw" | "condition"} */ name, /** @type {string} */ label) => {
      const properties = { value: choice[name] ?? "", name };
      const input = name === "maxErpDbw" ? numberInput(properties) : make("input", properties);
      input.oninput = () => {
        // Typing a word is no new look at an examination that has changed.
        const { basis = line.basis } = this.#draft.choiceOn(line.id) ?? {};
        this.#draft.change({ choices: { [line.id]: { ...this.#with(line, { [name]: input.value }), basis } } });
        this.#step.grid?.refresh();
      };
      return field(label, input, name !== "maxErpDbw");
    };
    const offer = line.offeredErpDbw !== null
      && button(`Agree up to ${line.offeredErpDbw} dBW`, () => this.#set(line, this.#offered(line)), { name: "offer" });
    return make("fieldset", { className: "decision" }, make("legend", {}, `Your decision on ${line.id}`), reasons,
      this.#answerOf(line) === OUTDATED && make("p", { className: "error" }, "You agreed to this, and it has changed since. Decide again."),
      make("div", { className: "tools" }, ["agree", "object", "ask"].map(radio), offer,
        button("Next to decide", () => this.#next(cell), { name: "next" })),
      make("div", { className: "fields" },
        choice.answer === "agree" && [typed("maxErpDbw", "Highest e.r.p., dBW"), typed("condition", "Condition")],
        typed("comment", "Comment for the letter")));
  }

  /** @param {ReportCell} cell */
  #lineOf(cell) {
    return /** @type {AnswerLine} */ (this.#lines.get(cell.id));
  }

  /** @param {AnswerLine} line */
  #isOpen(line) {
    return line.closedAs === null && line.answer !== "noted";
  }

  /**
   * The user's own, or else what the letter says without one.
   * @param {AnswerLine} line
   * @returns {RowChoice}
   */
  #choiceOn(line) {
    return this.#draft.choiceOn(line.id) ?? line.terms ?? { answer: line.answer };
  }

  /** @param {AnswerLine} line */
  #answerOf(line) {
    const own = this.#draft.choiceOn(line.id);
    return own?.answer === "agree" && own.basis !== line.basis ? OUTDATED : own?.answer || line.answer;
  }

  /** @param {AnswerLine} line */
  #isLeft(line) {
    return this.#isOpen(line) && ["", OUTDATED].includes(this.#answerOf(line));
  }

  /** @param {AnswerLine} line */
  #wordFor(line) {
    return this.#isOpen(line) ? ANSWERS[this.#answerOf(line)] ?? "decide again" : line.closedAs ?? "noted";
  }

  /** @param {AnswerLine} line */
  #termsOf(line) {
    const { answer, maxErpDbw, condition, comment } = this.#choiceOn(line);
    const ofAgreement = answer === "agree" ? [maxErpDbw && `up to ${maxErpDbw} dBW`, condition] : [];
    return [...ofAgreement, comment].filter(Boolean).join("; ");
  }

  /**
   * @param {AnswerLine} line
   * @param {Partial<RowChoice>} more
   */
  #with(line, more) {
    return { ...this.#choiceOn(line), ...more, basis: line.basis };
  }

  /** @param {AnswerLine} line */
  #offered(line) {
    return this.#with(line, { answer: "agree", maxErpDbw: String(line.offeredErpDbw) });
  }

  /** @param {AnswerLine} line */
  #control(line) {
    if (!this.#isOpen(line)) return this.#wordFor(line);

    const answer = this.#answerOf(line);
    const options = named(ANSWERS).filter(option => option.value !== "" || line.answer === "");
    const list = select(answer === OUTDATED ? [{ value: OUTDATED, label: "decide again" }, ...options] : options, answer, {
      ariaLabel: `Decision on ${line.id}`,
      className: this.#isLeft(line) ? "undecided" : answer,
      onchange: () => this.#set(line, this.#with(line, { answer: list.value })),
    });
    return list;
  }

  /**
   * @param {AnswerLine} line
   * @param {RowChoice} choice
   */
  #set(line, choice) {
    const focused = document.activeElement?.id;
    this.#draft.change({ choices: { [line.id]: choice } });
    this.#changed();

    // The radio buttons share the name by which a redraw finds the keyboard's place.
    if (focused) document.getElementById(focused)?.focus();
  }

  /** @param {ReportCell} cell */
  #next(cell) {
    const rows = this.#step.grid?.shown ?? [];
    const place = rows.indexOf(cell);
    const next = [...rows.slice(place + 1), ...rows.slice(0, place + 1)].find(one => this.#isLeft(this.#lineOf(one)));
    if (!next) return;

    this.#step.grid?.choose(next);
    document.getElementById("decision-agree")?.focus();
  }

  #showLeft() {
    const left = [...this.#lines.values()].filter(line => this.#isLeft(line)).length;
    put(this.#left, left > 0 ? `${count(left, "assignment")} to decide.` : "Everything is decided.");
  }
}
