import { AnswerScreen } from "./answer.js";
import { CaseScreen } from "./case.js";
import { CasesScreen } from "./cases.js";
import { ConvertScreen } from "./convert.js";
import { heading, put } from "./elements.js";
import { HomeScreen } from "./home.js";
import { office } from "./office.js";
import { PrepareScreen } from "./prepare.js";
import { SettingsScreen } from "./settings.js";
import { Refusal } from "./server.js";
import { Messages, step } from "./steps.js";

/** @type {Map<string, new () => PageScreen>} */
const SCREENS = new Map(Object.entries({
  home: HomeScreen,
  prepare: PrepareScreen,
  answer: AnswerScreen,
  convert: ConvertScreen,
  cases: CasesScreen,
  case: CaseScreen,
  settings: SettingsScreen,
}));
const JOBS = ["prepare", "answer", "convert"];

const main = /** @type {HTMLElement} */ (document.getElementById("screen"));

/** @type {Map<string, PageScreen>} */
const opened = new Map();

/** @type {PageScreen | undefined} */
let current;

async function showScreen() {
  const [wanted, ...rest] = location.hash.slice(1).split("/");
  const name = SCREENS.has(wanted) ? wanted : "home";
  await office.refresh();

  // Going back in the browser must not load a sample over the user's work.
  if (JOBS.includes(name)) history.replaceState(null, "", `#${name}`);
  current = opened.get(name) ?? new (SCREENS.get(name) ?? HomeScreen)();
  opened.set(name, current);
  put(main, current.element);
  current.show(decodeURIComponent(rest.join("/")));
  markPlace(name === "case" ? "cases" : name);
}

/** @param {string} name */
function markPlace(name) {
  for (const link of document.querySelectorAll("nav a")) link.ariaCurrent = link.getAttribute("href") === `#${name}` ? "page" : null;

  const title = main.querySelector("h1");
  document.title = `${title?.textContent} – itufmt`;
  title?.focus();
  scrollTo(0, 0);
}

function navigate() {
  const messages = new Messages();
  step("Opening…", messages, () => showScreen().catch(cause => {
    current = undefined;
    put(main, heading("h1", "itufmt cannot be reached"), messages.element);
    throw Refusal.of(cause);
  }));
}

/** @param {DragEvent} event */
function dragOver(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;

  // Left to itself, the browser would leave the page for the dropped file.
  event.preventDefault();
  event.dataTransfer.dropEffect = current?.take ? "copy" : "none";
  main.classList.add("over");
}

/** @param {DragEvent} event */
function drop(event) {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;

  event.preventDefault();
  main.classList.remove("over");
  current?.take?.(files);
}

addEventListener("hashchange", navigate);
addEventListener("dragover", dragOver);
addEventListener("dragleave", () => main.classList.remove("over"));
addEventListener("drop", drop);

// Deadlines on a page that was left open overnight are those of yesterday.
document.addEventListener("visibilitychange", () => {
  if (!document.hidden && (current instanceof HomeScreen || current instanceof CasesScreen)) navigate();
});
navigate();
