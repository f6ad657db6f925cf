import { make, numberIn, numberInput, put } from "./elements.js";
import { Refusal, call } from "./server.js";

const UNCHANGED = "A trial changes neither your file nor the request.";

/**
 * Lets the user try another power and other tilts on the chosen cell.
 * @param {string} token That of the view.
 * @param {ReportCell} cell
 * @returns {Node[]}
 */
export function trialForm(token, cell) {
  if (!cell.block) return [];

  const number = (/** @type {number | null} */ value) => numberInput({ value: String(value ?? 0) });
  const inputs = { erp_dbw: number(cell.erp), tilt_electrical_deg: number(cell.tiltE), tilt_mechanical_deg: number(cell.tiltM) };
  const outcome = make("p", { role: "status", id: "trial" }, UNCHANGED);
  let latest = 0;

  async function run() {
    const trial = ++latest;
    const changes = Object.fromEntries(Object.entries(inputs).map(([column, input]) => [column, String(numberIn(input) ?? "")]));
    if (Object.values(changes).includes("")) return;

    try {
      const report = await call("try", { token, place: cell.index, changes });
      if (trial !== latest || !outcome.isConnected) return;

      const [tried] = unpack(report);
      put(outcome, "With these values: ", statusText(tried.status), tried.block ? `, margin ${marginText(tried.margin)} dB. ` : ". ", UNCHANGED);
    } catch (cause) {
      put(outcome, Refusal.of(cause).message);
    }
  }

  const controls = make("div", { className: "tools" },
    make("label", {}, "E.r.p., dBW ", inputs.erp_dbw),
    make("label", {}, "Electrical tilt, ° ", inputs.tilt_electrical_deg),
    make("label", {}, "Mechanical tilt, ° ", inputs.tilt_mechanical_deg));
  return [make("div", { className: "trial", oninput: run }, make("h3", {}, "Try other values"), controls, outcome)];
}
