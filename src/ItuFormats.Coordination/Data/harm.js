
const SERVED_COLOUR = "#2e8b6b", OVERPOWERED_COLOUR = "#e2641f";

// Gives names to the lists that ReportHarm.cs writes. Null for a cell whose harm is not assessed.
function harmOf(data, index) {
  if (!data.harm?.cells[index]) return null;
  const [harmless, isHarmful, count, sentences, listed] = data.harm.cells[index];
  const victims = listed.map(([id, operator, km, served, overpowered, percent, noise, samePci, harmless, lat, lon, area, lost]) => ({
    id, operator, km, served, overpowered, percent, noise, samePci, harmless, lat, lon, area: data.harm.areas[area], lost,
  }));
  return { harmless, isHarmful: isHarmful === 1, count, sentences, victims };
}

// A power is never rounded upwards.
const harmlessText = harm => harm === null ? "" : harm.harmless === null ? "unknown" : fixed(Math.floor(harm.harmless * 10 + 1e-6) / 10, 1);

// The harm of one cell in words, and the table of its victims.
function victimsOf(cell) {
  const harm = cell.harm;
  if (!harm) return [];
  const header = ["Victim", ">km", ">Served, km²", ">Overpowered, km²", ">%", ">I/N, dB", ">Harmless, dBW"];
  const namesOperators = harm.victims.some(victim => victim.operator !== harm.victims[0].operator);
  const rows = harm.victims.map(victim => [
    [victim.id, namesOperators && victim.operator && el("span", { class: "soft" }, ` ${victim.operator}`), victim.samePci && ", same PCI"],
    fixed(victim.km, 1), fixed(victim.served, 2), fixed(victim.overpowered, 2), fixed(victim.percent, 1),
    fixed(victim.noise, 1), fixed(victim.harmless, 1),
  ]);
  const leftOut = harm.count - rows.length;
  return [
    el("h3", {}, "Harm to cells across the border"),
    el("p", { class: (harm.isHarmful || harm.harmless === null) && "error" }, harm.sentences.join(" ")),
    rows.length > 0 && table("victims", header, rows),
    leftOut > 0 && el("p", { class: "soft" }, `${grouped(leftOut)} of its victims are not shown. The workbook of victims lists them all.`),
  ];
}

// The corners of the ground that the victims serve, for fitting the map to them.
function groundOf(harm) {
  const overpowered = (harm?.victims ?? []).filter(victim => victim.lost.length > 0);
  return overpowered.flatMap(({ area: [south, west, northStep, eastStep, runs] }) =>
    runs.flatMap((row, i) => i % 3 ? [] :
      [0, runs[i + 2]].map(along => [south + row * northStep, west + (runs[i + 1] + along) * eastStep])));
}

// Each run is a row, its first column and its length. All go into one path, so that no seam shows between them.
function traceRuns(pen, project, [south, west, northStep, eastStep], runs) {
  pen.beginPath();
  for (let i = 0; i < runs.length; i += 3) {
    const [left, bottom] = project(south + runs[i] * northStep, west + runs[i + 1] * eastStep);
    const [right, top] = project(south + (runs[i] + 1) * northStep, west + (runs[i + 1] + runs[i + 2]) * eastStep);
    pen.rect(left, top, right - left, bottom - top);
  }
}

// Neighbouring areas get different shades, and the ground that is overpowered lies on top of them all.
function drawHarm(pen, project, harm) {
  const pictured = (harm?.victims ?? []).filter(victim => victim.area);
  pictured.forEach((victim, i) => {
    traceRuns(pen, project, victim.area, victim.area[4]);
    pen.fillStyle = SERVED_COLOUR + ["30", "58", "44"][i % 3];
    pen.fill();
  });
  for (const victim of pictured) {
    traceRuns(pen, project, victim.area, victim.lost);
    pen.fillStyle = `${OVERPOWERED_COLOUR}d0`;
    pen.fill();
  }
}

// The victims' ids by the place of their site.
function victimSites(harm) {
  const sites = new Map();
  for (const { id, lat, lon } of (harm?.victims ?? []).filter(victim => victim.lat !== null)) {
    const key = `${lat} ${lon}`;
    sites.set(key, { lat, lon, ids: [...(sites.get(key)?.ids ?? []), id] });
  }
  return [...sites.values()];
}
