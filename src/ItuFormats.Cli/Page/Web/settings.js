import { checkbox, field, formFor, heading, make, put, select, ticked } from "./elements.js";
import { office } from "./office.js";
import { call } from "./server.js";
import { Messages, action, step } from "./steps.js";

/** @implements {PageScreen} */
export class SettingsScreen {
  #messages = new Messages();
  #isEdited = false;
  #form = make("div", { oninput: () => (this.#isEdited = true) });

  element = make("div", { className: "narrow" },
    heading("h1", "Settings"),
    make("p", { className: "lead" }, "Set these once. They are kept for every later start."),
    this.#form,
    this.#messages.element);

  show() {
    if (this.#isEdited) {
      this.#messages.show([{ severity: "warning", text: "Your changes are not saved yet." }]);
      return;
    }

    put(this.#form);
    step("Reading…", this.#messages, async () => {
      const shown = await call("settings", null);
      this.#draw(shown);
      this.#messages.show(shown.messages);
    });
  }

  /** @param {SettingsShown} shown */
  #draw({ form, file, parties, builtIn }) {
    const isKnown = form.admin === "" || parties.some(party => party.value === form.admin);
    const admin = select([{ value: "", label: "not set" }, ...parties, ...(isKnown ? [] : [{ value: form.admin, label: form.admin }])], form.admin);
    const sender = addressFields(form.sender, "Your office’s");
    const addressees = form.addressees.map(address => addressFields(address, address.key ? `${address.key}:` : "The neighbour’s"));
    const arrangements = make("textarea", { rows: 3, value: form.arrangements.join("\n"), spellcheck: false });
    const terrain = make("input", { value: form.terrain, spellcheck: false });
    const antennas = make("input", { value: form.antennas, spellcheck: false });
    const hcm = Object.assign(checkbox(), { checked: form.hcm });

    const save = action("Saving…", this.#messages, async () => {
      const saved = await call("save-settings", {
        admin: admin.value,
        sender: sender.value(),
        addressees: addressees.map(fields => fields.value()),
        arrangements: arrangements.value.split("\n"),
        terrain: terrain.value,
        antennas: antennas.value,
        hcm: hcm.checked,
        mark: form.mark,
      });
      office.changes++;
      this.#isEdited = false;
      this.#draw(saved);
      this.#messages.tell(saved.messages);
    });
    put(this.#form, formFor(save, "",
      group("Sender", "", field("Your administration", admin), sender.element),
      group("Addressees", "Requests and letters are addressed to these.", ...addressees.map(fields => fields.element), ticked("Add an HCM list to every request", hcm)),
      group("Arrangements", `Left empty, ${builtIn[0]} is used. After a change, save: its countries are then offered above.`,
        make("div", { className: "fields" }, field("One on each line: a built-in name, a file, or a folder", arrangements, true))),
      group("Folders", "Paste the path from Explorer. Without terrain the ground is taken as flat; without patterns, ITU-R F.1336 is used.",
        make("div", { className: "fields" }, field("Terrain folder (.hgt or GeoTIFF)", terrain, true), field("Antenna folder (MSI patterns)", antennas, true))),
      make("div", { className: "tools" }, make("button", { className: "main" }, "Save the settings"), make("span", { className: "soft small" }, `They are kept in ${file}`))));
  }
}

/**
 * @param {string} title
 * @param {string} hint
 * @param {HTMLElement[]} content
 */
const group = (title, hint, ...content) => make("fieldset", {}, make("legend", {}, title), hint !== "" && make("p", { className: "soft" }, hint), content);

/**
 * @param {Address} address
 * @param {string} whose
 */
function addressFields(address, whose) {
  const name = make("input", { value: address.name });
  const email = make("input", { value: address.email, type: "email" });
  return {
    element: make("div", { className: "fields" }, field(`${whose} name`, name, true), field(`${whose} e-mail`, email, true)),
    value: () => ({ key: address.key, name: name.value, email: email.value }),
  };
}
