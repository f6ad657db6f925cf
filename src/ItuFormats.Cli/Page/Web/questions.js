import { CHOOSE, button, count, field, formFor, labelIn, make, named, select } from "./elements.js";
import { office } from "./office.js";

/** @typedef {(more: Partial<FileAnswers>) => void} Answer */

const MOST_CELLS_SHOWN = 30;

export const FROM_FILE = { value: "", label: "as the file shows" };

/** @type {{ entry: ReadingEntry, label: string, options: Named[] }[]} */
export const SPELLINGS = [
  { entry: "datum", label: "Datum", options: [FROM_FILE, ...named({ wgs84: "WGS 84", lks92: "LKS-92", pulkovo1942: "Pulkovo 1942" })] },
  { entry: "decimal", label: "Decimal mark", options: [FROM_FILE, ...named({ point: "point", comma: "comma", both: "both" })] },
  { entry: "dateOrder", label: "Order of dates", options: [FROM_FILE, ...named({ dmy: "day first", mdy: "month first" })] },
];

/**
 * The list of all that a column can be taken as.
 * @param {string} chosen
 * @param {boolean} isOfDecisions
 * @param {Partial<HTMLSelectElement>} properties
 */
export function ruleList(chosen, isOfDecisions, properties) {
  const rules = office.overview.rules.filter(rule => isOfDecisions || !rule.isOfDecision || rule.value === chosen);
  const sorted = [rules[0], ...rules.slice(1).sort((a, b) => a.field.localeCompare(b.field))];
  return select(chosen ? sorted : [CHOOSE, ...sorted], chosen, properties);
}

/**
 * Nothing is chosen beforehand, as no reading is likelier than another.
 * @param {Question} question
 * @param {Answer} answer
 */
function kindAndUnit({ kinds, column }, answer) {
  const { rules } = office.overview;
  const ofKind = kinds.map(kind => ({ value: kind, label: labelIn(rules, kind) }));
  const units = rules.filter(rule => rule.value.startsWith(`${kinds[0]}:`)).map(rule => rule.value.split(":")[1]);
  const kind = select([CHOOSE, ...ofKind], "", { required: true });
  const unit = select([CHOOSE, ...units.map(value => ({ value, label: value }))], "", { required: true });
  const take = () => answer({ columns: { [column ?? ""]: `${kind.value}:${unit.value}` } });
  return formFor(take, "fields", field("Kind of power", kind), field("Unit", unit), make("button", {}, "Take it so"));
}

/**
 * @param {Question} question
 * @param {boolean} isOfDecisions
 * @param {Answer} answer
 */
function otherMeaning({ column, choices, kinds }, isOfDecisions, answer) {
  const list = ruleList("", isOfDecisions, { required: true });
  const take = () => answer({ columns: { [column ?? ""]: list.value } });
  const form = formFor(take, "fields", field(`“${column}” holds`, list), make("button", {}, "Take it so"));
  return choices.length + kinds.length === 0 ? form : make("details", {}, make("summary", {}, "It is something else"), form);
}

/**
 * @param {string} sought
 * @param {Answer} answer
 */
function soughtColumn(sought, answer) {
  const header = make("input", { required: true });
  const label = labelIn(office.overview.rules, sought);
  const take = () => answer({ columns: { [header.value.trim()]: sought } });
  return formFor(take, "fields", field(`Header of the column with the ${label}`, header), make("button", {}, "Take it so"));
}

/**
 * @param {Question} question
 * @param {boolean} isOfDecisions
 * @param {Answer} answer
 */
function choicesOf(question, isOfDecisions, answer) {
  return [
    make("div", { className: "tools" }, question.choices.map(choice => button(choice.label, () => answer(choice.answers)))),
    question.kinds.length > 0 && kindAndUnit(question, answer),
    question.sought !== null && soughtColumn(question.sought, answer),
    question.column !== null && question.cells.length === 0 && otherMeaning(question, isOfDecisions, answer),
  ];
}

/** The values that the user types for one file. They are all taken at once. */
class Blanks {
  /** @type {(() => TypedCell[])[]} */
  #cells = [];

  /** @type {Map<string, HTMLInputElement>} */
  #defaults = new Map();

  /** @param {Question} question */
  inputsFor({ blanks, cells }) {
    const ofFile = blanks.filter(blank => !this.#defaults.has(blank.column)).map(blank => {
      const input = make("input");
      this.#defaults.set(blank.column, input);
      return field(`The ${blank.label}, for all rows`, input);
    });
    const forAll = make("input");
    const each = cells.slice(0, MOST_CELLS_SHOWN).map(() => make("input"));
    this.#cells.push(() =>
      cells.map(({ table, line, column }, place) => ({ table, line, column, text: (each[place]?.value || forAll.value).trim() })));
    const ofCells = each.map((input, place) => field(`${cells[place].label} of ${cells[place].id} (line ${cells[place].line})`, input));
    const shared = cells.length > 1 && field(`${cells[0].label} in each of these ${count(cells.length, "row")}`, forAll);
    return make("div", { className: "fields" }, ofFile, shared,
      cells.length > 1
        ? make("details", {}, make("summary", {}, "Or row by row"), make("div", { className: "fields" }, ofCells))
        : ofCells);
  }

  typed() {
    const defaults = [...this.#defaults].map(([column, input]) => [column, input.value.trim()]).filter(([, text]) => text);
    return { defaults: Object.fromEntries(defaults), cells: this.#cells.flatMap(read => read()).filter(cell => cell.text) };
  }
}

/**
 * The questions on one file.
 * @param {Question[]} questions
 * @param {boolean} isOfDecisions
 * @param {Answer} answer
 */
export function questionList(questions, isOfDecisions, answer) {
  const blanks = new Blanks();
  const isTyped = (/** @type {Question} */ question) => question.blanks.length + question.cells.length > 0;
  const card = (/** @type {Question} */ question) => make("div", { className: question.blocks ? "question blocks" : "question" },
    make("p", {}, question.text, question.rows > 1 && question.cells.length === 0 && ` It concerns ${count(question.rows, "row")}.`),
    question.samples.length > 0 && make("p", { className: "soft" }, "Values in the column: ", make("b", {}, question.samples.join(" · "))),
    choicesOf(question, isOfDecisions, answer),
    isTyped(question) && blanks.inputsFor(question));
  const take = () => answer(blanks.typed());
  const typed = make("div", {}, questions.filter(isTyped).map(card));
  typed.onkeydown = event => event.key === "Enter" && event.target instanceof HTMLInputElement && !event.target.form ? take() : undefined;
  return make("div", {}, questions.some(isTyped) && [typed, button("Take these values", take, { className: "main" })],
    questions.filter(question => !isTyped(question)).map(card));
}
