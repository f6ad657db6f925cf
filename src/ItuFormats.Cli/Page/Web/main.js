import { ArrangementScreen } from "./arrangement.js";
import { BookScreen } from "./book.js";
import { CaseScreen } from "./case.js";
import { CasesScreen } from "./cases.js";
import { confirmed } from "./dialog.js";
import { leaveDrafts } from "./draft.js";
import { heading, make, put } from "./elements.js";
import { HomeScreen } from "./home.js";
import { JobScreen, NewJobScreen } from "./job.js";
import { office } from "./office.js";
import { ProfilesScreen } from "./profiles.js";
import { SettingsScreen } from "./settings.js";
import { startJob } from "./start.js";
import { Messages, step } from "./steps.js";

/** @type {Map<string, new () => PageScreen>} */
const SCREENS = new Map(Object.entries({
  home: HomeScreen,
  new: NewJobScreen,
  job: JobScreen,
  cases: CasesScreen,
  case: CaseScreen,
  book: BookScreen,
  settings: SettingsScreen,
  profiles: ProfilesScreen,
  arrangement: ArrangementScreen,
}));

/** The entries of the top bar under which these screens stand. */
const UNDER = new Map(Object.entries({ case: "cases", profiles: "settings", arrangement: "settings" }));

const main = /** @type {HTMLElement} */ (document.getElementById("screen"));
const messages = new Messages();

/** @type {PageScreen | undefined} */
let current;

let currentHash = location.hash;

/** A job saves each key. The forms of the settings save only when the user says so. */
async function mayLeave() {
  const isUnsaved = main.querySelector("form[data-changed]") !== null;
  return confirmed(isUnsaved ? ["Your changes in this form are not saved."] : [], "Leave without saving");
}

/** @param {Event} event */
function markChanged(event) {
  if (event.target instanceof Element) event.target.closest("form.guarded")?.setAttribute("data-changed", "");
}

async function showScreen() {
  if (!(await mayLeave())) {
    history.replaceState(null, "", currentHash);
    return;
  }

  currentHash = location.hash;
  const [wanted, ...place] = location.hash.slice(1).split("/");
  const name = SCREENS.has(wanted) ? wanted : "home";
  await leaveDrafts();
  await office.refresh();
  const screen = new (SCREENS.get(name) ?? HomeScreen)();
  await screen.show(place.map(decodeURIComponent));
  current = screen;
  put(main, messages.element, screen.element);
  markPlace(UNDER.get(name) ?? name);
}

/** @param {string} name */
function markPlace(name) {
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.getAttribute("href") === `#${name}` ? "page" : null;

  const title = main.querySelector("h1");
  document.title = `${title?.textContent} – itufmt`;
  title?.focus();
}

function navigate() {
  messages.show([]);
  step("Opening…", messages, () => showScreen().catch(cause => {
    current = undefined;
    put(main, make("div", { className: "page" }, heading("h1", "This cannot be opened"), messages.element));
    throw cause;
  }));
}

/** @param {DragEvent} event */
function dragOver(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;

  // Left to itself, the browser would leave the page for the dropped file.
  event.preventDefault();
  main.classList.add("over");
}

/** @param {DragEvent} event */
function drop(event) {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;

  event.preventDefault();
  main.classList.remove("over");
  if (current?.take) current.take(files);
  else startJob({}, files, messages);
}

addEventListener("input", markChanged);
addEventListener("hashchange", navigate);
addEventListener("dragover", dragOver);
addEventListener("dragleave", () => main.classList.remove("over"));
addEventListener("drop", drop);

// Deadlines on a page that was left open overnight are those of yesterday.
document.addEventListener("visibilitychange", () => {
  if (!document.hidden && (current instanceof HomeScreen || current instanceof CasesScreen)) navigate();
});
navigate();
