// What the report's viewer, a plain script, gives the modules.

interface ReportData {
  readonly texts: string[];
  readonly method: string;
  /** The label, the colour and the count of each standing. */
  standings: [string, string, number][];
  readonly harm?: object;
}

interface Look { label: string; colour: string; mark: string; number: number; isFilled?: boolean; isAgreed?: boolean }

/** What the map needs of a cell. */
interface MapCell {
  site: string;
  lat: number | null;
  lon: number | null;
  azimuth: number | null;
  margin: number | null;
  look: Look;
  /** Absent unless the cell was predicted. */
  block?: { levels: { plot: number[] | null }[] };
}

interface ReportCell extends MapCell {
  index: number;
  id: string;
  /** A place in free, coordinate, invalid, out of scope. */
  status: number;
  mhz: number | null;
  erp: number | null;
  tiltE: number | null;
  tiltM: number | null;
  pci: string;
  pciStatus: string;
  grounds: string;
  standing: number | null;
  hasError: boolean;
  /** Each is a severity, from 0 for a note, and a place in the texts. */
  findings: [number, number][];
  budgets: unknown;
  harm: { harmless: number | null; count: number } | null;
}

interface CellMap<Cell> { element: HTMLElement; show(cells: Cell[]): void; choose(cell: Cell, mayMove: boolean): void }

/** Nested lists of nodes, and of false for a part that is absent. */
type ViewerParts = Node | false | ViewerParts[];

declare function unpack(data: ReportData): ReportCell[];
declare function looksOf(data: ReportData): Look[];
declare function createMap<Cell extends MapCell>(
  data: ReportData, cells: Cell[], choose: (cell: Cell) => void, size: [number, number]): CellMap<Cell>;
declare function el(tag: string, attributes: object, ...children: ViewerParts[]): HTMLElement;
declare function headOf(cell: ReportCell, data: ReportData): ViewerParts;
declare function fieldsOf(cell: ReportCell): ViewerParts;
declare function adviceOf(sentences: string[]): ViewerParts;
declare function groundsOf(cell: ReportCell, data: ReportData): ViewerParts;
declare function statusText(status: number): HTMLElement;
declare function lookText(look: Look): HTMLElement;
declare function marginText(db: number | null): string;
declare function fixed(value: number | null, decimals: number): string;
declare function folded(text: string): string;
