import { ask, confirmed } from "./dialog.js";
import { button, chooser, count, field, make, select } from "./elements.js";
import { JOBS, JOB_NAMES } from "./jobs.js";
import { call, upload } from "./server.js";
import { step } from "./steps.js";

/** @import { JobScreen } from "./job.js" */
/** @import { Messages } from "./steps.js" */

const ADD = "add";

/**
 * Two operators may both call their file export.csv.
 * @param {File} file
 * @param {string[]} names Those that are taken.
 */
function withOwnName(file, names) {
  let name = file.name;
  for (let number = 2; names.includes(name); number++) name = file.name.replace(/(\.[^.]*)?$/, ` (${number})$1`);
  return new File([file], name);
}

/**
 * The names of the files that the new ones take the place of; null if the user goes back.
 * @param {JobScreen} screen
 * @param {File[]} files
 */
async function replacedBy(screen, files) {
  const names = screen.draft.data.files.map(file => file.name);
  if (names.length === 0) return [];

  const namesakes = names.filter(name => files.some(file => file.name === name));
  const sets = namesakes.length > 0 ? [namesakes] : [...names.map(name => [name]), ...(names.length > 1 ? [names] : [])];
  const choices = sets.map((set, place) => ({ value: String(place), label: `Replace ${set.join(" and ")}` }));
  const adding = screen.job.takesOne ? [] : [{ value: ADD, label: "Add, and judge them together" }];
  const dropped = files.map(file => file.name).join(", ");
  const hint = `${dropped}: a newer list of the same cells replaces the old one. Another operator’s list is added.`;
  const choice = await ask("Replace or add?", make("p", {}, hint), [...choices, ...adding]);
  return choice === "" ? null : sets[Number(choice)] ?? [];
}

/**
 * @param {JobScreen} screen
 * @param {File[]} files
 */
export function addFiles(screen, files) {
  step("Reading…", screen.messages, async () => {
    const remove = files.length > 0 && await replacedBy(screen, files);
    if (!remove) return;

    const staying = screen.draft.data.files.map(file => file.name).filter(name => !remove.includes(name));
    const added = await Promise.all(files.map(file => upload(withOwnName(file, staying))));

    // The day of a receipt that is recorded belongs to that case, and not to a request that comes after it.
    const form = remove.length > 0 && screen.view?.presets.receivedOn ? { receivedOn: "" } : undefined;
    screen.draft.change({ add: added.map(file => file.token), remove, form });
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
export function lossOf(choices) {
  const decisions = choices > 0 ? ` and ${count(choices, "decision")}` : "";
  return `The draft is deleted, with its answers${decisions}. Your own files and the register stay as they are.`;
}

/** @param {JobScreen} screen */
export function filesStep(screen) {
  const { draft, job } = screen;
  const change = (/** @type {DraftChange} */ what) => {
    draft.change(what);
    screen.view = null;
    screen.go("files");
  };
  const line = (/** @type {DraftFile} */ file) =>
    make("li", {}, make("b", {}, file.name), " ",
      button("Remove", () => change({ remove: [file.name] }), { className: "link", ariaLabel: `Remove ${file.name}` }));

  const jobs = select(JOB_NAMES.filter(name => JOBS[name.value].files), draft.data.job);
  const takeJob = async () => {
    const made = Object.keys(draft.data.choices);
    const loss = made.length > 0 ? [`${count(made.length, "decision")} will be lost.`] : [];
    if (jobs.value === draft.data.job || !(await confirmed(loss, "Change the job"))) return;

    change({ job: jobs.value, choices: Object.fromEntries(made.map(id => [id, null])) });
  };
  const close = async () =>
    closeJob(await draft.order(), lossOf(Object.keys(draft.data.choices).length), screen.messages, () => (location.hash = "home"));

  return make("div", { className: "page" },
    make("div", { className: "drop" },
      chooser("Choose files…", files => screen.take(files), { className: "main" }), ` or drop ${job.files} here.`,
      make("ul", {}, draft.data.files.map(line)),
      draft.data.files.length > 1
        && make("p", { className: "soft" }, "These files are judged together. Each has its own answers and profile.")),
    make("p", { className: "soft" }, "The job keeps a copy of each file. If you mend one in Excel, drop it here again."),
    make("div", { className: "fields" }, field("These files are for", jobs), button("Change the job", takeJob)),
    make("div", { className: "tools" }, button("Go on", () => screen.go("first"), { className: "main" }),
      button("Delete this draft", close)));
}
