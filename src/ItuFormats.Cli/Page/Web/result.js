import { button, caseLink, make } from "./elements.js";
import { closeJob } from "./files.js";
import { download } from "./server.js";
import { Messages, action, messageList } from "./steps.js";

/** @import { JobScreen } from "./job.js" */

const WHICH_TO_OPEN = "Open the mail draft, and send it. It carries the letter and all that goes with it. The Word file is for signing.";

/** @param {LetterShown} letter */
export function letterOf(letter) {
  const lacking = make("span", { className: "error" }, "No address. Give one under ",
    make("a", { href: "#settings" }, "Settings"), ", or in your mail program.");
  const heads =
    { From: letter.from || "your own address", To: letter.to || lacking, Subject: letter.subject, Attached: letter.attachments.join(", ") };
  return make("article", { className: "letter" },
    make("dl", { className: "worked" }, Object.entries(heads).map(([name, value]) => [make("dt", {}, name), make("dd", {}, value)])),
    make("p", {}, letter.text));
}

/**
 * One button for each mail draft and each Word file, and a link for each of the others.
 * @param {string[]} names With their folders.
 * @param {(name: string) => Promise<Message>} save
 */
export function fileButtons(names, save) {
  const messages = new Messages();
  const saving = (/** @type {string} */ name) => action("Downloading…", messages, async () => messages.show([await save(name)]));
  const main = (/** @type {string} */ ending, /** @type {string} */ label) => {
    const own = names.filter(name => name.endsWith(ending));
    return own.map(name => button(own.length > 1 ? `${label}: ${name}` : label, saving(name), { className: "main large" }));
  };
  const [mails, letters] = [main(".eml", "Mail draft"), main(".docx", "Letter in Word")];
  const others = names.filter(name => !/\.(eml|docx)$/.test(name));
  const look = (/** @type {number} */ place) => (mails.length === 0 && place === 0 ? "main large" : "link");
  return make("div", {},
    mails.length > 0 && make("div", { className: "tools" }, mails, letters),
    mails.length > 0 && make("p", { className: "soft" }, WHICH_TO_OPEN),
    make("div", { className: "tools" }, others.map((name, place) => button(name, saving(name), { className: look(place) }))),
    messages.element);
}

/** @param {JobScreen} screen */
export function resultStep(screen) {
  const { draft } = screen;
  const { result, form } = draft.data;
  if (!result) return make("div");

  const lead = form.reference ? `${form.reference} ` : "";
  const save = async (/** @type {string | null} */ name) =>
    download(`${lead}${name?.replace(/[\\/]/g, " ") ?? "all files.zip"}`, "output", { ...await draft.order(), name });
  const back = () => {
    draft.change({});
    screen.go("send");
  };
  const loss = result.isFinal ? "" : "Nothing of this job is in the register. Its draft and its files are deleted.";
  const close = async () => closeJob(await draft.order(), loss, screen.messages, () => (location.hash = "home"));
  const all = action("Downloading…", screen.messages, async () => void await save(null));
  return make("div", { className: "page" },
    make("h2", {}, result.isFinal ? "It is in the register" : "The files are written. Nothing is recorded"),
    messageList(result.messages),
    fileButtons(result.files.map(file => file.name), save),
    make("div", { className: "tools" },
      result.files.length > 0 && button("All the files as one archive", all),
      result.cases.slice(0, 5).map(reference => caseLink(reference, `Case ${reference}`))),
    make("div", { className: "tools about" },
      !result.isFinal && button("Go on with this job", back),
      button("Close this job", close),
      make("span", { className: "soft" }, "Until you close it, the first screen offers it with these files.")));
}
