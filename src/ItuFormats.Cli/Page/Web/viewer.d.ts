// What the report's viewer, a plain script, gives the modules.

/** A cell's advice is given as places in its texts. */
type ReportData = { readonly texts: string[] };

interface ReportCell {
  index: number;
  id: string;
  site: string;
  /** A place in free, coordinate, invalid, out of scope. */
  status: number;
  margin: number | null;
  erp: number | null;
  tiltE: number | null;
  tiltM: number | null;
  /** Absent unless the cell was predicted. */
  block?: object;
  look: { isAgreed?: boolean };
  hasError: boolean;
  advice: number[];
}

type DisplayCell = (cell: ReportCell, source: ReportData) => void;

interface ShownReport {
  cells: ReportCell[];
  choose(cell: ReportCell, movesFocus?: boolean): void;
}

declare function showReport(root: HTMLElement, data: ReportData, extra: (cell: ReportCell, display: DisplayCell) => Node[]): ShownReport;
declare function unpack(data: ReportData): ReportCell[];
declare function statusText(status: number): HTMLElement;
declare function marginText(db: number | null): string;
