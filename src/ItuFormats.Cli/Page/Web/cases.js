import { button, caseLink, count, heading, make, put } from "./elements.js";
import { Grid } from "./grid.js";
import { office } from "./office.js";
import { call, download } from "./server.js";
import { Messages, action, messageList } from "./steps.js";

/** @import { Column } from "./grid.js" */

/** @param {number | null} days From today. */
export function daysText(days) {
  if (days === null) return "";
  return days === 0 ? "today" : days > 0 ? `in ${count(days, "day")}` : `${count(-days, "day")} ago`;
}

/** @type {Column<CaseRow>[]} */
const COLUMNS = [
  { name: "Reference", width: 170, value: row => row.reference, content: row => caseLink(row.reference) },
  { name: "Whose", width: 100, value: row => `${row.isIncoming ? "from" : "to"} ${row.neighbour}` },
  { name: "State", width: 190, value: row => row.state },
  {
    name: "To do",
    width: 340,
    value: row => row.duty?.text ?? null,
    content: row => make("span", { className: row.duty?.urgency ?? "" }, row.duty?.text),
  },
  { name: "Sent", width: 96, value: row => row.sent },
  { name: "Received", width: 96, value: row => row.received },
  { name: "Reply by", width: 96, value: row => row.replyBy },
  { name: "Last day", width: 96, value: row => row.lastDay },
  { name: "Remark", width: 200, value: row => row.remark },
];

/**
 * A button for a file that is made of the whole register.
 * @param {string} label
 * @param {string} kind
 * @param {Messages} messages
 */
export const bookFile = (label, kind, messages) => button(label, action("Writing…", messages, async () => {
  const { files: [file] } = await call("document", { kind });
  messages.show([await download(file.name, "download", file)]);
}));

export class CasesScreen {
  element = make("div", { className: "fill sheet" });

  show() {
    const messages = new Messages();
    const { cases, faults } = office.overview;
    const tools = [bookFile("Deadlines for Outlook", "calendar", messages), bookFile("The register as a workbook", "workbook", messages)];
    const none = make("p", {}, "The register has no case yet. A case begins when you record a request, yours or theirs.");
    put(this.element, heading("h1", "Cases"), messageList(faults), messages.element,
      cases.length > 0 ? new Grid("Cases", COLUMNS, cases, { tools }).element : none);
  }
}
