import { ask, confirmed } from "./dialog.js";
import { button, chooser, count, field, make, select } from "./elements.js";
import { JOBS, JOB_NAMES } from "./jobs.js";
import { call, upload } from "./server.js";
import { step } from "./steps.js";

/** @import { JobScreen } from "./job.js" */
/** @import { Messages } from "./steps.js" */

const ADD = "add";
const ALL = "all";

/**
 * The names of the files that the new ones take the place of; null if the user goes back.
 * @param {JobScreen} screen
 * @param {HeldFile[]} added
 */
async function replacedBy(screen, added) {
  const names = screen.draft.data.files.map(file => file.name);
  const fresh = added.map(file => file.name).filter(name => !names.includes(name));
  if (names.length === 0 || fresh.length === 0) return [];

  const each = names.map((name, place) => ({ value: String(place), label: `Replace ${name}` }));
  const choices = [...each, ...(names.length > 1 ? [{ value: ALL, label: "Replace all" }] : [])];
  const adding = screen.job.takesOne ? [] : [{ value: ADD, label: "Add, and judge them together" }];
  const hint = make("p", {}, `${fresh.join(", ")}: a newer list of the same cells replaces the old one. Another operator’s list is added.`);
  const choice = await ask("Replace or add?", hint, [...choices, ...adding]);
  return choice === "" ? null : choice === ADD ? [] : choice === ALL ? names : [names[Number(choice)]];
}

/**
 * @param {JobScreen} screen
 * @param {File[]} files
 */
export function addFiles(screen, files) {
  step("Reading…", screen.messages, async () => {
    const added = await Promise.all(files.map(upload));
    const remove = await replacedBy(screen, added);
    if (!remove || added.length === 0) return;

    screen.draft.change({ add: added.map(file => file.token), remove });
    screen.view = null;
    screen.go("first");
  });
}

/**
 * Deletes a draft, after asking if work would be lost with it.
 * @param {DraftOrder} order
 * @param {string} loss Empty if none.
 * @param {Messages} messages
 * @param {() => void} closed
 */
export function closeJob(order, loss, messages, closed) {
  step("Closing…", messages, async () => {
    if (!(await confirmed(loss ? [loss] : [], "Delete the draft"))) return;
    await call("discard", order);
    closed();
  });
}

/** @param {number} choices */
export const lossOf = choices =>
  `The draft is deleted, with its answers${choices > 0 ? ` and ${count(choices, "decision")}` : ""}. Your own files and the register stay as they are.`;

/** @param {JobScreen} screen */
export function filesStep(screen) {
  const { draft, job } = screen;
  const change = (/** @type {DraftChange} */ what) => {
    draft.change(what);
    screen.view = null;
    screen.go("files");
  };
  const line = (/** @type {DraftFile} */ file) =>
    make("li", {}, make("b", {}, file.name), " ", button("Remove", () => change({ remove: [file.name] }), { className: "link", ariaLabel: `Remove ${file.name}` }));

  const jobs = select(JOB_NAMES.filter(name => JOBS[name.value].files), draft.data.job);
  const takeJob = async () => {
    const made = Object.keys(draft.data.choices);
    if (jobs.value === draft.data.job || !(await confirmed(made.length > 0 ? [`${count(made.length, "decision")} will be lost.`] : [], "Change the job"))) return;
    change({ job: jobs.value, choices: Object.fromEntries(made.map(id => [id, null])) });
  };
  const close = async () => closeJob(await draft.order(), lossOf(Object.keys(draft.data.choices).length), screen.messages, () => (location.hash = "home"));

  return make("div", { className: "page" },
    make("div", { className: "drop" },
      chooser("Choose files…", files => screen.take(files), { className: "main" }), ` or drop ${job.files} here.`,
      make("ul", {}, draft.data.files.map(line)),
      draft.data.files.length > 1 && make("p", { className: "soft" }, "These files are judged together. Each has its own answers and profile.")),
    make("p", { className: "soft" }, "The job keeps a copy of each file. If you mend one in Excel, drop it here again."),
    make("div", { className: "fields" }, field("These files are for", jobs), button("Change the job", takeJob)),
    make("div", { className: "tools" }, button("Go on", () => screen.go("first"), { className: "main" }), button("Delete this draft", close)));
}
