import { button, field, formFor, heading, make, named, put, redraw, select } from "./elements.js";
import { Files } from "./files.js";
import { office } from "./office.js";
import { questionCard } from "./questions.js";
import { Refusal, call } from "./server.js";
import { Messages, action } from "./steps.js";

/** @type {Record<ReadingEntry, { label: string, values?: Record<string, string> }>} */
const ENTRIES = {
  admin: { label: "Whose stations" },
  datum: { label: "Datum", values: { wgs84: "WGS 84", lks92: "LKS-92", pulkovo1942: "Pulkovo 1942" } },
  decimal: { label: "Decimal mark", values: { point: "point", comma: "comma", both: "both" } },
  dateOrder: { label: "Dates", values: { dmy: "day first", mdy: "month first" } },
  utmZone: { label: "UTM zone" },
  sheet: { label: "Sheet" },
};
const ENTRY_NAMES = /** @type {ReadingEntry[]} */ (Object.keys(ENTRIES));

/** @type {FilesRead} */
const UNREAD = { messages: [], questions: [], tables: [], fittingProfiles: [] };

/** @returns {ReadingChoices} */
const noChoices = () => ({ columns: Object.create(null), defaults: Object.create(null) });

/** The first step of every job: its files, the questions on them, and the user's answers. */
export class Reading {
  messages = new Messages();

  #choices = noChoices();
  #profile = "";

  /** @type {{ choices: ReadingChoices, profile: string } | null} */
  #earlier = null;
  #read = UNREAD;
  #questionsHeading = heading("h2", "Questions on the files");
  #questions = make("section");
  #chosen = make("div");
  #profileMessages = new Messages();
  #profileName = make("input", { required: true, size: 24, name: "profile name" });
  #details = make("details", { hidden: true });
  #settings = make("div");
  #isOurs;
  #changed;

  /**
   * @param {ConstructorParameters<typeof Files>[0]} kind
   * @param {(change: "job" | "files" | "reading" | "value added") => void} changed
   */
  constructor(kind, changed) {
    this.#isOurs = !kind.isRequest;
    this.#changed = changed;
    this.files = new Files(kind, change => this.#filesChanged(change));
    put(this.#details, make("summary", {}, "How the files are read"), this.#settings);
    this.#details.ontoggle = () => this.#drawSettings();
    this.element = make("div", { className: "no-print" }, this.files.element, this.#questions, this.#chosen, this.#profileMessages.element, this.messages.element, this.#details);
  }

  /** @returns {FilesOrder} */
  order() {
    return { uploads: this.files.held.map(file => file.token), reading: this.#choices, profile: this.#profile || null };
  }

  /**
   * @param {FilesRead} read
   * @param {HTMLElement} next Where the keyboard goes if nothing is asked.
   */
  show(read, next) {
    this.#read = read;
    this.messages.show(read.messages);
    this.#draw();
    this.#moveOn(read.questions.length > 0 ? this.#questionsHeading : next);
  }

  /** @param {unknown} cause */
  showRefusal(cause) {
    const refusal = Refusal.of(cause);
    this.show({ ...UNREAD, messages: refusal.messages, questions: refusal.questions }, this.messages.element);
  }

  /** @param {Question[]} questions */
  cardsFor(questions) {
    return questions.map(question => questionCard(question, change => this.#answer(change), this.#isOurs));
  }

  /**
   * Not while the user is at work somewhere else.
   * @param {HTMLElement} target
   */
  #moveOn(target) {
    const active = document.activeElement;
    if (active === document.body || this.files.element.contains(active) || active?.tagName === "H1") target.focus();
  }

  /** @param {import("./files.js").FilesChange} change */
  #filesChanged(change) {
    // What holds for one operator's columns need not hold for the next one's.
    if (change !== "removed") {
      const hasAnswers = this.#profile !== "" || JSON.stringify(this.#choices) !== JSON.stringify(noChoices());
      const present = hasAnswers ? { choices: this.#choices, profile: this.#profile } : this.#earlier;
      this.#earlier = change === "added" ? present : null;
      [this.#choices, this.#profile, this.#profileName.value] = [noChoices(), "", ""];
    }

    this.#read = UNREAD;
    this.messages.show([]);
    this.#profileMessages.show([]);
    this.#draw();
    this.#changed(change === "job" ? "job" : "files");
  }

  /** @param {(choices: ReadingChoices) => void} change */
  #answer(change) {
    const howRead = () => JSON.stringify([this.#profile, { ...this.#choices, defaults: null }]);
    const [before, values] = [howRead(), Object.entries(this.#choices.defaults)];
    change(this.#choices);
    this.#read = { ...this.#read, questions: [] };
    this.#profileMessages.show([]);
    this.#draw();
    const isAddition = howRead() === before && values.every(([column, value]) => this.#choices.defaults[column] === value);
    this.#changed(isAddition ? "value added" : "reading");
  }

  #draw() {
    const offered = this.#isOurs && this.#profile === "" ? this.#read.fittingProfiles : [];
    const offers = offered.map(name => button(`Read as the profile “${name}” says`, () => this.#useProfile(name), { className: "main" }));
    const cards = this.cardsFor(this.#read.questions);
    put(this.#questions, cards.length > 0 && this.#questionsHeading, this.#earlierOffer(), offers.length > 0 && make("div", { className: "tools" }, offers), cards);
    this.#drawChosen();
    this.#details.hidden = this.files.held.length === 0;
    this.#drawSettings();
  }

  #earlierOffer() {
    const earlier = this.#earlier;
    if (!earlier) return null;

    const use = () => this.#answer(() => ([this.#choices, this.#profile, this.#profileName.value, this.#earlier] = [earlier.choices, earlier.profile, earlier.profile, null]));
    return make("div", { className: "question" },
      make("p", {}, "Your earlier answers are set aside, as the new file may be another operator’s."),
      button("They hold for these files too", use));
  }

  /** @param {string} name */
  #useProfile(name) {
    this.#answer(() => (this.#profile = this.#profileName.value = name));
  }

  #drawChosen() {
    const { columns, defaults } = this.#choices;
    const labelOf = (/** @type {string} */ rule) => office.overview.rules.find(known => known.value === rule)?.label ?? rule;
    const line = (/** @type {string} */ text, /** @type {() => void} */ undo) =>
      make("li", {}, `${text} `, button("Undo", () => this.#answer(undo), { className: "link", ariaLabel: `Undo: ${text}` }));
    const entries = ENTRY_NAMES.filter(entry => this.#choices[entry]);
    const lines = [
      ...(this.#profile ? [line(`The profile “${this.#profile}” is used.`, () => (this.#profile = ""))] : []),
      ...Object.keys(columns).map(header => line(`“${header}” holds ${labelOf(columns[header])}.`, () => delete columns[header])),
      ...Object.keys(defaults).map(column => line(`Rows without ${column} get ${defaults[column]}.`, () => delete defaults[column])),
      ...entries.map(entry => line(`${ENTRIES[entry].label}: ${this.#choices[entry]}.`, () => delete this.#choices[entry])),
    ];
    const hasOwnChoices = Object.keys({ ...columns, ...defaults }).length > 0 || entries.some(entry => entry !== "admin");
    const mayKeep = this.#isOurs && hasOwnChoices && !this.files.isSample;
    redraw(this.#chosen, lines.length > 0 && [make("h2", {}, "What you have settled"), make("ul", {}, lines)], mayKeep && this.#keepForm());
  }

  #keepForm() {
    const keep = action("Saving…", this.#profileMessages, async () => {
      const name = this.#profileName.value.trim();
      const outcome = await call("profile", { name, reading: this.#choices, profile: this.#profile || null });
      await office.refresh();
      this.#profile = name;
      this.#draw();
      this.#profileMessages.tell(outcome.messages);
    });
    return formFor(keep, "fields", field("Operator", this.#profileName), make("button", {}, "Keep as this operator’s profile"));
  }

  /** Only while it is open: each column has a long list. */
  #drawSettings() {
    if (!this.#details.open) {
      put(this.#settings);
      return;
    }

    const profiles = [{ value: "", label: "none" }, ...office.overview.profiles.map(name => ({ value: name, label: name }))];
    const profile = select(profiles, this.#profile, { name: "profile", onchange: () => this.#useProfile(profile.value) });
    redraw(this.#settings,
      make("div", { className: "fields" }, this.#isOurs && field("Operator’s profile", profile), ENTRY_NAMES.map(entry => this.#entryField(entry))),
      this.#read.tables.map((table, place) => this.#columnTable(table, place)));
  }

  /** @param {ReadingEntry} entry */
  #entryField(entry) {
    const { label, values } = ENTRIES[entry];
    const options = entry === "admin" ? office.overview.parties : values && named(values);
    const value = this.#choices[entry] ?? "";
    const control = options ? select([{ value: "", label: "as the file says" }, ...options], value, { name: entry }) : make("input", { name: entry, value, size: 10 });

    // After the keyboard has moved on, so that it is put back in its new place.
    control.onchange = () => setTimeout(() => this.#answer(choices => (choices[entry] = control.value)));
    return field(label, control);
  }

  /**
   * @param {TableShown} table
   * @param {number} place
   */
  #columnTable(table, place) {
    const lines = table.columns.map(column => {
      const chosen = this.#choices.columns[column.header] ?? column.rule;
      const rules = select(office.overview.rules, chosen, { name: `${place} ${column.header}`, ariaLabel: `Read ${column.header} as` });
      rules.onchange = () => this.#answer(choices => (choices.columns[column.header] = rules.value));
      return make("tr", {}, make("td", {}, column.header), make("td", {}, rules), make("td", {}, column.sample));
    });
    const header = make("tr", {}, ["Column", "Read as", "First value"].map(name => make("th", {}, name)));
    return make("div", {}, make("p", { className: "soft" }, table.description), make("table", {}, make("thead", {}, header), make("tbody", {}, lines)));
  }
}
