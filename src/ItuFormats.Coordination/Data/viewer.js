
// The table of all assignments, a page at a time.
function createTable(cells, looks, choose, onFiltered) {
  const hasStandings = cells.some(cell => cell.standing !== null);
  const [PAGE, MOST_PRINTED] = [100, 3000];
  const limit = i => cell => cell.block?.levels[i] ? `${fixed(cell.block.levels[i].field, 1)} / ${fixed(cell.block.levels[i].limit, 1)}` : "";
  const places = cells.reduce((most, cell) => (cell.block?.levels.length ?? 0) > most.length ? cell.block.levels : most, []);
  const isUniform = i => cells.every(cell => (cell.block?.levels[i] ?? places[i]).place === places[i].place);
  const harmColumns = [
    [">Victims", cell => cell.harm?.count ?? null],
    [">Harmless, dBW", cell => cell.harm?.harmless ?? null, cell => harmlessText(cell.harm)],
  ];
  const columns = [
    ["Id", cell => cell.id, cell => el("button", { type: "button", onclick: () => choose(cell, true) }, cell.id)],
    ["Site", cell => cell.site], [">MHz", cell => cell.mhz], ["System", cell => cell.system], [">E.r.p., dBW", cell => cell.erp, cell => fixed(cell.erp, 1)],
    ...(cells.some(cell => cell.arrangement) ? [["Arrangement", cell => cell.arrangement]] : []),
    ...(hasStandings ? [["Standing", cell => cell.standing, cell => lookText(cell.look)], ["Grounds", cell => cell.grounds]] : []),
    ["Verdict", cell => [2, 0, 1, 3][cell.status], cell => hasStandings ? STATUSES[cell.status].label : statusText(cell.status)],
    [">Margin, dB", cell => cell.margin, cell => marginText(cell.margin)],
    ...(cells.some(cell => cell.harm) ? harmColumns : []),
    ...places.map((level, i) => [`>Field / limit ${isUniform(i) ? level.place : `on line ${i + 1}`}`, cell => cell.block?.levels[i]?.field ?? null, limit(i)]),
    [">PCI", cell => cell.pci ? parseInt(cell.pci) : null, cell => cell.pci],
    ["PCI status", cell => cell.pciStatus, cell => el("span", { class: cell.hasError && cell.block && "error" }, cell.hasError && cell.block ? `! ${cell.pciStatus}` : cell.pciStatus)],
  ];
  const inOrder = hasStandings ? [...cells].sort((a, b) => a.standing - b.standing) : cells;
  let shown = inOrder, page = 0, order = null, chosen = null;
  const search = el("input", { type: "search", oninput: filter });
  const choices = [["", "all"], ...looks.map(look => [look.number, look.label]), ["error", "with an error"]];
  const verdict = el("select", { onchange: filter }, choices.map(([value, label]) => el("option", { value }, label)));
  const [body, position] = [el("tbody"), el("p", { class: "soft small", "aria-live": "polite" })];
  const turn = (text, step) => el("button", { type: "button", onclick: () => { page += step; render(); } }, text);
  const [back, forward] = [turn("Previous", -1), turn("Next", 1)];
  const headers = columns.map(([name], i) => el("th", { class: name.startsWith(">") && "figure" }, el("button", { type: "button", onclick: () => sort(i) }, name.replace(">", ""))));

  function render(first = page * PAGE, count = PAGE) {
    body.replaceChildren(...shown.slice(first, first + count).map(cell => el("tr", { "aria-current": cell === chosen && "true", "data-cell": cell.index },
      columns.map(([name, value, content]) => el("td", { class: name.startsWith(">") && "figure" }, (content ?? value)(cell))))));
    position.textContent = shown.length ? `Rows ${grouped(first + 1)}–${grouped(Math.min(shown.length, first + count))} of ${grouped(shown.length)}${shown.length < cells.length ? `, filtered from ${grouped(cells.length)}` : ""}.` : "No row fits the filter.";
    [back.disabled, forward.disabled] = [page === 0, (page + 1) * PAGE >= shown.length];
    back.hidden = forward.hidden = cells.length <= PAGE;
  }

  function filter() {
    const words = folded(search.value);
    const isChosen = cell => verdict.value === "" || (verdict.value === "error" ? cell.hasError : cell.look.number === +verdict.value);
    const textOf = cell => folded(`${cell.id} ${cell.site} ${cell.mhz} ${cell.system} ${cell.pciStatus} ${cell.arrangement}`);
    shown = inOrder.filter(cell => isChosen(cell) && (!words || textOf(cell).includes(words)));
    if (order) {
      const collate = new Intl.Collator("en", { numeric: true }).compare;
      shown = shown.map(cell => [columns[order.column][1](cell), cell])
        .sort(([a], [b]) => (a === null) - (b === null) || order.sign * (typeof a === "string" ? collate(a, b) : a - b)).map(([, cell]) => cell);
    }
    page = 0;
    render();
    onFiltered(shown);
  }

  function sort(column) {
    order = { column, sign: order?.column === column ? -order.sign : 1 };
    headers.forEach((header, i) => i === column ? header.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending") : header.removeAttribute("aria-sort"));
    filter();
  }

  window.onbeforeprint = () => render(0, MOST_PRINTED);
  window.onafterprint = () => render();
  render();
  return {
    element: [
      el("div", { class: "tools" },
        el("label", {}, "Find ", search), el("label", {}, hasStandings ? "Standing " : "Verdict ", verdict), back, forward),
      el("div", { class: "scroll" }, el("table", { class: "cells" }, el("thead", {}, el("tr", {}, headers)), body)), position],
    choose(cell) {
      chosen = cell;
      for (const row of body.rows) +row.dataset.cell === cell.index ? row.setAttribute("aria-current", "true") : row.removeAttribute("aria-current");
    },
  };
}

function showReport(root, data) {
  const cells = unpack(data);
  const [verdict, grounds] = [el("div", { id: "cell", tabindex: -1 }), el("div", { class: "split" })];
  const map = createMap(data, cells, cell => choose(cell));
  const list = createTable(cells, looksOf(data), choose, map.show);
  const total = data.counts.reduce((sum, number) => sum + number);
  const count = (colour, number, text) => el("div", { colour }, el("b", {}, grouped(number)), text);
  const subtitle = [data.title, data.stations && `stations in ${data.stations}`, data.date].filter(Boolean).join(" · ");
  const counted = looksOf(data).filter(look => data.standings.length === 0 || look.count > 0);

  function choose(cell, isFromTable) {
    verdict.replaceChildren(el("div", {}, verdictOf(cell, data)));
    grounds.replaceChildren(...groundsOf(cell, data));
    map.choose(cell, isFromTable);
    list.choose(cell);
    if (isFromTable) verdict.focus();
  }

  root.replaceChildren(el("div", {},
    el("header", {}, el("h1", {}, "Cross-border coordination report"), el("p", {}, subtitle),
      el("p", { class: "soft small" }, data.method)),
    el("div", { class: "counts" }, count(null, total, total === 1 ? "assignment" : "assignments"),
      counted.map(look => count(look.colour, look.count, `${look.mark} ${look.name === "coordinate" ? "to coordinate" : look.label}`))),
    cells.some(cell => cell.block && cell.hasError) && el("p", { class: "error" }, `! PCI errors: ${grouped(cells.filter(cell => cell.block && cell.hasError).length)}. They stand whether a cell is free or not.`),
    data.harm && el("p", { class: "soft" }, data.harm.basis.join(" "), " This report names the victims, and is not for sending."),
    data.uncovered && el("p", {}, data.uncovered),
    messageList(data.findings.filter(([severity]) => severity > 0)),
    el("div", { class: "split" }, map.element, verdict), grounds,
    el("h2", {}, "Assignments"), list.element,
    el("h2", {}, "To reproduce this report"), table("record", ["What", "Name", "SHA-256"], data.record)));
  const isWorse = (a, b) => a.standing === b.standing ? (a.margin ?? Infinity) < (b.margin ?? Infinity) : a.standing < b.standing;
  const first = cells.reduce((worst, cell) => isWorse(cell, worst) ? cell : worst, cells[0]);
  if (first) choose(first);
  if (first?.harm) map.choose(first, true);
}
