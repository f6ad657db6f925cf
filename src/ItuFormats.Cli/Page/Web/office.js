import { call } from "./server.js";

/** What all screens share. */
export const office = {
  /** @type {Overview} */
  overview: { version: "", today: "", register: null, admin: null, arrangements: [], parties: [], profiles: [], cases: [], faults: [], rules: [], targets: [] },

  /** Grows when the settings or the register change, and so tells a screen that its verdicts are out of date. */
  changes: 0,

  async refresh() {
    this.overview = await call("overview", null);
  },
};

/**
 * Keeps a field on today's date, also past midnight, until the user sets it.
 * @param {HTMLInputElement} input
 */
export function presetToday(input) {
  input.defaultValue = office.overview.today;
}
