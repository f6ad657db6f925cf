/** @typedef {Node | string | false | null | undefined} Single */
/** @typedef {Single | Single[] | Single[][]} Content */

/**
 * Every text goes in as a text node, so nothing from a file can become markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Content[]} content
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...content) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  put(element, ...content);
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {Content[]} content
 */
export function put(element, ...content) {
  const present = content.flat(2).filter(part => part !== false && part !== null && part !== undefined);
  element.replaceChildren(...present);
}

/**
 * Redraws a part without losing the keyboard's place, which a control's name marks.
 * @param {HTMLElement} element
 * @param {Content[]} content
 */
export function redraw(element, ...content) {
  const name = element.contains(document.activeElement) ? document.activeElement?.getAttribute("name") : null;
  put(element, ...content);
  const again = name ? element.querySelector(`[name="${CSS.escape(name)}"]`) : null;
  if (again instanceof HTMLElement) again.focus();
}

/**
 * @param {string} text
 * @param {() => void} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export const button = (text, onclick, properties = {}) => make("button", { type: "button", onclick, ...properties }, text);

/**
 * A form that stays on the page when it is sent.
 * @param {() => void} submit
 * @param {string} className
 * @param {Content[]} content
 */
export function formFor(submit, className, ...content) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    submit();
  };
  return make("form", { className, onsubmit }, ...content);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const field = (label, control, isWide = false) => make("label", { className: isWide ? "field wide" : "field" }, make("span", {}, label), control);

/**
 * @param {string} label
 * @param {HTMLInputElement} box
 */
export const ticked = (label, box) => make("label", {}, box, ` ${label}`);

/** The first entry of a list in which nothing may be chosen beforehand. */
export const CHOOSE = { value: "", label: "choose…" };

/** @param {Partial<HTMLInputElement>} properties */
export const dayInput = (properties = {}) => make("input", { type: "date", min: "1980-01-01", max: "2200-12-31", ...properties });

/**
 * A browser's own number field drops the decimal mark of another language, and makes 15 of "1,5".
 * This one takes both marks, and refuses what may be a group of thousands.
 * @param {Partial<HTMLInputElement>} properties
 */
export const numberInput = (properties = {}) => make("input", {
  inputMode: "decimal",
  className: "short",
  pattern: String.raw`\s*[\-−+]?(?![1-9]\d{0,2},\d{3}\s*$)\d+([.,]\d+)?\s*`,
  title: "A number without a unit, such as 1.5 or 1,5",
  ...properties,
});

/**
 * Null for an empty field. What is no number stays as its text, for the reader of the file to refuse.
 * @param {HTMLInputElement} input
 */
export function numberIn(input) {
  const text = input.value.trim();
  return text === "" ? null : input.validity.patternMismatch ? text : Number(text.replace(",", ".").replace("−", "-"));
}

/**
 * A button that lets the user choose files.
 * @param {string} text
 * @param {(files: File[]) => void} take
 * @param {Partial<HTMLButtonElement>} properties
 */
export function chooser(text, take, properties = {}) {
  const input = make("input", { type: "file", multiple: true, hidden: true });
  input.onchange = () => {
    take([...(input.files ?? [])]);

    // The same file can then be chosen again after it was mended.
    input.value = "";
  };
  return make("span", {}, button(text, () => input.click(), properties), input);
}

/**
 * The table on the left, and what belongs to its chosen row beside it.
 * @param {Content} table
 * @param {Content} side
 * @param {string} name Of the side.
 */
export const bench = (table, side, name) =>
  make("div", { className: "bench" }, make("div", { className: "sheet" }, table), make("aside", { tabIndex: 0, ariaLabel: name }, side));

/**
 * @param {Named[]} options
 * @param {string} chosen
 * @param {Partial<HTMLSelectElement>} properties
 */
export function select(options, chosen, properties = {}) {
  return make("select", properties, options.map(option => make("option", { value: option.value, selected: option.value === chosen }, option.label)));
}

/** @param {Record<string, string>} labels By value. */
export const named = labels => Object.entries(labels).map(([value, label]) => ({ value, label }));

/**
 * A heading that the keyboard can be taken to.
 * @param {"h1" | "h2"} level
 * @param {string} text
 */
export const heading = (level, text) => make(level, { tabIndex: -1 }, text);

/**
 * @param {number} number
 * @param {string} noun
 */
export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** @param {string} reference */
export const caseLink = (reference, text = reference) => make("a", { href: `#case/${encodeURIComponent(reference)}` }, text);

/**
 * The value itself if the list lacks it.
 * @param {Named[]} list
 * @param {string} value
 */
export const labelIn = (list, value) => list.find(one => one.value === value)?.label ?? value;
