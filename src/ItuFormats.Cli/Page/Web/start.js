import { ask } from "./dialog.js";
import { make } from "./elements.js";
import { JOBS, JOB_NAMES } from "./jobs.js";
import { office } from "./office.js";
import { call, upload } from "./server.js";
import { messageList, step } from "./steps.js";

/** @import { Messages } from "./steps.js" */

/**
 * Starts a job and opens it. Unless the order names the job, itufmt sees it from the files.
 * @param {StartOrder} order
 * @param {File[]} files
 * @param {Messages} messages
 */
export function startJob(order, files, messages) {
  step("Reading…", messages, async ticket => {
    const uploads = (await Promise.all(files.map(upload))).map(file => file.token);
    let started = await call("start", { ...order, uploads }, ticket);
    if (!started.draft && !started.case) {
      const why = make("div", {}, messageList(started.messages), make("p", {}, "Choose the job that it is for."));
      const job = await ask("What is this file?", why, JOB_NAMES.filter(name => JOBS[name.value].files));
      if (!job) return;
      started = await call("start", { job, uploads }, ticket);
    }

    const known = { severity: /** @type {const} */ ("note"), text: "The file is your own request, and this is its case." };
    office.news = started.case ? [known] : started.messages;
    location.hash = started.case ? `case/${encodeURIComponent(started.case)}` : `job/${started.draft}`;
  });
}
