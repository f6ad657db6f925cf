import { CHOOSE, button, field, formFor, heading, make, named, numberIn, numberInput, put, select } from "./elements.js";
import { inFormsWords } from "./entries.js";
import { office } from "./office.js";
import { call } from "./server.js";
import { group, settingsTabs } from "./settings.js";
import { Messages, action, messageList } from "./steps.js";

/** The form's words for the entries of the file. Of a path, the first that it holds counts. */
const LABELS = Object.entries({
  dbuvPerM: "Level in dBµV/m", insideKm: "Km inside", levels: "Levels", cases: "Levels", transmitMhz: "Transmits", receiveMhz: "Receives",
  bands: "Band", rangeMhz: "Band", referenceWidthMhz: "Reference width", receiver: "Receiver", timePercent: "Share of time",
  deadlines: "Periods", pci: "PCIs",
});

const labelOf = (/** @type {string} */ path) => LABELS.find(([name]) => path.includes(name))?.[1];

/** @param {boolean} required */
const figure = (required = true) => numberInput({ required });

/** @param {HTMLInputElement[]} inputs */
const areFilled = inputs => inputs.some(input => input.value !== "");

/** The band and the levels of one duplex mode. It is left out if nothing of it is filled in. */
class Mode {
  #transmit = [figure(false), figure(false)];
  #receive = [figure(false), figure(false)];
  #clause = make("input", { className: "short" });

  /** @type {HTMLInputElement[][]} */
  #levels = [];
  #lines = make("div");
  #duplex;

  /** @param {"FDD" | "TDD"} duplex */
  constructor(duplex) {
    this.#duplex = duplex;
    const range = (/** @type {string} */ what, /** @type {HTMLInputElement[]} */ [from, to]) =>
      [field(`${duplex} ${what} from, MHz`, from), field(`${duplex} ${what} to, MHz`, to)];
    this.#addLevel();
    this.element = group(duplex, range("transmits", this.#transmit), duplex === "FDD" && range("receives", this.#receive),
      field(`${duplex} clause`, this.#clause), this.#lines, button(`Add a level for ${duplex}`, () => this.#addLevel()));
  }

  get isUsed() {
    return areFilled([...this.#transmit, ...this.#receive, ...this.#levels.flat()]);
  }

  get edgesMhz() {
    return [...this.#transmit, ...this.#receive].map(numberIn).filter(mhz => typeof mhz === "number");
  }

  band() {
    const uplink = areFilled(this.#receive) ? { receiveMhz: this.#receive.map(numberIn) } : {};
    return { duplex: this.#duplex, transmitMhz: this.#transmit.map(numberIn), ...uplink };
  }

  levelCase() {
    const levels = this.#levels.filter(areFilled).map(([km, level]) => ({ insideKm: numberIn(km), dbuvPerM: numberIn(level) }));
    return { clause: this.#clause.value.trim() || this.#duplex, duplex: this.#duplex, levels };
  }

  #addLevel() {
    const [km, level] = [figure(false), figure(false)];
    const name = `${this.#duplex} level ${this.#levels.push([km, level])}`;
    this.#lines.append(make("div", { className: "fields" }, field(`${name}: km inside (0 at the border)`, km),
      field(`${name}: dBµV/m`, level)));
  }
}

/**
 * "0-83, 168-251" as the file has it. What is not understood stays as text, for the file's reader to refuse.
 * @param {string} text
 */
const pciSetsIn = text => text.split(/[,;]/).filter(part => part.trim()).map(part => {
  const [, from, to] = /^\s*(\d+)\s*[-–]\s*(\d+)\s*$/.exec(part) ?? [];
  return from ? { from: Number(from), to: Number(to) } : part;
});

/** A new arrangement at a border of the atlas. No term is filled in beforehand: all come from the signed text. */
export class ArrangementScreen {
  element = make("div", { className: "page" });
  #messages = new Messages();

  async show() {
    const countries = [CHOOSE, ...await call("countries", null)];
    const [us, them] = [office.overview.admin ?? "", ""].map(chosen => select(countries, chosen, { required: true }));
    const name = make("input", { required: true, placeholder: "lva-est-800" });
    const modes = [new Mode("FDD"), new Mode("TDD")];
    const [width, height, time] = [figure(), figure(), figure()];
    const [reply, reminder, pciLevel] = [figure(false), figure(false), figure(false)];
    const [ourPcis, theirPcis] = [make("input"), make("input")];
    const surroundings = named({ "rural": "rural", "suburban": "suburban", "urban": "urban", "dense-urban": "dense urban" });
    const ground = select([CHOOSE, ...surroundings], "", { required: true });
    const line = select([CHOOSE, ...named({ boundary: "at the boundary", coast: "at their coast" })], "", { required: true });

    const save = action("Building the border…", this.#messages, async () => {
      const used = modes.filter(mode => mode.isUsed);
      const edgesMhz = used.flatMap(mode => mode.edgesMhz);
      const hasPcis = areFilled([pciLevel, ourPcis, theirPcis]);
      const terms = {
        line: line.value,
        rangeMhz: [Math.min(...edgesMhz), Math.max(...edgesMhz)],
        bands: used.map(mode => mode.band()),
        cases: used.map(mode => mode.levelCase()),
        referenceWidthMhz: numberIn(width),
        receiver: { heightM: numberIn(height), surroundings: ground.value },
        timePercent: numberIn(time),
        deadlines: areFilled([reply, reminder]) ? { replyDays: numberIn(reply), reminderDays: numberIn(reminder) } : null,
        pci: hasPcis ? { technology: "LTE", freeUpToDbuvPerM: numberIn(pciLevel) } : null,
      };
      const pciSets = hasPcis ? { [us.value]: pciSetsIn(ourPcis.value), [them.value]: pciSetsIn(theirPcis.value) } : {};
      const order = { us: us.value, them: them.value, name: name.value.trim(), terms, pciSets };
      this.#showMade(await call("new-arrangement", order).catch(cause => inFormsWords(cause, labelOf)));
    });
    put(this.element, heading("h1", "Settings"), settingsTabs("arrangement"), formFor(save, "guarded",
      make("p", {}, "Fill this in from the signed text. The border and the sea come from the atlas in itufmt."),
      group("The parties", field("Your country", us), field("The neighbour", them),
        field("A short name", name), field("Across a sea, the levels hold", line)),
      modes.map(mode => mode.element),
      group("What the levels are for", field("Reference width, MHz", width), field("Receiver’s height, m", height),
        field("Receiver’s surroundings", ground), field("Share of time, %", time)),
      group("Periods. Leave them empty if silence gives no consent", field("Days for a reply", reply),
        field("Further days after a reminder", reminder)),
      group("Preferential LTE PCIs, if it has them", field("Your PCIs, such as 0-251", ourPcis), field("Their PCIs", theirPcis),
        field("Any PCI up to, dBµV/m", pciLevel)),
      make("p", { className: "soft" },
        "For other terms, such as preferential channels or complaints, edit the file afterwards. The manual lists them."),
      make("div", { className: "saving" }, this.#messages.element, make("button", { className: "main" }, "Make the arrangement"))));
  }

  /** @param {Routes["new-arrangement"][1]} made */
  #showMade({ messages, terms }) {
    const title = heading("h2", "Hold these terms against the signed text");
    put(this.element, heading("h1", "Settings"), settingsTabs("arrangement"), messageList(messages), title,
      make("dl", { className: "worked" }, terms.map(term => [make("dt", {}, term.label), make("dd", {}, term.value)])),
      make("p", {}, make("a", { href: "#settings" }, "Give the neighbour’s address")));
    title.focus();
  }
}
