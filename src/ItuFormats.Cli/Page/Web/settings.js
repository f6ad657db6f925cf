import { button, field, formFor, heading, labelIn, make, named, put, select, ticked } from "./elements.js";
import { Entries, inFormsWords, withChooser } from "./entries.js";
import { office } from "./office.js";
import { call } from "./server.js";
import { Messages, action, messageList } from "./steps.js";

/** @import { Content } from "./elements.js" */

const NONE = { value: "", label: "not set" };

/** @type {Record<string, string>} */
const LANGUAGES = { en: "English", lv: "Latvian", ru: "Russian" };

/** @param {string} current */
export function settingsTabs(current) {
  const tabs = named({ settings: "Office and letters", profiles: "Operators’ profiles", arrangement: "New arrangement" });
  const link = (/** @type {Named} */ tab) =>
    make("a", { href: `#${tab.value}`, ariaCurrent: tab.value === current ? "page" : null }, tab.label);
  return make("div", { className: "tools tabs" }, tabs.map(link));
}

/**
 * @param {string} legend
 * @param {Content[]} content
 */
export const group = (legend, ...content) =>
  make("fieldset", {}, make("legend", {}, legend), make("div", { className: "fields" }, ...content));

/**
 * The values for rows that lack them: those that are set, and a way to add one.
 * @param {Entries} defaults
 * @param {string[]} always
 */
export function standingValues(defaults, always) {
  const { standing } = office.overview;
  const input = (/** @type {string} */ name) => defaults.text(name, `The ${labelIn(standing, name)}`);
  const shown = new Set([...always, ...defaults.names]);
  const inputs = make("div", { className: "fields" }, [...shown].map(input));
  const other = select(standing, "");
  const add = () => {
    if (!shown.has(other.value)) inputs.append(input(other.value));
    shown.add(other.value);
  };
  return [inputs, make("div", { className: "fields" }, field("Another value", other), button("Add it", add))];
}

/** Every entry of the settings file. */
export class SettingsScreen {
  element = make("div", { className: "page" });
  #messages = new Messages();

  /** @type {Named[]} */
  #languages = [];

  async show() {
    this.#draw(await call("settings", null));
    this.#messages.show(office.overview.faults);
  }

  /** @param {SettingsShown} shown */
  #draw({ form, file, languages, builtIn }) {
    const root = new Entries(form.contents);
    const [sender, notice, harm] = [root.under("sender"), root.under("notice"), root.under("harm")];
    const chosen = (/** @type {HTMLLabelElement} */ labelled) => withChooser(labelled, this.#messages);
    this.#languages = [NONE, ...languages.map(value => ({ value, label: LANGUAGES[value] ?? value }))];
    const save = action("Saving…", this.#messages, async () => {
      const saved = await call("save-settings", form).catch(inFormsWords);
      await office.refresh();
      this.#draw(saved);
      this.#messages.tell(saved.messages);
    });
    const lacking = office.overview.unaddressed.map(name =>
      ({ severity: /** @type {const} */ ("warning"), text: `${name} has no e-mail address.` }));
    put(this.element, heading("h1", "Settings"), settingsTabs("settings"), messageList(lacking), formFor(save, "guarded",
      group("Your office",
        root.list("admin", "Your administration", [NONE, ...office.overview.parties]),
        sender.text("name", "Your office’s name", true), sender.text("email", "Your office’s e-mail"),
        sender.lines("address", "Your postal address"), root.lines("signatory", "Lines under the signature")),
      this.#neighbours(root),
      this.#operators(root.under("operators")),
      group("Letters", root.list("language", "Language of letters", this.#languages),
        chosen(root.path("template", "Word template")), root.path("wording", "Folder of your own wording")),
      group("Arrangements",
        chosen(root.lines("arrangements", `Files or folders, one on a line. Built in, and used if this is empty: ${builtIn.join(", ")}`)),
        this.#synchronised(root), root.flag("hcm", "Add an HCM list to every request")),
      group("Prediction", root.path("terrain", "Terrain folder"), root.path("antennas", "Antenna folder"),
        chosen(root.path("curves", "Sea tables: the ITU’s workbook of P.1546")),
        root.path("profiles", "Folder of profiles that apply unasked")),
      group("Harm", chosen(root.lines("ours", "Files with your cells, one on a line. A copy does not follow later changes")),
        harm.number("protectionRatioDb", "Protection ratio, dB", "0"), harm.number("noiseFigureDb", "Noise figure, dB", "5"),
        harm.number("highestInterferenceToNoiseDb", "Highest I/N, dB", "−6")),
      group("Values for your rows that lack them",
        standingValues(root.under("defaults"), ["polarisation", "coverage_radius_km", "in_service"])),
      group("Standing values of the notices",
        notice.list("fragment", "Fragment", [NONE, ...named({ NTFD_RR: "NTFD_RR", Req_agrt: "Req_agrt" })]),
        notice.text("provision", "Provision"),
        notice.text("natureOfService", "Nature of service"), notice.text("addressCode", "Address code"),
        notice.text("operatingAgency", "Operating agency"), notice.text("emissionClass", "Class of emission")),
      make("div", { className: "saving" }, this.#messages.element,
        make("div", { className: "tools" }, make("button", { className: "main" }, "Save the settings"),
          make("span", { className: "soft small" }, file)))));
  }

  /**
   * @param {string} title
   * @param {Entries} entries
   */
  #addressee(title, entries) {
    return group(title, entries.text("name", `${title}: name`, true),
      entries.text("email", `${title}: e-mail; put a semicolon between several`, true),
      entries.list("language", `${title}: language`, this.#languages), entries.lines("address", `${title}: postal address`),
      withChooser(entries.path("template", `${title}: Word template`), this.#messages));
  }

  /** @param {Entries} root */
  #neighbours(root) {
    const { admin, parties } = office.overview;
    const byKey = root.under("addressees");
    const others = admin ? parties.filter(party => party.value !== admin) : [];
    const keyOf = (/** @type {string} */ code) => byKey.names.find(name => name.toUpperCase() === code) ?? code;
    const keys = [...new Set([...others.map(party => keyOf(party.value)), ...byKey.names])];
    const titled = (/** @type {string} */ key) => this.#addressee(labelIn(parties, key), byKey.under(key));
    const plain = keys.length === 0 ? "The neighbour" : "An earlier address, which names no neighbour and is not used";
    return [...keys.map(titled), (keys.length === 0 || root.get("addressee")) && this.#addressee(plain, root.under("addressee"))];
  }

  /** @param {Entries} operators */
  #operators(operators) {
    const list = make("div", {}, operators.names.map(name => this.#addressee(name, operators.under(name))));
    const name = make("input");
    const add = () => {
      if (name.value.trim()) list.append(this.#addressee(name.value.trim(), operators.under(name.value.trim())));
      name.value = "";
    };
    return [list, group("Operators’ addresses", field("An operator, as the inventories name it", name), button("Add the operator", add))];
  }

  /** @param {Entries} root */
  #synchronised(root) {
    return office.overview.arrangements.map(({ value }) => {
      const others = () => [root.get("synchronised") ?? []].flat().filter(name => name.toLowerCase() !== value.toLowerCase());
      const box = make("input", { type: "checkbox", checked: others().length < [root.get("synchronised") ?? []].flat().length });
      box.onchange = () => root.set("synchronised", box.checked ? [...others(), value] : others());
      return ticked(`Synchronised networks under ${value}`, box);
    });
  }
}
