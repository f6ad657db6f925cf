import { button, count, field, formFor, make, select } from "./elements.js";
import { office } from "./office.js";

/**
 * @param {Question} question
 * @param {(change: (choices: ReadingChoices) => void) => void} answer
 * @param {boolean} mayFill False for the neighbour's request, whose gaps are theirs to fill.
 */
export function questionCard(question, answer, mayFill) {
  const scope = question.rows > 1 ? `, for ${count(question.rows, "row")}` : "";
  const weight = `${question.blocks ? "To settle" : "To confirm"}${scope}. `;
  const choose = (/** @type {Choice} */ choice) => () => answer(choices => take(choice, choices));
  return make("div", { className: question.blocks ? "question blocks" : "question" },
    make("p", {}, make("b", {}, weight), question.text),
    make("div", { className: "tools" }, question.choices.map(choice => button(choice.label, choose(choice))), question.column !== null && otherMeaning(question.column, answer)),
    mayFill && question.blanks.map(blank => blankForm(blank, answer)));
}

/**
 * @param {Choice} choice
 * @param {ReadingChoices} choices
 */
function take(choice, choices) {
  Object.assign(choices.columns, choice.columns);
  if (choice.entry) choices[choice.entry] = choice.value ?? "";
}

/**
 * With a button of its own, as the arrow keys change a list at each press.
 * @param {string} header
 * @param {Parameters<typeof questionCard>[1]} answer
 */
function otherMeaning(header, answer) {
  const rules = select([{ value: "", label: "something else…" }, ...office.overview.rules], "", { ariaLabel: `Another meaning of ${header}` });
  const use = button("Use this", () => answer(choices => (choices.columns[header] = rules.value)), { hidden: true });
  rules.onchange = () => (use.hidden = rules.value === "");
  return [rules, use];
}

/**
 * @param {Blank} blank
 * @param {Parameters<typeof questionCard>[1]} answer
 */
function blankForm(blank, answer) {
  const input = make("input", { required: true, size: 12 });
  const use = () => answer(choices => (choices.defaults[blank.column] = input.value.trim()));
  return formFor(use, "fields", field(`The ${blank.label}`, input), make("button", {}, "Use it for rows without one"));
}
