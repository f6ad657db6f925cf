import { dayInput, field, make, select, ticked } from "./elements.js";

/** @import { OpenDraft } from "./draft.js" */
/** @import { JobField } from "./jobs.js" */

const PAUSE_MS = 700;

/** The fields of a job. Each key is kept at once, and the job is worked out again when the typing pauses or ends. */
export class JobForm {
  /** @type {Map<JobField, HTMLInputElement | HTMLSelectElement>} */
  #controls = new Map();
  #timer = 0;
  #draft;
  #changed;

  /**
   * @param {JobField[]} fields
   * @param {OpenDraft} draft
   * @param {() => void} changed
   */
  constructor(fields, draft, changed) {
    this.#draft = draft;
    this.#changed = changed;
    const labelled = (/** @type {boolean} */ isRare) =>
      fields.filter(one => Boolean(one.isRare) === isRare).map(one => this.#labelled(one));
    const rare = labelled(true);
    const isOpen = fields.some(one => one.isRare && draft.data.form[one.name]);
    const more = make("details", { open: isOpen }, make("summary", {}, "More"), make("div", { className: "fields" }, rare));
    this.element = make("div", { className: "fields" }, labelled(false), rare.length > 0 && more);
    this.element.addEventListener("focusout", ({ relatedTarget }) => {
      const staysInForm = relatedTarget instanceof Node && this.element.contains(relatedTarget);
      if (this.isPending && !staysInForm) this.#tell();
    });
  }

  /** A change is made, and the job is not worked out again yet. */
  get isPending() {
    return this.#timer !== 0;
  }

  /** The label of a day that is typed only in part. It must not pass for an empty field, which may mean today. */
  get unfinished() {
    return [...this.#controls].find(([, control]) => !control.validity.valid)?.[0].label;
  }

  /** @param {Record<string, string | null>} presets What the empty fields stand for now, by their names. */
  preset(presets) {
    for (const [{ name }, control] of this.#controls) {
      const isUntouched = !this.#draft.data.form[name] && control !== document.activeElement && control.validity.valid;
      if (isUntouched && name in presets) control.value = presets[name] ?? "";
    }
  }

  stop() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** @param {JobField} one */
  #labelled(one) {
    const value = this.#draft.data.form[one.name] || (one.preset?.() ?? "");
    const control = one.kind === "list" ? select(one.options?.() ?? [], value)
      : one.kind === "day" ? dayInput({ value })
      : make("input", one.kind === "tick" ? { type: "checkbox", checked: value !== "" } : { value });
    const isBox = control instanceof HTMLInputElement && one.kind === "tick";
    control.oninput = () => {
      this.#draft.change({ form: { [one.name]: isBox ? (control.checked ? "yes" : "") : control.value } });
      this.stop();
      this.#timer = setTimeout(() => this.#tell(), isBox || one.kind === "list" ? 0 : PAUSE_MS);
    };
    this.#controls.set(one, control);
    return isBox ? ticked(one.label, control) : field(one.label, control);
  }

  #tell() {
    this.stop();
    if (!this.unfinished) this.#changed();
  }
}
