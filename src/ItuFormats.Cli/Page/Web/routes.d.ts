// What the routes of Desk.cs take and give.

interface Message { severity: "error" | "warning" | "note" | "done"; text: string }
interface Named { value: string; label: string }
interface HeldFile { token: string; name: string; isSample: boolean }

type ReadingEntry = "admin" | "datum" | "decimal" | "dateOrder" | "utmZone" | "sheet";
type ReadingChoices = Partial<Record<ReadingEntry, string>> & { columns: Record<string, string>; defaults: Record<string, string> };
interface FilesOrder { uploads: string[]; reading: ReadingChoices; profile: string | null }

interface Choice { label: string; columns: Record<string, string>; entry: ReadingEntry | null; value: string | null }
interface Blank { column: string; label: string }
interface Question { text: string; column: string | null; rows: number; blocks: boolean; choices: Choice[]; blanks: Blank[] }
interface TableShown { description: string; columns: { header: string; rule: string; sample: string | null }[] }
interface FilesRead { messages: Message[]; questions: Question[]; tables: TableShown[]; fittingProfiles: string[] }
interface JobOutcome { messages: Message[]; questions: Question[]; download: HeldFile | null; cases: string[] }

interface Checked { token: string; read: FilesRead; summary: string; areTheirs: boolean; report: ReportData }
interface Advised { messages: Message[]; upload: HeldFile; download: HeldFile; changes: { id: string; change: string }[] }

type Answer = "agree" | "object" | "ask" | "noted" | "";
interface AnswerLine {
  id: string; site: string; proposal: string; reasons: string; answer: Answer; comment: string; recorded: string;
  offeredErpDbw: number | null; isDecided?: boolean; takesOffer?: boolean;
}
interface Examined {
  read: FilesRead;
  summary: string;
  lines: AnswerLine[];
  mark: string;
  report: ReportData;
  reference: string | null;
  receivedOn: string | null;
  datedOn: string | null;
}

interface CaseRow {
  reference: string;
  isIncoming: boolean;
  neighbour: string;
  state: string;
  isOpen: boolean;
  task: string | null;
  sent: string | null;
  received: string | null;
  replyBy: string | null;
  lastDay: string | null;
  daysLeft: number | null;
  reminder: string;
}
interface EntryShown { number: number; date: string; what: string; assignment: string | null; note: string | null; canCancel: boolean }
interface AssignmentShown { id: string; site: string | null; verdict: string; outcome: string; terms: string | null }
interface CaseShown { case: CaseRow; arrangement: string; history: EntryShown[]; assignments: AssignmentShown[]; files: string[] }
interface EntryOrder { reference: string; kind?: string; on?: string; note?: string; cancels?: number; ids?: string[]; uploads?: string[] }

interface Overview {
  version: string;
  today: string;
  register: string | null;
  admin: string | null;
  arrangements: string[];
  parties: Named[];
  profiles: string[];
  cases: CaseRow[];
  faults: Message[];
  rules: Named[];
  targets: Named[];
}

interface Address { key: string; name: string; email: string }
interface SettingsForm { admin: string; sender: Address; addressees: Address[]; arrangements: string[]; terrain: string; antennas: string; hcm: boolean; mark: string }
interface SettingsShown { form: SettingsForm; file: string; parties: Named[]; builtIn: string[]; messages: Message[] }

interface AnswerOrder extends FilesOrder {
  reference: string;
  receivedOn: string;
  sentOn: string;
  mark: string;
  answers: Pick<AnswerLine, "id" | "answer" | "comment" | "isDecided" | "takesOffer">[];
  records: "nothing" | "receipt" | "answer";
}
interface RequestOrder extends FilesOrder { reference: string; sentOn: string; skipsInvalid: boolean; sendsAll: boolean; isWhole: boolean; records: boolean }

/** By route: the order, and its answer. */
interface Routes {
  "overview": [null, Overview];
  "progress": [null, { done: number; total: number } | null];
  "sample": [{ isRequest: boolean }, HeldFile];
  "check": [FilesOrder, Checked];
  "try": [{ check: string; cell: number; changes: Record<string, string> }, ReportData];
  "advice": [FilesOrder & { ids: string[]; remedy: string }, Advised];
  "request": [RequestOrder, JobOutcome];
  "report": [{ check: string }, JobOutcome];
  "convert": [FilesOrder & { target: string; skipsInvalid: boolean }, { read: FilesRead; outcome: Message; download: HeldFile | null }];
  "profile": [{ name: string; reading: ReadingChoices; profile: string | null }, JobOutcome];
  "examine": [FilesOrder & { reference: string; receivedOn: string }, Examined];
  /** Null if the examination has changed. */
  "answer": [AnswerOrder, JobOutcome | null];
  "case": [{ reference: string }, CaseShown];
  "entry": [EntryOrder, JobOutcome];
  "import": [EntryOrder, JobOutcome];
  "document": [{ reference: string; kind: string; place?: number }, JobOutcome];
  "reopen": [{ reference: string }, { reference: string; files: HeldFile[] }];
  "settings": [null, SettingsShown];
  "save-settings": [SettingsForm, SettingsShown];
  "stop": [null, null];
}

/** One screen of the page. It keeps its work while another is shown. */
interface PageScreen {
  element: HTMLElement;
  /** The argument is what follows its name in the address. */
  show(argument: string): void;
  take?(files: File[]): void;
}
