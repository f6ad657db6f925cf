import { make, put } from "./elements.js";
import { Refusal, call, download } from "./server.js";

const PROGRESS_MS = 400;
const SIGNS = { error: "Error: ", warning: "Warning: ", note: "", done: "" };

let running = Promise.resolve();

/** A place for what a step has to say. */
export class Messages {
  element = make("div", { tabIndex: -1 });

  /** @param {Message[]} messages */
  show(messages) {
    const lines = messages.map(message => {
      const isLabelled = message.text.includes(`${message.severity} `);
      return make("li", { className: message.severity }, isLabelled ? "" : SIGNS[message.severity], message.text);
    });
    put(this.element, lines.length > 0 && make("ul", { className: "messages", tabIndex: 0, ariaLabel: "Messages" }, lines));
  }

  /**
   * Takes the keyboard, and with it a screen reader, to the messages.
   * @param {Message[]} messages
   */
  tell(messages) {
    this.show(messages);
    if (messages.length > 0) this.element.focus();
  }

  /** @param {JobOutcome} outcome */
  async deliver(outcome) {
    // What was recorded must be in sight even if the download fails.
    this.tell(outcome.messages);
    if (outcome.download) {
      const saved = await download(outcome.download).catch(cause => Refusal.of(cause).messages[0]);
      this.tell([saved, ...outcome.messages]);
    }
  }
}

/** @param {string} doing */
function showProgress(doing) {
  const bar = /** @type {HTMLElement} */ (document.getElementById("busy"));
  const meter = make("progress", { ariaLabel: "Progress" });
  put(bar, doing, meter);
  const timer = setInterval(async () => {
    const progress = await call("progress", null).catch(() => null);
    if (progress) meter.value = progress.done / progress.total;
    else meter.removeAttribute("value");
  }, PROGRESS_MS);
  return () => {
    clearInterval(timer);
    put(bar);
  };
}

/**
 * Steps run one after another, so that each works on what the one before has left.
 * @param {string} doing
 * @param {Messages} messages Where a refusal is shown.
 * @param {() => Promise<void>} work
 */
export function step(doing, messages, work) {
  running = running.then(async () => {
    const endProgress = showProgress(doing);
    try {
      await work();
    } catch (cause) {
      messages.tell(Refusal.of(cause).messages);
    } finally {
      endProgress();
    }
  });
}

/**
 * For a button: a second click while the first is at work does nothing.
 * @param {string} doing
 * @param {Messages} messages
 * @param {() => Promise<void>} work
 */
export function action(doing, messages, work) {
  let isAtWork = false;
  return () => {
    if (isAtWork) return;
    isAtWork = true;
    step(doing, messages, () => work().finally(() => (isAtWork = false)));
  };
}
