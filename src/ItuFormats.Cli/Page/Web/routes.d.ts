// What the routes of Page/Desk take and answer. The C# records of the same names say what each member means.

type Named = { value: string; label: string };
type HeldFile = { token: string; name: string };
type Value = string | number | null;
type TableShown = { title: string; header: string[]; rows: Value[][] };
type LetterShown = { from: string; to: string; subject: string; text: string; attachments: string[] };

interface Message { severity: "error" | "warning" | "note" | "done"; text: string; file?: string | null; column?: string | null }

interface DutyShown { urgency: "overdue" | "passed" | "soon" | "later"; text: string; day: string | null; days: number | null }

interface CaseRow {
  reference: string; isIncoming: boolean; isRequest: boolean; neighbour: string; state: string; isOpen: boolean; remark: string;
  duty: DutyShown | null; sent: string | null; received: string | null; replyBy: string | null; lastDay: string | null;
}

interface DraftRow {
  id: string; job: string | null; revision: number; changedOn: string | null; reference: string | null;
  files: string[]; choices: number; isSample: boolean; isFinal: boolean; faults: Message[];
}

interface RuleShown extends Named { field: string; isOfDecision: boolean }

interface Overview {
  version: string; today: string; register: string | null; admin: string | null; profiles: string[]; unaddressed: string[];
  arrangements: Named[]; parties: Named[]; targets: Named[]; standing: Named[]; complaintItems: Named[];
  cases: CaseRow[]; drafts: DraftRow[]; faults: Message[]; rules: RuleShown[];
}

// Drafts

type TypedCell = { table: string; line: number; column: string; text: string };
type ReadingEntry = "admin" | "datum" | "decimal" | "dateOrder" | "utmZone" | "sheet" | "encoding" | "profile";

interface FileAnswers extends Partial<Record<ReadingEntry, string | null>> {
  columns: Record<string, string>; defaults: Record<string, string>; words: Record<string, string>; cells: TypedCell[]; isSeen: boolean;
}

interface KeptFile { name: string; sha256: string }
interface DraftFile extends KeptFile { answers: FileAnswers; earlier: FileAnswers | null }
interface RowChoice { answer: string; comment?: string | null; maxErpDbw?: string | null; condition?: string | null; basis?: string | null }
interface DraftResult { isFinal: boolean; messages: Message[]; files: KeptFile[]; cases: string[] }

interface Draft {
  id: string; job: string; revision: number; isSample: boolean; files: DraftFile[];
  form: Record<string, string>; choices: Record<string, RowChoice>; result: DraftResult | null;
}

type DraftOrder = { draft: string; revision: number };

interface DraftChange {
  job?: string; add?: string[]; remove?: string[];
  answers?: Record<string, FileAnswers>; form?: Record<string, string>; choices?: Record<string, RowChoice | null>;
}

type StartOrder = { job?: string; case?: string; isSample?: boolean; uploads?: string[] };

// Jobs

type BlankCell = { table: string; line: number; column: string; label: string; id: string };

interface Question {
  text: string; column: string | null; rows: number; blocks: boolean; samples: string[]; kinds: string[]; sought: string | null;
  choices: { label: string; answers: FileAnswers }[]; blanks: { column: string; label: string }[]; cells: BlankCell[];
}

interface LayoutShown {
  description: string; rows: string[][]; sampleLine: number | null; steps: Named[];
  columns: { header: string; rule: string; taken: string | null }[];
}

interface FileShown { name: string; questions: Question[]; layouts: LayoutShown[]; profiles: Named[]; isNewLayout: boolean }

interface AnswerLine {
  id: string; proposal: string; reasons: string; answer: string; recorded: string; basis: string;
  closedAs: string | null; offeredErpDbw: number | null; terms: RowChoice | null;
}

interface JobView {
  token: string; summary: string; files: FileShown[]; messages: Message[]; lines: AnswerLine[];
  report: ReportData | null; table: TableShown | null; presets: Record<string, string | null>;
}

interface Review {
  token: string | null; outcome: Message[]; messages: Message[]; files: FileShown[]; tables: TableShown[]; letters: LetterShown[];
  cautions: string[]; hasFiles: boolean; records: boolean; obstacle: string | null; today: string | null;
}

// The book

interface StoryShown {
  arrangement: string; standing: string; terms: string | null; itu: string | null; isNotified: boolean;
  lines: { date: string | null; case: string; what: string; note: string | null }[];
}

interface CellShown { details: { plots: number[][]; budgets: unknown; advice: string[] }; stories: StoryShown[] }

interface EntryOrder {
  reference: string; kind: string; on?: string; note?: string; cancels?: number;
  ids?: string[]; uploads?: string[]; maxErpDbw?: string; condition?: string; confirmed?: string[];
}

interface EntryShown { number: number; date: string; what: string; assignments: string; note: string | null; canCancel: boolean }
interface CaseShown {
  case: CaseRow; arrangement: string; history: EntryShown[]; assignments: TableShown; files: string[]; letters: string[];
}

// The settings

/** A file of JSON that a form changes in place. The library's readers check it. */
type Json = { [name: string]: any };
type SettingsForm = { contents: Json; mark: string };
interface SettingsShown { form: SettingsForm; file: string; builtIn: string[]; languages: string[]; messages: Message[] }
interface ProfileShown { name: string; mark: string; contents: Json; faults: Message[] }

/** By its name: what a route takes, and what it answers. */
interface Routes {
  "overview": [null, Overview];
  "progress": [{ token: string }, { done: number; total: number } | null];
  "cancel": [{ token: string }, null];
  "stop": [null, null];
  "start": [StartOrder, { draft: string | null; case: string | null; messages: Message[] }];
  "draft": [{ draft: string }, Draft];
  "edit": [DraftOrder & DraftChange, { revision: number; files: DraftFile[] }];
  "discard": [DraftOrder, null];
  "view": [DraftOrder, JobView];
  "cell": [{ token: string; place: number }, CellShown];
  "try": [{ token: string; place: number; changes: Record<string, string> }, ReportData];
  "keep-profile": [{ token: string; file: string; name: string }, null];
  "review": [DraftOrder & { isReceipt?: boolean }, Review];
  "finish": [{ token: string; records: boolean; isConfirmed: boolean }, Draft];
  "book": [null, { cells: TableShown; map: ReportData; colours: Record<string, string> }];
  "story": [{ id: string; direction: string }, StoryShown[]];
  "untold": [null, number];
  "itu-id": [{ id: string; ituId: string }, null];
  "case": [{ reference: string }, CaseShown];
  "entry": [EntryOrder, { cautions: string[]; messages: Message[]; number: number | null }];
  "document": [{ reference?: string; kind: string; place?: number }, { messages: Message[]; files: HeldFile[]; letters: LetterShown[] }];
  "seen": [{ reference: string }, null];
  "settings": [null, SettingsShown];
  "save-settings": [SettingsForm, SettingsShown];
  "attach": [{ token: string }, string];
  "countries": [null, Named[]];
  "new-arrangement": [{ us: string; them: string; name: string; terms: Json; pciSets: Json }, { messages: Message[]; terms: Named[] }];
  "profiles": [null, ProfileShown[]];
  "save-profile": [ProfileShown, null];
  "delete-profile": [ProfileShown, null];
}

/** The routes that answer with a file, and what they take. */
interface FileRoutes {
  "download": { token: string };
  "export": TableShown;
  "report": { token: string };
  "output": DraftOrder & { name: string | null };
}

interface PageScreen {
  element: HTMLElement;
  /** `place` is the rest of the address. */
  show(place: string[]): void | Promise<void>;
  /** Files that were dropped on it. */
  take?(files: File[]): void;
}
