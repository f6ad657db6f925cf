import { button, make, put } from "./elements.js";
import { Refusal, call } from "./server.js";

/** @import { Ticket } from "./server.js" */

const PROGRESS_MS = 300;
const SIGNS = { error: "Error: ", warning: "Warning: ", note: "", done: "" };

let running = Promise.resolve();

/** @param {Message[]} messages */
export function messageList(messages) {
  const lines = messages.map(message => make("li", { className: message.severity }, SIGNS[message.severity], message.text));
  return lines.length > 0 && make("ul", { className: "messages", tabIndex: 0, ariaLabel: "Messages" }, lines);
}

/** A place for what a step has to say. */
export class Messages {
  element = make("div", { tabIndex: -1 });

  /** @param {Message[]} messages */
  show(messages) {
    put(this.element, messageList(messages));
  }

  /**
   * Takes the keyboard, and with it a screen reader, to the messages.
   * @param {Message[]} messages
   */
  tell(messages) {
    this.show(messages);
    if (messages.length > 0) this.element.focus();
  }
}

/**
 * Shows a bar until the function that it returns is called.
 * @param {string} doing
 * @param {AbortController | null} control Null for work that must not be broken off.
 * @param {string} token
 */
function showProgress(doing, control, token) {
  const bar = /** @type {HTMLElement} */ (document.getElementById("busy"));
  const meter = make("progress", { ariaLabel: "Progress" });
  const cancel = () => {
    control?.abort();
    call("cancel", { token }).catch(() => null);
  };
  put(bar, doing, meter, control && button("Cancel", cancel));
  const timer = setInterval(async () => {
    const progress = await call("progress", { token }).catch(() => null);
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
 * @param {(ticket: Ticket) => Promise<void>} work If it takes the ticket, the user can cancel it.
 */
export function step(doing, messages, work) {
  running = running.then(async () => {
    const control = new AbortController();
    const ticket = { token: crypto.randomUUID(), signal: control.signal };
    const endProgress = showProgress(doing, work.length > 0 ? control : null, ticket.token);
    try {
      await work(ticket);
    } catch (cause) {
      messages.tell(Refusal.of(cause).messages);
    } finally {
      endProgress();
    }
  });
  return running;
}

/**
 * For a button: a second click while the first is at work does nothing.
 * @param {string} doing
 * @param {Messages} messages
 * @param {(ticket: Ticket) => Promise<void>} work
 */
export function action(doing, messages, work) {
  let isAtWork = false;
  return () => {
    if (isAtWork) return;
    isAtWork = true;
    step(doing, messages, work).then(() => (isAtWork = false));
  };
}
