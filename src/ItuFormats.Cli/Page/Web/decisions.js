import { button, count, field, make, put } from "./elements.js";
import { Rows } from "./rows.js";
import { Messages } from "./steps.js";

const MOST_NAMED = 10;
const ANSWERS = { "agree": "agree", "object": "object", "ask": "ask for data", "noted": "only noted", "": "to decide" };

const upToOffer = (/** @type {AnswerLine} */ line) => `up to ${line.offeredErpDbw} dBW e.r.p.`;
const answerOf = (/** @type {AnswerLine} */ line) => line.takesOffer ? `agree ${upToOffer(line)}` : ANSWERS[line.answer];

/** The user's decision on each assignment of a request. */
export class Decisions {
  /** @type {AnswerLine[]} */
  lines = [];

  /** True from a decision until the answer is recorded. */
  areUnsaved = false;

  /** @type {Map<string, AnswerLine>} */
  #byId = new Map();
  #remarks = new Messages();
  #tally = make("p", { role: "status" });
  #rest = make("div", { className: "tools" });
  #panel = make("div");
  #showCell;
  #finish;

  /** @type {AnswerLine | undefined} */
  #current;

  /** @type {Rows<AnswerLine>} */
  #rows = new Rows("Decisions", {
    "Id": line => button(line.id, () => this.#goTo(line), { name: `line ${line.id}` }),
    "Station": line => line.site,
    "Our examination": line => line.reasons,
    "Answer": line => make("span", { className: line.answer === "" ? "undecided day" : "day" }, answerOf(line)),
    "Comment": line => line.comment,
    "In the register": line => line.recorded.replace("deemed", "coordinated by silence"),
  });

  element = make("div", {}, this.#remarks.element, this.#tally, this.#rows.element, this.#rest);

  /**
   * @param {(id: string) => void} showCell
   * @param {() => void} finish Leads on when nothing is left to decide.
   */
  constructor(showCell, finish) {
    this.#finish = finish;
    this.#showCell = showCell;
  }

  get #undecided() {
    return this.lines.filter(line => line.answer === "");
  }

  forget() {
    this.lines = [];
    this.#byId.clear();
    this.areUnsaved = false;
  }

  /**
   * An agreement belongs to the examination that it was made on. No decision outlives a newer answer in the register.
   * @param {AnswerLine[]} lines
   */
  show(lines) {
    /** @type {string[]} */
    const dropped = [];
    const withDecision = (/** @type {AnswerLine} */ line) => {
      const earlier = this.#byId.get(line.id);
      if (!earlier?.isDecided) return line;

      const isSameExamination = earlier.reasons === line.reasons && earlier.proposal === line.proposal
        && earlier.offeredErpDbw === line.offeredErpDbw;
      const holds = earlier.recorded === line.recorded && line.answer !== "noted" && (isSameExamination || earlier.answer !== "agree");
      if (!holds) dropped.push(line.id);
      return holds ? { ...line, answer: earlier.answer, comment: earlier.comment, takesOffer: earlier.takesOffer, isDecided: true } : line;
    };
    this.lines = lines.map(withDecision);
    const named = `${dropped.slice(0, MOST_NAMED).join(", ")}${dropped.length > MOST_NAMED ? " and others" : ""}`;
    this.#remarks.show(dropped.length > 0 ? [{ severity: "warning", text: `Your decision on ${named} no longer counts: the examination or the register has changed.` }] : []);
    this.#byId = new Map(this.lines.map(line => [line.id, line]));

    const needsDecision = (/** @type {AnswerLine} */ line) => line.proposal !== "agree" && line.proposal !== "note";
    this.#rows.show([...this.lines.filter(needsDecision), ...this.lines.filter(line => !needsDecision(line))]);
    this.#draw();
  }

  /**
   * The controls beside the map.
   * @param {string} id
   */
  panelFor(id) {
    const line = (this.#current = this.#byId.get(id));
    this.#drawPanel();
    return line ? [this.#panel] : [];
  }

  #drawPanel() {
    const line = this.#current;
    if (!line) return;

    const comment = make("textarea", { rows: 2, value: line.comment, disabled: line.answer === "" });
    comment.oninput = () => this.#decide([line], line.answer, comment.value, line.takesOffer);
    const option = (/** @type {Answer} */ answer, /** @type {string} */ label, takesOffer = false) => {
      const checked = line.answer === answer && Boolean(line.takesOffer) === takesOffer;
      const onchange = () => {
        this.#decide([line], answer, comment.value, takesOffer);
        comment.disabled = false;
      };
      return make("label", {}, make("input", { type: "radio", name: "decision", checked, onchange }), ` ${label}`);
    };
    const agreements = line.offeredErpDbw === null
      ? [option("agree", "Agree")]
      : [option("agree", `Agree ${upToOffer(line)}`, true), option("agree", "Agree at their own power")];
    const options = [...agreements, option("object", "Object"), option("ask", "Ask for data")];
    const commenting = field("Comment for the letter", comment, true);
    const controls = [make("div", { className: "tools" }, ...options), make("div", { className: "fields" }, commenting)];
    put(this.#panel, make("fieldset", { className: "decision" },
      make("legend", {}, `Your decision on ${line.id}`),
      make("p", {}, line.reasons),
      line.answer === "noted" ? make("p", { className: "soft" }, "It is out of scope, so the letter only notes it.") : controls,
      button("Next to decide", () => this.#goOn(line))));
  }

  /** @param {AnswerLine} from */
  #goOn(from) {
    const later = this.lines.slice(this.lines.indexOf(from) + 1).find(line => line.answer === "");
    const next = later ?? this.#undecided[0];
    if (next) this.#goTo(next);
    else this.#finish();
  }

  /** @param {AnswerLine} line */
  #goTo(line) {
    this.#showCell(line.id);
    const control = this.#panel.querySelector("input:checked") ?? this.#panel.querySelector("input, button");
    if (control instanceof HTMLElement) control.focus();
    this.#panel.scrollIntoView();
  }

  /**
   * @param {AnswerLine[]} lines
   * @param {Answer} answer
   * @param {string} comment
   * @param {boolean} takesOffer
   */
  #decide(lines, answer, comment, takesOffer = false) {
    lines.forEach(line => Object.assign(line, { answer, comment, takesOffer, isDecided: true }));
    this.areUnsaved = true;
    this.#rows.draw();
    this.#draw();
  }

  #draw() {
    const number = (/** @type {Answer} */ answer) => this.lines.filter(line => line.answer === answer).length;
    const undecided = this.#undecided;
    const left = undecided.length > 0 ? `${count(undecided.length, "assignment")} to decide.` : "Everything is decided.";
    const said = ` The letter agrees to ${number("agree")}, objects to ${number("object")} and only notes ${number("noted")}.`;
    put(this.#tally, make("b", {}, left), said,
      number("ask") > 0 && ` It asks for data on ${number("ask")}.`);

    const forAll = (/** @type {Answer} */ answer) => () => {
      this.#decide(undecided, answer, "");
      this.#drawPanel();
      this.#finish();
    };
    put(this.#rest, undecided.length > 0 && [
      button("Decide one by one, beside the map", () => this.#goTo(undecided[0]), { className: "main" }),
      button(`Object to the ${undecided.length} undecided`, forAll("object")),
      button(`Agree to the ${undecided.length} undecided`, forAll("agree")),
    ]);
  }
}
