import { caseTable, noCases } from "./cases.js";
import { button, count, heading, make, put } from "./elements.js";
import { office } from "./office.js";
import { call } from "./server.js";
import { Messages, action } from "./steps.js";

const JOBS = [
  { screen: "prepare", title: "Prepare a request", text: "Check your base stations against the levels agreed with the neighbour, and write the request for those that exceed them." },
  { screen: "answer", title: "Answer a request", text: "Check the neighbour’s request, agree or object for each assignment, and write the letter." },
  { screen: "convert", title: "Convert an export", text: "Turn an operator’s spreadsheet into ITU notices, Annex 4 or an HCM list, and back." },
];

/** @implements {PageScreen} */
export class HomeScreen {
  #messages = new Messages();
  #state = make("div");
  #cases = make("div");
  #about = make("p", { className: "about soft small" });

  element = make("div", {},
    heading("h1", "Cross-border frequency coordination"),
    this.#state,
    this.#messages.element,
    make("div", { className: "jobs" }, JOBS.map(jobCard)),
    make("h2", {}, "Cases that need attention"),
    this.#cases,
    this.#about);

  show() {
    const { admin, arrangements, faults, version } = office.overview;
    const settings = make("a", { href: "#settings" }, "Settings");
    put(this.#state,
      make("p", { className: "lead" }, [admin && `You work for ${admin}.`, arrangements.length > 0 && `In use: ${arrangements.join("; ")}.`].filter(Boolean).join(" ")),
      admin === null && make("p", { className: "question" }, "Before your first real job, say in ", settings, " which administration you are, and whom you write to."));
    this.#messages.show(faults);
    put(this.#cases, attention());

    const stop = action("Stopping…", this.#messages, async () => {
      await call("stop", null);
      put(document.body, make("main", {}, make("h1", {}, "itufmt has stopped"), make("p", {}, "You can close this page.")));
    });
    const licences = make("a", { href: "licences.txt", target: "_blank" }, "Licences");
    put(this.#about, `itufmt ${version} works offline, on this computer. `, licences, " · ", button("Stop itufmt", stop, { className: "link" }));
  }
}

/** @param {typeof JOBS[0]} job */
function jobCard(job) {
  return make("section", {},
    make("h2", {}, make("a", { href: `#${job.screen}` }, job.title)),
    make("p", {}, job.text),
    make("p", {}, make("a", { href: `#${job.screen}/sample`, ariaLabel: `Try it with a sample: ${job.title}` }, "Try it with a sample")));
}

function attention() {
  const { cases, faults } = office.overview;
  const waitingForUs = cases.filter(row => row.task !== null);
  if (cases.length === 0) return faults.length > 0 ? make("p", { className: "soft" }, "No case can be shown.") : noCases();

  const all = make("p", {}, make("a", { href: "#cases" }, `See all cases (${count(cases.filter(row => row.isOpen).length, "open case")})`));
  return [waitingForUs.length > 0 ? caseTable("Cases that need attention", waitingForUs) : make("p", { className: "soft" }, "No case waits for you today."), all];
}
