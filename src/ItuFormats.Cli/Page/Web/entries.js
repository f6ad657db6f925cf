import { chooser, field, make, numberIn, numberInput, select, ticked } from "./elements.js";
import { Refusal, call, upload } from "./server.js";
import { step } from "./steps.js";

/** @import { Messages } from "./steps.js" */

/**
 * The labels of the fields, by the paths of their entries.
 * @type {Map<string, string>}
 */
const labels = new Map();

/**
 * Throws a refusal again, with the form's own words in place of the file's entries.
 * @param {unknown} cause
 * @param {(path: string) => string | undefined} labelOf
 * @returns {never}
 */
export function inFormsWords(cause, labelOf = path => labels.get(path)) {
  const worded = (/** @type {Message} */ { severity, text, column }) =>
    ({ severity, text: column ? text.replace(`“${column}”`, () => `“${labelOf(column) ?? column}”`) : text });
  throw new Refusal(Refusal.of(cause).messages.map(worded));
}

/** Controls that change the entries of a JSON file in place. An empty one takes its entry out, and any other entry stays as it is. */
export class Entries {
  #root;
  #path;

  /**
   * @param {Json} root
   * @param {string[]} path To the object whose entries these are.
   */
  constructor(root, path = []) {
    this.#root = root;
    this.#path = path;
  }

  get names() {
    return Object.keys(this.#path.reduce((parent, name) => parent?.[name], this.#root) ?? {});
  }

  /** @param {string} name */
  under(name) {
    return new Entries(this.#root, [...this.#path, name]);
  }

  /** @param {string} name */
  get(name) {
    return [...this.#path, name].reduce((parent, step) => parent?.[step], /** @type {any} */ (this.#root));
  }

  /**
   * @param {string} name
   * @param {unknown} value
   */
  set(name, value) {
    const isEmpty = value === "" || value === false || (typeof value === "object" && Object.keys(value ?? {}).length === 0);
    const [parentName] = this.#path.slice(-1);
    const above = new Entries(this.#root, this.#path.slice(0, -1));
    const parent = parentName === undefined ? this.#root : above.get(parentName) ?? {};
    if (isEmpty) delete parent[name];
    else parent[name] = value;
    if (parentName !== undefined) above.set(parentName, parent);
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  text(name, label, isWide = false) {
    const input = make("input", { value: String(this.get(name) ?? "") });
    input.oninput = () => this.set(name, input.value.trim());
    return this.#field(name, label, input, isWide);
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  number(name, label, placeholder = "") {
    const input = numberInput({ placeholder, value: String(this.get(name) ?? "") });
    input.oninput = () => this.set(name, numberIn(input) ?? "");
    return this.#field(name, label, input, false);
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  lines(name, label) {
    const input = make("textarea", { rows: 2, value: [this.get(name) ?? []].flat().join("\n") });
    input.oninput = () => this.set(name, input.value.split("\n").map(unquoted).filter(Boolean));
    return field(label, input, true);
  }

  /**
   * @param {string} name
   * @param {string} label
   * @param {Named[]} options
   */
  list(name, label, options) {
    const value = String(this.get(name) ?? "");
    const list = select(options.some(option => option.value === value) ? options : [...options, { value, label: value }], value);
    list.onchange = () => this.set(name, list.value);
    return field(label, list);
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  flag(name, label) {
    const box = make("input", { type: "checkbox", checked: this.get(name) === true });
    box.onchange = () => this.set(name, box.checked);
    return ticked(label, box);
  }

  /**
   * @param {string} name
   * @param {string} label
   */
  path(name, label) {
    const input = make("input", { value: String(this.get(name) ?? "") });
    input.oninput = () => this.set(name, unquoted(input.value));
    return field(label, input, true);
  }

  /**
   * @param {string} name
   * @param {string} label
   * @param {HTMLElement} control
   * @param {boolean} isWide
   */
  #field(name, label, control, isWide) {
    labels.set([...this.#path, name].join("."), label);
    return field(label, control, isWide);
  }
}

/**
 * Windows' "Copy as path" puts quotes around it.
 * @param {string} text
 */
const unquoted = text => text.trim().replace(/^"([^"]*)"$/, "$1");

/**
 * Adds a button to the field of a path. A browser tells no path, so the chosen file is copied beside the settings.
 * @param {HTMLLabelElement} labelled
 * @param {Messages} messages
 */
export function withChooser(labelled, messages) {
  const control = /** @type {HTMLInputElement | HTMLTextAreaElement} */ (labelled.control);
  const take = (/** @type {File[]} */ files) => step("Copying…", messages, async () => {
    for (const file of files) {
      const path = await call("attach", await upload(file));
      control.value = control instanceof HTMLTextAreaElement ? `${control.value}\n${path}`.trim() : path;
    }

    control.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return [labelled, chooser("Copy in…", take, { ariaLabel: `Copy in a file for ${labelled.firstChild?.textContent}` })];
}
