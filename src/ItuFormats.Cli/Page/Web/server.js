const MOST_UPLOAD_BYTES = 64 * 2 ** 20;
const CONFLICT = 409;

/** A job that itufmt did not do, with its reasons. */
export class Refusal extends Error {
  /** The page has shown an earlier state than the one that holds now. */
  isOutdated = false;

  /** @param {Message[]} messages */
  constructor(messages) {
    super(messages[0]?.text);
    this.messages = messages;
  }

  /** @param {unknown} cause */
  static of(cause) {
    return cause instanceof Refusal ? cause : new Refusal([{ severity: "error", text: String(cause) }]);
  }
}

/**
 * The call of a step, which the user can follow and cancel.
 * @typedef {{ token: string, signal: AbortSignal }} Ticket
 */

/**
 * The address is relative, and so carries the secret that the page was opened with.
 * @param {string} route
 * @param {BodyInit} body
 * @param {string} name
 * @param {AbortSignal} [signal]
 */
async function post(route, body, name, signal) {
  const failed = () => {
    const gone = "itufmt does not answer. If its window was closed, start it again, and use the page that it opens.";
    throw signal?.aborted ? new Refusal([{ severity: "warning", text: "You cancelled the work." }]) : Refusal.of(gone);
  };
  const response = await fetch(`desk/${route}?name=${encodeURIComponent(name)}`, { method: "POST", body, signal }).catch(failed);
  if (response.ok) return response.blob().catch(failed);

  // The server's own guards answer with pairs of a severity and a text.
  const { messages } = await response.json();
  const refusal = Array.isArray(messages[0]) ? Refusal.of(messages[0][1]) : new Refusal(messages);
  refusal.isOutdated = response.status === CONFLICT;
  throw refusal;
}

/**
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {Routes[Route][0]} order
 * @param {Ticket} [ticket]
 * @returns {Promise<Routes[Route][1]>}
 */
export async function call(route, order, ticket) {
  const answer = await post(route, JSON.stringify(order), ticket?.token ?? "", ticket?.signal);
  return JSON.parse(await answer.text());
}

/**
 * @param {File} file
 * @returns {Promise<HeldFile>}
 */
export async function upload(file) {
  if (file.size > MOST_UPLOAD_BYTES) throw Refusal.of(`The page takes files of up to 64 MB. Use the command line for ${file.name}.`);

  const content = await file.arrayBuffer().catch(() => {
    throw Refusal.of(`${file.name} cannot be read. Save it to a folder first, and choose it again.`);
  });
  const answer = await post("upload", content, file.name);
  return JSON.parse(await answer.text());
}

/**
 * @template {keyof FileRoutes} Route
 * @param {string} name
 * @param {Route} route
 * @param {FileRoutes[Route]} order
 * @returns {Promise<Message>}
 */
export async function download(name, route, order) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await post(route, JSON.stringify(order), ""));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return { severity: "done", text: `${name} is in your browser's downloads.` };
}
