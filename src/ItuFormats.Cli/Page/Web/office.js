import { call } from "./server.js";

/** What all screens share. */
export const office = {
  /** It is loaded before any screen is shown. */
  overview: /** @type {Overview} */ ({}),

  /**
   * What the next screen is to say first.
   * @type {Message[]}
   */
  news: [],

  async refresh() {
    this.overview = await call("overview", null);
  },

  takeNews() {
    return this.news.splice(0);
  },
};
