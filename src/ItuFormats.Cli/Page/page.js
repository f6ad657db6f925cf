
const byId = id => document.getElementById(id);
const valuesOf = form => Object.fromEntries(new FormData(form));
let upload = null, columns = {}, rules = [], latestCheck = 0, checking = Promise.resolve();

async function call(path, body) {
  const response = await fetch(path, body === undefined ? {} : { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) })
    .catch(() => { throw [[2, body?.size > 64 * 2 ** 20 ? "The page takes files of up to 64 MB. Use the command line for this one." : "itufmt does not answer. Start itufmt serve again."]]; });
  if (!response.ok) throw (await response.json()).messages;
  return response;
}

// Runs one step, and shows its errors.
async function attempt(doing, step) {
  byId("state").textContent = doing;
  try {
    byId("state").textContent = await step() ?? "";
  } catch (messages) {
    byId("state").textContent = "";
    showMessages(Array.isArray(messages) ? messages : [[2, `${messages}`]]);
  }
}

const showMessages = lines => byId("messages").replaceChildren(messageList(lines));

// Verdicts that no longer belong to the choices on the page must not stay in sight.
function clearResult() {
  byId("report").replaceChildren();
  byId("downloads").hidden = true;
}

function openFile(file) {
  [upload, columns] = [null, {}];
  clearResult();
  byId("columns").hidden = true;
  attempt(`Reading ${file.name}…`, async () => {
    upload = (await (await call(`api/upload?name=${encodeURIComponent(file.name)}`, file)).json()).upload;
    await checking;
    return check();
  });
}

async function check() {
  const number = ++latestCheck;
  const answer = await call("api/check", { upload, columns, ...valuesOf(byId("choices")), defaults: valuesOf(byId("defaults")) }).then(response => response.json(), messages => { clearResult(); throw messages; });
  if (number !== latestCheck) return;
  showMessages(answer.messages);
  showColumns(answer.tables);
  byId("columns").open ||= answer.asksAboutColumns;
  showReport(byId("report"), answer.report, trialForm);
  byId("downloads").hidden = false;
  return `Checked ${grouped(answer.report.cells.length)} assignments.`;
}

// One after another, so that a download always comes from the latest choices.
const recheck = () => { if (upload) checking = checking.then(() => attempt("Checking…", check)); };

function showColumns(tables) {
  const focused = document.activeElement.getAttribute("aria-label");
  const choice = column => el("select", { "aria-label": `Read ${column.header} as`, onchange: event => { columns[column.header] = event.target.value; recheck(); } },
    rules.map(rule => el("option", { selected: rule === [column.field, column.unit].filter(Boolean).join(":") && "" }, rule)));
  const confirm = column => column.header in columns ? "" : el("button", { type: "button", "aria-label": `Confirm ${column.header}`,
    onclick: () => { columns[column.header] = [column.field, column.unit].filter(Boolean).join(":"); recheck(); } }, "Confirm");
  byId("tables").replaceChildren(...tables.flatMap(one => [el("p", { class: "soft" }, one.description), table("", ["Column", "Read as", "Sample", "Right as read"], one.columns.map(column => [column.header, choice(column), column.sample ?? "", confirm(column)]))]));
  byId("columns").hidden = tables.length === 0;
  [...byId("tables").querySelectorAll("select")].find(select => select.getAttribute("aria-label") === focused)?.focus();
}

function trialForm(cell, display) {
  if (!cell.block) return [];
  let latest = 0;
  const outcome = el("p", { role: "status", id: "trial" }, "A trial changes neither your file nor the downloads.");
  const input = (text, name, value) => el("label", {}, `${text} `, el("input", { type: "number", name, value: value ?? 0, step: "any", required: "", min: -89, max: 89 }));
  const form = el("form", { class: "trial", onsubmit: event => event.preventDefault(), novalidate: "", oninput: run }, el("h3", {}, "Try other values"),
    el("div", { class: "tools" }, input("E.r.p., dBW", "erp_dbw", cell.erp), input("Electrical tilt, °", "tilt_electrical_deg", cell.tiltE), input("Mechanical tilt, °", "tilt_mechanical_deg", cell.tiltM)), outcome);

  async function run() {
    const number = ++latest;
    if (Object.values(valuesOf(form)).includes("")) return;
    try {
      const { report } = await (await call("api/try", { upload, cell: cell.index, changes: valuesOf(form) })).json();
      const [tried] = unpack(report);
      if (number !== latest) return;
      display({ ...tried, id: `${tried.id} (trial)` }, report);
      outcome.replaceChildren("With these values: ", statusText(tried.status), tried.block ? `, margin ${marginText(tried.margin)} dB.` : ".", " Your file and the downloads are unchanged.");
    } catch (messages) {
      outcome.replaceChildren(messageList(messages));
    }
  }
  return [form];
}

async function download(kind) {
  await checking;
  const response = await call("api/download", { upload, kind: kind === "convert" ? byId("format").value : kind, skipInvalid: byId("skip").checked, all: byId("all").checked });
  const link = el("a", { href: URL.createObjectURL(await response.blob()), download: response.headers.get("Content-Disposition").split('"')[1] });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  return `Saved ${link.download}.${kind === "report" ? "" : " Read messages-for-you.txt in it before you send anything."}`;
}

function showRegister(start) {
  byId("register").hidden = false;
  byId("register").replaceChildren(el("h2", {}, `Register, as on ${start.today}`), messageList(start.findings.map(finding => [2, `! ${finding.message}`])),
    table("", ["Reference", "Direction", "State", "Received", "Reply by", "Last day", ">Days left", "Reminder"],
      start.cases.map(one => [one.reference, one.direction, one.state, one.received, one.replyBy, one.lastDay, one.daysLeft, one.reminder])));
}

// Emptying the field lets the same file be chosen again after it was mended.
fill(byId("file"), { onchange: event => { if (event.target.files[0]) openFile(event.target.files[0]); }, onclick: event => { event.target.value = ""; } }, []);
fill(document.documentElement, {
  ondragover: event => { event.preventDefault(); byId("drop").classList.add("over"); },
  ondragleave: () => byId("drop").classList.remove("over"),
  ondrop: event => { event.preventDefault(); byId("drop").classList.remove("over"); if (event.dataTransfer.files[0]) openFile(event.dataTransfer.files[0]); },
}, []);
for (const form of [byId("choices"), byId("defaults")]) fill(form, { onchange: recheck, onsubmit: event => event.preventDefault() }, []);
for (const button of document.querySelectorAll("[data-kind]")) fill(button, { onclick: () => attempt("Writing…", () => download(button.dataset.kind)) }, []);
checking = attempt("", async () => {
  const start = await (await call("api/start")).json();
  rules = start.rules;
  byId("choices").elements.admin.append(...start.parties.map(([code, name]) => el("option", { value: code, selected: code === start.askedAdmin && "" }, `${name} (${code})`)));
  byId("format").append(...start.targets.map(target => el("option", { value: target.name }, target.title)));
  byId("title").textContent = start.title;
  if (start.cases) showRegister(start);
});
