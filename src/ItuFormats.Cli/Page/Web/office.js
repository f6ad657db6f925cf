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
 * Gives a function that keeps a field on today's date, also past midnight, unless the user has set another.
 * @param {HTMLInputElement} input
 */
export function todayKeeper(input) {
  let preset = "";
  return () => {
    if (input.value === preset) input.value = office.overview.today;
    preset = office.overview.today;
  };
}
