const MOST_UPLOAD_BYTES = 64 * 2 ** 20;

/** A job that itufmt did not do, with its reasons. */
export class Refusal extends Error {
  /**
   * @param {Message[]} messages
   * @param {Question[]} questions
   */
  constructor(messages, questions = []) {
    super(messages[0]?.text);
    this.messages = messages;
    this.questions = questions;
  }

  /** @param {unknown} cause */
  static of(cause) {
    return cause instanceof Refusal ? cause : new Refusal([{ severity: "error", text: String(cause) }]);
  }
}

/**
 * The address is relative, and so carries the secret that the page was opened with.
 * @param {string} route
 * @param {BodyInit} body
 */
async function post(route, body) {
  const response = await fetch(`desk/${route}`, { method: "POST", body }).catch(() => {
    throw Refusal.of("itufmt does not answer. If its window was closed, start it again, and use the page that it opens.");
  });
  if (response.ok) return response;

  const refused = await response.json();
  throw refused.questions ? new Refusal(refused.messages, refused.questions) : Refusal.of(refused.messages[0][1]);
}

/**
 * @template {keyof Routes} Route
 * @param {Route} route
 * @param {Routes[Route][0]} order
 * @returns {Promise<Routes[Route][1]>}
 */
export async function call(route, order) {
  const response = await post(route, JSON.stringify(order));
  return response.json();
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
  const response = await post(`upload?name=${encodeURIComponent(file.name)}`, content);
  return response.json();
}

/**
 * @param {HeldFile} file
 * @returns {Promise<Message>}
 */
export async function download(file) {
  const response = await post("download", JSON.stringify({ token: file.token }));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return { severity: "done", text: `${file.name} is in your browser's downloads.` };
}
