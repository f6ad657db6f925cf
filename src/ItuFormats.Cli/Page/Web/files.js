import { button, make, put } from "./elements.js";
import { call, upload } from "./server.js";
import { Messages, step } from "./steps.js";

/** @typedef {"job" | "added" | "removed"} FilesChange */

/** The files of one job. */
export class Files {
  /** @type {HeldFile[]} */
  held = [];

  #messages = new Messages();
  #list = make("ul");
  #chooser;
  #kind;
  #changed;

  /**
   * @param {{ what: string, formats: string, takesSeveral: boolean, isRequest: boolean, mayDrop?: () => boolean }} kind
   * @param {(change: FilesChange) => void} changed
   */
  constructor(kind, changed) {
    this.#kind = kind;
    this.#changed = changed;
    const input = make("input", { type: "file", multiple: kind.takesSeveral, hidden: true });
    input.onchange = () => {
      this.take([...(input.files ?? [])]);

      // The same file can then be chosen again after it was mended.
      input.value = "";
    };
    this.#chooser = button(kind.takesSeveral ? "Choose files…" : "Choose a file…", () => input.click(), { className: "main" });
    this.element = make("div", { className: "drop" },
      make("div", { className: "tools" }, this.#chooser, input, `or drop ${kind.what} here.`, button("Try a sample", () => this.trySample(), { className: "link" })),
      make("p", { className: "soft small" }, `${kind.formats} Nothing leaves this computer.`),
      this.#list,
      this.#messages.element);
  }

  get isSample() {
    return this.held.some(file => file.isSample);
  }

  /** @param {File[]} files */
  take(files) {
    if (files.length === 0 || !this.mayDrop()) return;
    if (files.length > 1 && !this.#kind.takesSeveral) {
      this.#messages.tell([{ severity: "error", text: "This job takes one file at a time. If several belong together, give the mail or the archive that holds them." }]);
      return;
    }

    step("Reading…", this.#messages, async () => {
      const added = await Promise.all(files.map(upload));
      const isAddition = this.#kind.takesSeveral && !this.isSample && this.held.length > 0;
      const kept = isAddition ? this.held.filter(file => !added.some(other => other.name === file.name)) : [];
      this.set([...kept, ...added], isAddition ? "added" : "job");
    });
  }

  mayDrop() {
    return this.#kind.mayDrop?.() ?? true;
  }

  trySample() {
    if (!this.mayDrop()) return;
    step("Reading…", this.#messages, async () => this.set([await call("sample", { isRequest: this.#kind.isRequest })], "job"));
  }

  /**
   * @param {HeldFile[]} files
   * @param {FilesChange} change
   */
  set(files, change) {
    this.held = files;
    this.#messages.show([]);
    put(this.#list, files.map(file => this.#line(file)), files.length > 1 && make("li", { className: "soft" }, "These files are judged together."));
    this.#changed(files.length === 0 ? "job" : change);
  }

  /** @param {HeldFile} file */
  #line(file) {
    const remove = () => {
      if (!this.mayDrop()) return;
      this.set(this.held.filter(other => other !== file), "removed");
      this.#chooser.focus();
    };
    return make("li", {},
      make("b", {}, file.name),
      file.isSample ? " is a made-up sample for Latvia and Russia. " : " ",
      button("Remove", remove, { className: "link", ariaLabel: `Remove ${file.name}` }));
  }
}
