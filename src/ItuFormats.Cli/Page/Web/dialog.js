import { button, make } from "./elements.js";

/** @import { Content } from "./elements.js" */

/**
 * Asks before anything else is done. The first button changes nothing, and has the keyboard.
 * @param {string} title
 * @param {Content} content
 * @param {Named[]} choices
 * @returns {Promise<string>} The value of the choice; empty if there was none.
 */
export function ask(title, content, choices, back = "Go back") {
  const bar = /** @type {HTMLElement} */ (document.getElementById("busy"));
  const dialog = make("dialog", { ariaLabel: title });
  const buttons = [{ value: "", label: back }, ...choices].map(({ value, label }) =>
    button(label, () => dialog.close(value), { className: value && "main", autofocus: !value }));
  dialog.append(make("div", {}, make("h2", {}, title), content, make("div", { className: "tools" }, buttons)));
  document.body.append(dialog);
  dialog.showModal();

  // A step that waits for the user is not at work.
  bar.hidden = true;
  return new Promise(resolve => {
    dialog.onclose = () => {
      bar.hidden = false;
      dialog.remove();
      resolve(dialog.returnValue);
    };
  });
}

/**
 * True at once if there is nothing to confirm.
 * @param {string[]} sentences
 * @param {string} yes
 */
export async function confirmed(sentences, yes) {
  const list = make("ul", { tabIndex: 0 }, sentences.map(sentence => make("li", {}, sentence)));
  return sentences.length === 0 || (await ask("Is this right?", list, [{ value: "yes", label: yes }])) !== "";
}
