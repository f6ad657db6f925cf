import { bench, button, count, field, formFor, labelIn, make, select } from "./elements.js";
import { office } from "./office.js";
import { FROM_FILE, SPELLINGS, questionList, ruleList } from "./questions.js";
import { call } from "./server.js";
import { messageList } from "./steps.js";

/** @import { JobScreen } from "./job.js" */

/** @returns {FileAnswers} */
const noAnswers = () => ({ columns: {}, defaults: {}, words: {}, cells: [], isSeen: false });

/** @param {FileAnswers} answers */
function inWords(answers) {
  const { rules, standing } = office.overview;
  const entries = { "Profile": answers.profile, "Stations in": answers.admin, "Datum": answers.datum, "Decimal mark": answers.decimal,
    "Dates": answers.dateOrder, "UTM zone": answers.utmZone, "Sheet": answers.sheet, "Encoding": answers.encoding };
  return [
    ...Object.entries(entries).filter(([, value]) => value).map(([name, value]) => `${name}: ${value}`),
    ...Object.entries(answers.columns).map(([header, rule]) => `“${header}” is ${labelIn(rules, rule)}`),
    ...Object.entries(answers.defaults).map(([column, value]) => `The ${labelIn(standing, column)} is ${value} in rows that lack it`),
    ...Object.entries(answers.words).map(([word, meaning]) => `“${word}” means ${meaning.toLowerCase()}`),
    ...(answers.cells.length > 0 ? [`${count(answers.cells.length, "empty cell")} filled in, for this file only`] : []),
  ];
}

/** One file of a job: its own first rows, what each column is taken as, and what is in doubt. */
class FileColumns {
  #screen;
  #file;
  #shown;

  /**
   * @param {JobScreen} screen
   * @param {DraftFile} file
   * @param {FileShown} shown
   */
  constructor(screen, file, shown) {
    this.#screen = screen;
    this.#file = file;
    this.#shown = shown;
  }

  tables() {
    const none = make("p", {}, "This file has no table whose columns need your eye.");
    const tables = this.#shown.layouts.map(layout => this.#table(layout));
    return [tables.length > 0 ? tables : none, messageList(this.#messagesFor(false))];
  }

  side() {
    const { questions, layouts } = this.#shown;
    const blocking = questions.filter(question => question.blocks).length;
    return [
      make("h2", {}, questions.length > 0 ? `${count(questions.length, "question")} on this file` : "Nothing is in doubt"),
      blocking > 0 && make("p", { className: "soft" }, "A row in doubt is never free. It stays invalid until you answer."),
      ...this.#offers(),
      questionList(questions, Boolean(this.#screen.job.isOfDecisions), more => this.#answer(more)),
      make("div", { className: "tools" },
        button(`Next: ${this.#screen.job.table}`, () => this.#goOn(), { className: blocking > 0 ? "" : "main" })),
      layouts.length > 0 && this.#keeping(),
      this.#given(),
      this.#more(),
    ];
  }

  /** @param {Partial<FileAnswers>} more */
  #answer(more) {
    this.#screen.answer(this.#file.name, more);
  }

  #goOn() {
    const screen = this.#screen;
    screen.draft.answer(this.#file.name, { isSeen: true });
    this.#shown.isNewLayout = false;
    screen.fileName = screen.view?.files.find(file => file.isNewLayout)?.name ?? "";
    screen.go(screen.fileName ? "columns" : "cells");
  }

  /** @param {boolean} isOfColumn Those that stand at a column, or all the others. */
  #messagesFor(isOfColumn) {
    const headers = this.#shown.layouts.flatMap(layout => layout.columns).map(column => column.header);
    const own = this.#screen.view?.messages.filter(message => message.file?.startsWith(this.#file.name) ?? !this.#screen.view?.token) ?? [];
    return own.filter(message => headers.includes(message.column ?? "") === isOfColumn);
  }

  /**
   * Each column of the file is a row here, so that its meaning and its remarks have room beside its values.
   * @param {LayoutShown} layout
   */
  #table(layout) {
    const { rows } = layout;
    const onColumns = this.#messagesFor(true);
    const line = (/** @type {LayoutShown["columns"][0]} */ column, /** @type {number} */ place) => {
      const question = this.#shown.questions.find(one => one.column === column.header);
      const list = ruleList(column.rule, Boolean(this.#screen.job.isOfDecisions),
        { ariaLabel: `“${column.header}” is taken as`, name: `column ${place}` });
      list.onchange = () => this.#answer({ columns: { [column.header]: list.value } });
      const remarks = onColumns.filter(message => message.column === column.header).map(message => message.text);
      const remark = question ? "In doubt: see the question" : remarks.join(" ") || (column.taken && `Not read: ${column.taken}`);
      return make("tr", { className: question ? "doubted" : column.taken ? "unread" : "" },
        make("th", { scope: "row" }, column.header), rows.map(row => make("td", {}, row[place + 1])),
        make("td", {}, list), make("td", {}, remark));
    };
    const header = ["Column", ...rows.map(row => `Line ${row[0]}`), "Is taken as", "Remark"].map(name => make("th", {}, name));
    const steps = layout.steps.flatMap(one => [make("dt", {}, one.label), make("dd", {}, one.value)]);
    return make("div", {},
      steps.length > 0 && [make("h3", {}, `How line ${layout.sampleLine} is worked out`), make("dl", { className: "worked" }, steps)],
      make("p", { className: "soft small" }, layout.description),
      make("table", { className: "columns" }, make("thead", {}, make("tr", {}, header)), make("tbody", {}, layout.columns.map(line))));
  }

  #offers() {
    const { answers, earlier } = this.#file;
    const profiles = answers.profile ? [] : this.#shown.profiles;
    const before = earlier && inWords(answers).length === 0 ? inWords(earlier) : [];
    return [
      profiles.length > 0 && make("div", { className: "question offer" },
        make("p", {}, "You have kept a profile for these columns. Take it only if this is the same operator’s file."),
        profiles.map(({ value: profile, label }) => make("div", { className: "tools" },
          button(`Read as “${profile}”`, () => this.#answer({ profile })), label && `Where a row has none, it puts in ${label}.`))),
      earlier !== null && before.length > 0 && make("div", { className: "question offer" },
        make("p", {}, `Of the file that this one replaces, you said: ${before.join("; ")}.`),
        button("That holds for this file too", () => this.#answer(earlier))),
    ];
  }

  #keeping() {
    const screen = this.#screen;
    const name = make("input", { required: true, value: this.#file.answers.profile ?? "", name: "profile" });
    const keep = () => screen.write("Keeping the profile…", async () => {
      await call("keep-profile", { token: screen.view?.token ?? "", file: this.#file.name, name: name.value });
      await office.refresh();
      this.#answer({ profile: name.value.trim() });
      const text = `Kept as the profile “${name.value.trim()}”. It is offered for the next file with these columns.`;
      screen.messages.tell([{ severity: "done", text }]);
    });
    return make("div", {}, make("h3", {}, "Answer once for this layout"),
      formFor(keep, "fields", field("Operator’s name", name), make("button", {}, "Keep as a profile")));
  }

  #given() {
    const said = inWords(this.#file.answers);
    const forget = () => {
      this.#screen.draft.change({ answers: { [this.#file.name]: noAnswers() } });
      this.#screen.readAgain();
    };
    return said.length > 0 && make("div", {}, make("h3", {}, "What you have said of this file"),
      make("ul", {}, said.map(text => make("li", {}, text))), button("Take these answers back", forget));
  }

  #more() {
    const { parties, profiles, standing } = office.overview;
    const control = (/** @type {ReadingEntry} */ entry, /** @type {string} */ label, /** @type {Named[] | null} */ options = null) => {
      const value = this.#file.answers[entry] ?? "";
      const input = options ? select(options, value, { name: entry }) : make("input", { value, name: entry });
      input.onchange = () => this.#answer({ [entry]: input.value });
      return field(label, input);
    };
    const [column, value] = [select(standing, ""), make("input", { required: true })];
    const give = () => this.#answer({ defaults: { [column.value]: value.value } });
    const { profile } = this.#file.answers;
    const offered = [...new Set([...profiles, ...(profile ? [profile] : [])])].map(name => ({ value: name, label: name }));
    return make("details", { open: !this.#screen.view?.token }, make("summary", {}, "More about this file"),
      make("div", { className: "fields" },
        control("profile", "Profile", [{ value: "", label: "none" }, ...offered]),
        control("admin", "Whose stations", [FROM_FILE, ...parties]),
        SPELLINGS.map(one => control(one.entry, one.label, one.options)),
        control("utmZone", "UTM zone, such as 35N"), control("sheet", "Sheet"), control("encoding", "Encoding, such as 1257")),
      formFor(give, "fields", field("For the rows that lack the", column), field("take", value), make("button", {}, "Put it in")));
  }
}

/** @param {JobScreen} screen */
export function columnsStep(screen) {
  const { files } = screen.draft.data;
  const file = files.find(one => one.name === screen.fileName) ?? files[0];
  const shownOf = (/** @type {DraftFile | undefined} */ one) => screen.view?.files.find(other => other.name === one?.name);
  const shown = shownOf(file);
  if (!shown) return make("p", { className: "page" }, "Choose a file first.");

  const tab = (/** @type {DraftFile} */ one) => {
    const questions = shownOf(one)?.questions.length ?? 0;
    const open = () => {
      screen.fileName = one.name;
      screen.go("columns");
    };
    return button(questions > 0 ? `${one.name}: ${count(questions, "question")}` : one.name, open, { ariaPressed: String(one === file) });
  };
  const columns = new FileColumns(screen, file, shown);
  const tabs = files.length > 1 && make("div", { className: "tools tabs" }, files.map(tab));
  const left = make("div", { className: "flow", tabIndex: 0, role: "region", ariaLabel: "Columns" }, tabs, ...columns.tables());
  return bench(left, make("div", {}, ...columns.side()), "Questions");
}
