import { put } from "./elements.js";
import { Refusal, call } from "./server.js";

const status = /** @type {HTMLElement} */ (document.getElementById("kept"));

/** @type {Set<OpenDraft>} */
const unsaved = new Set();

addEventListener("beforeunload", event => unsaved.size > 0 && event.preventDefault());

/** Waits until every change has reached the disk. That they have says nothing of the next screen, so only a failure stays in sight. */
export async function leaveDrafts() {
  const drafts = [...unsaved];
  await Promise.all(drafts.map(draft => draft.saved()));
  if (!drafts.some(draft => draft.isLost)) put(status);
}

/** A job's draft in this tab. Each change shows at once, and is sent to be kept as soon as the one before it is. */
export class OpenDraft {
  /** @type {DraftChange[]} */
  #waiting = [];
  #saving = Promise.resolve();
  #failed;

  /**
   * @param {Draft} data
   * @param {(refusal: Refusal) => void} failed Is told of a change that was not kept. This draft is of no use after that.
   */
  constructor(data, failed) {
    this.data = data;
    this.#failed = failed;
    this.isLost = false;
  }

  /** What names this very state to the server. */
  async order() {
    await this.saved();
    if (this.isLost) throw new Refusal([]);
    return { draft: this.data.id, revision: this.data.revision };
  }

  async saved() {
    while (unsaved.has(this)) await this.#saving;
  }

  /** @param {DraftChange} change */
  change(change) {
    if (this.isLost) return;

    const { data } = this;
    data.job = change.job ?? data.job;
    data.result = null;
    Object.assign(data.form, change.form);
    data.files.forEach(file => (file.answers = change.answers?.[file.name] ?? file.answers));
    for (const [id, choice] of Object.entries(change.choices ?? {})) {
      if (choice) Object.defineProperty(data.choices, id, { value: choice, enumerable: true, configurable: true });
      else delete data.choices[id];
    }

    this.#queue(change);
  }

  /**
   * An id is the user's text, and may be a name that every object has.
   * @param {string} id
   */
  choiceOn(id) {
    return Object.hasOwn(this.data.choices, id) ? this.data.choices[id] : undefined;
  }

  /**
   * Adds to the answers on one file.
   * @param {string} name
   * @param {Partial<FileAnswers>} more
   */
  answer(name, more) {
    const earlier = this.data.files.find(file => file.name === name)?.answers;
    if (!earlier) return;

    const placeOf = (/** @type {TypedCell} */ cell) => `${cell.table}\n${cell.line}\n${cell.column}`;
    const retyped = new Set(more.cells?.map(placeOf));
    const answers = {
      ...earlier,
      ...Object.fromEntries(Object.entries(more).filter(([, value]) => value !== null)),
      columns: { ...earlier.columns, ...more.columns },
      defaults: { ...earlier.defaults, ...more.defaults },
      words: { ...earlier.words, ...more.words },
      cells: [...earlier.cells.filter(cell => !retyped.has(placeOf(cell))), ...(more.cells ?? [])],
      isSeen: earlier.isSeen || Boolean(more.isSeen),
    };
    this.change({ answers: { [name]: answers } });
  }

  /** @param {DraftChange} change */
  #queue(change) {
    const isTyping = (/** @type {DraftChange | undefined} */ one) => one && !one.add && !one.remove && !one.job && !one.answers;
    const last = this.#waiting.at(-1);
    if (last && isTyping(last) && isTyping(change)) {
      last.form = { ...last.form, ...change.form };
      last.choices = { ...last.choices, ...change.choices };
    } else {
      this.#waiting.push({ ...change });
    }

    if (!unsaved.has(this)) {
      unsaved.add(this);
      put(status, "Saving…");
      this.#saving = this.#send();
    }
  }

  async #send() {
    try {
      for (let change = this.#waiting.shift(); change; change = this.#waiting.shift()) {
        const edited = await call("edit", { draft: this.data.id, revision: this.data.revision, ...change });
        this.data.revision = edited.revision;
        if (change.add || change.remove) this.data.files = edited.files;
      }

      put(status, "Your work is saved");
    } catch (cause) {
      this.isLost = true;
      put(status, "Your last change is not saved");
      this.#failed(Refusal.of(cause));
    } finally {
      unsaved.delete(this);
    }
  }
}
