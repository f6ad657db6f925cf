import { CHOOSE, named } from "./elements.js";
import { office } from "./office.js";

/**
 * A field of a job's form. `name` is its entry in the draft. `preset` is what it stands for while it is empty.
 * @typedef {object} JobField
 * @property {string} name
 * @property {string} label
 * @property {"text" | "day" | "tick" | "list"} kind
 * @property {() => Named[]} [options]
 * @property {() => string} [preset]
 * @property {boolean} [isRare] It stands under "More".
 */

/**
 * What differs between the jobs. All else is one screen.
 * @typedef {object} Job
 * @property {string} title
 * @property {string} files What it takes; empty if it takes no file.
 * @property {string} table The name of its table's step.
 * @property {string} last The name of its last step.
 * @property {() => JobField[]} [above] The fields that its table depends on.
 * @property {() => JobField[]} [fields] Those of its last step.
 * @property {boolean} [takesOne]
 * @property {boolean} [isOfDecisions] Its tables say what was decided.
 */

/** @type {(name: string, label: string, isRare?: boolean) => JobField} */
const text = (name, label, isRare = false) => ({ name, label, kind: "text", isRare });

/** @type {(name: string, label: string, isRare?: boolean) => JobField} */
const tick = (name, label, isRare = false) => ({ name, label, kind: "tick", isRare });

/** @type {(name: string, label: string) => JobField} */
const day = (name, label) => ({ name, label, kind: "day" });

/** @type {(name: string, label: string, options: () => Named[]) => JobField} */
const list = (name, label, options) => ({ name, label, kind: "list", options });

const REFERENCE = text("reference", "Reference");
const RECEIVED = day("receivedOn", "Received on");
const SENT = { ...day("sentOn", "Sent on"), preset: () => office.overview.today };
const NUMBER = text("number", "Letter’s number", true);
const SKIP = tick("skipInvalid", "Leave out invalid rows");

function arrangement() {
  const { arrangements } = office.overview;
  return arrangements.length > 1 ? [list("arrangement", "Arrangement", () => [CHOOSE, ...arrangements])] : [];
}

function ourRequests() {
  const ours = office.overview.cases.filter(row => row.isRequest && !row.isIncoming);
  return [CHOOSE, ...ours.map(row => ({ value: row.reference, label: `${row.reference}, ${row.state}` }))];
}

/** @type {Record<string, Job>} */
export const JOBS = {
  prepare: {
    title: "Prepare a request",
    files: "your operators’ inventories",
    table: "Cells",
    last: "Send",
    fields: () => [
      REFERENCE, SENT, SKIP, NUMBER,
      tick("all", "Send the free cells too", true),
      tick("whole", "Give up the cells that these files lack", true),
      text("moved", "Cells that have moved", true),
    ],
  },
  answer: {
    title: "Answer a request",
    files: "their request, or the mail that carried it",
    table: "Decide",
    last: "Send",
    above: () => [REFERENCE, RECEIVED],
    fields: () => [REFERENCE, RECEIVED, SENT, NUMBER, tick("namesVictims", "Name our harmed cells in the letter", true)],
  },
  import: {
    title: "Record their answer",
    files: "their answer: a table, a workbook or a mail",
    table: "Their answer",
    last: "Record",
    takesOne: true,
    isOfDecisions: true,
    above: () => [list("reference", "Case", ourRequests), day("answeredOn", "Day of the answer")],
  },
  convert: {
    title: "Convert an export",
    files: "an export or a request",
    table: "Records",
    last: "Write",
    takesOne: true,
    fields: () => [{ ...list("target", "Format", () => office.overview.targets), preset: () => "itu" }, SKIP],
  },
  adopt: {
    title: "Take over earlier records",
    files: "your table of earlier records; after it, today’s inventories if the records lack ids",
    table: "Records",
    last: "Record",
    isOfDecisions: true,
    above: () => [
      list("direction", "The stations are", () => [CHOOSE, ...named({ out: "ours", in: "the neighbour’s" })]),
      tick("operators", "The operators agreed these among themselves"),
    ],
  },
  inform: { title: "Answer the operators", files: "your operators’ inventories", table: "Cells", last: "Send", fields: () => [NUMBER] },
  itu: { title: "Tell the ITU", files: "", table: "Notices", last: "Send", fields: () => [SENT] },
  notify: {
    title: "Notify our other systems",
    files: "your operators’ inventories",
    table: "Cells",
    last: "Send",
    above: arrangement,
    fields: () => [{ ...text("withinKm", "Within km of the border"), preset: () => "100" }, SKIP, NUMBER],
  },
  notification: {
    title: "Record their notification",
    files: "their list of other systems",
    table: "Systems",
    last: "Record",
    above: arrangement,
    fields: () => [REFERENCE, RECEIVED],
  },
  complaint: {
    title: "Complain of interference",
    files: "your measurements",
    table: "Evidence",
    last: "Send",
    takesOne: true,
    above: arrangement,
    fields: () => [NUMBER, ...office.overview.complaintItems.map(item => text(`item-${item.value}`, `${item.value}) ${item.label}`, true))],
  },
  unread: {
    title: "Keep a scanned request",
    files: "their letter, such as a scan",
    table: "Letter",
    last: "Record",
    above: arrangement,
    fields: () => [REFERENCE, RECEIVED],
  },
};

export const JOB_NAMES = Object.entries(JOBS).map(([value, job]) => ({ value, label: job.title }));
