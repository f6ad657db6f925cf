"use strict";

const STATUSES = [
  { name: "free", mark: "○", label: "free", colour: "#0069a8" },
  { name: "coordinate", mark: "▲", label: "coordinate", colour: "#c23a12", isFilled: true },
  { name: "invalid", mark: "✕", label: "invalid", colour: "#7b2d8e" },
  { name: "out-of-scope", mark: "▫", label: "out of scope", colour: "#5c6874" },
];
// In the order of StandingState. The first three are left to do.
const STANDING_MARKS = ["▲", "■", "△", "✕", "…", "◐", "●", "○"];
const SEVERITIES = ["note", "warning", "error"];

// Every text goes in as a text node, so nothing from a file can become markup.
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "colour") element.style.color = value ?? "";
    else if (value !== null && value !== false) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child !== null && child !== false && child !== undefined) element.append(child);
  return element;
}
const el = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const fixed = (value, decimals) => value === null || value === undefined ? "" : value.toFixed(decimals).replace("-", "−");
const grouped = count => count.toLocaleString("en");
const marginText = db => db === null ? "" : db < 0 ? fixed(Math.min(db, -0.1), 1) : `+${fixed(db, 1)}`;
// For searching: "karsava" finds Kārsava.
const folded = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const statusText = status => el("span", { class: STATUSES[status].name }, `${STATUSES[status].mark}\u00a0${STATUSES[status].label}`);
const lookText = look => el("span", { colour: look.colour }, `${look.mark}\u00a0${look.label}`);
const messageList = lines => el("ul", {}, lines.map(([severity, text]) => el("li", { class: SEVERITIES[severity] }, text)));

// A header that starts with ">" is for a column of figures.
function table(className, header, rows) {
  const cell = (tag, content, column) => el(tag, { class: header[column].startsWith(">") && "figure" }, content);
  return el("table", { class: className },
    el("thead", {}, el("tr", {}, header.map((name, column) => cell("th", name.replace(">", ""), column)))),
    el("tbody", {}, rows.map(row => el("tr", {}, row.map((content, column) => cell("td", content, column))))));
}

// What colours, counts and the filter go by, the most urgent first: the standing if there is a register, and else the verdict.
function looksOf(data) {
  const standings = data.standings.map(([label, colour, count], i) => ({
    label, colour, count, number: i, mark: STANDING_MARKS[i], isFilled: i < 3, isAgreed: i === 5 || i === 6,
  }));
  return standings.length > 0 ? standings : [1, 0, 2, 3].map(i => ({ ...STATUSES[i], count: data.counts[i], number: i }));
}

// Gives names to the lists that ReportData.cs writes.
function unpack(data) {
  const looks = looksOf(data);
  const blocks = data.blocks.map(([clause, widthMhz, members, levels]) => ({
    clause, widthMhz, members,
    levels: levels.map(([place, field, limit, lat, lon, exceeded, plot]) => ({ place: data.texts[place], field, limit, lat, lon, exceeded, plot })),
  }));
  return data.cells.map(([
    id, site, status, margin, pci, pciStatus, lat, lon, azimuth, beamwidth, mhz, widthMhz, system, erp, height, tiltE, tiltM,
    block, budgets, findings, advice, arrangement, standing, grounds,
  ], index) => ({
    index, id, site: site ?? "", status, margin, pci, pciStatus: data.texts[pciStatus] ?? "", lat, lon, azimuth, beamwidth, mhz, widthMhz, system: data.texts[system],
    erp, height, tiltE, tiltM, block: blocks[block], budgets: budgets ?? [], findings, advice,
    arrangement: data.texts[arrangement] ?? "", hasError: findings.some(([severity]) => severity === 2),
    standing, grounds: data.texts[grounds] ?? "", look: looks.find(look => look.number === (standing ?? status)),
    harm: harmOf(data, index),
  }));
}
