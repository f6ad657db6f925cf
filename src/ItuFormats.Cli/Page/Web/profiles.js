import { confirmed } from "./dialog.js";
import { button, field, formFor, heading, make, put } from "./elements.js";
import { Entries } from "./entries.js";
import { FROM_FILE, SPELLINGS, ruleList } from "./questions.js";
import { call } from "./server.js";
import { group, settingsTabs, standingValues } from "./settings.js";
import { Messages, action, messageList } from "./steps.js";

/** The operators' profiles: what each holds, to change or to delete. */
export class ProfilesScreen {
  element = make("div", { className: "page" });
  #messages = new Messages();

  async show() {
    const profiles = await call("profiles", null);
    const none = make("p", {}, "There is no profile yet. You keep one in a job’s step Columns, once for each operator’s layout.");
    put(this.element, heading("h1", "Settings"), settingsTabs("profiles"), this.#messages.element,
      profiles.length > 0 ? profiles.map(profile => this.#form(profile, profiles.length === 1)) : none);
  }

  /**
   * @param {ProfileShown} profile
   * @param {boolean} open
   */
  #form(profile, open) {
    const root = new Entries(profile.contents);
    const columns = root.under("columns");
    const column = (/** @type {string} */ header) => {
      const list = ruleList(columns.get(header), true, {});
      list.onchange = () => {
        columns.set(header, list.value);

        // The user has now said it, and it is no longer only how the column was once read.
        root.set("unconfirmed", [root.get("unconfirmed") ?? []].flat().filter(name => name !== header));
      };
      return field(header, list);
    };
    const after = async (/** @type {Promise<null>} */ work, /** @type {string} */ text) => {
      await work;
      await this.show();
      this.#messages.tell([{ severity: "done", text }]);
    };
    const save = action("Saving…", this.#messages, () => {
      profile.contents.columns ??= {};
      return after(call("save-profile", profile), `The profile “${profile.name}” is saved.`);
    });
    const remove = action("Deleting…", this.#messages, async () => {
      const loss = `The profile “${profile.name}” is deleted. Its questions are asked again for the next file.`;
      if (!(await confirmed([loss], "Delete it"))) return;

      await after(call("delete-profile", profile), `The profile “${profile.name}” is deleted.`);
    });
    return make("details", { open }, make("summary", {}, profile.name), messageList(profile.faults), formFor(save, "guarded",
      group("What each column is taken as", columns.names.map(column)),
      group("Values for the rows that lack them", standingValues(root.under("defaults"), [])),
      group("The file",
        SPELLINGS.map(one => root.list(one.entry, one.label, one.options)),
        root.list("crs", "Map grid", [FROM_FILE]), root.text("sheet", "Sheet"), root.text("encoding", "Encoding")),
      make("div", { className: "tools" }, make("button", { className: "main" }, `Save “${profile.name}”`),
        button(`Delete “${profile.name}”`, remove))));
  }
}
