
// The field along one line, against its limit.
function plotOf(level) {
  const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [580, 172, 34, 8, 152];
  const points = level.plot.flatMap((km, i) => i % 2 ? [] : [[km, level.plot[i + 1]]]);
  const [lengthKm, peak] = [points.at(-1)[0] || 1, points.reduce((best, point) => point[1] > best[1] ? point : best)];
  const high = Math.ceil((Math.max(level.field, level.limit) + 4) / 10) * 10, low = Math.floor((Math.min(level.field, level.limit) - 45) / 10) * 10;
  const x = km => LEFT + (WIDTH - LEFT - 10) * km / lengthKm, y = field => TOP + (BOTTOM - TOP) * (high - field) / (high - low);
  const ticks = (from, to, most) => {
    const power = 10 ** Math.floor(Math.log10((to - from) / most)), step = [1, 2, 5, 10].map(size => size * power).find(size => (to - from) / size <= most);
    return Array.from({ length: Math.floor(to / step) - Math.ceil(from / step) + 1 }, (_, i) => +((Math.ceil(from / step) + i) * step).toFixed(6));
  };
  const colour = STATUSES[level.exceeded].colour, isLeft = peak[0] < lengthKm / 2;
  return svg("svg", { class: "plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Field along the line ${level.place}: at most ${fixed(level.field, 1)}, against a limit of ${fixed(level.limit, 1)} dBµV/m` },
    ticks(low, high, 5).map(field => [svg("line", { x1: LEFT, x2: WIDTH - 10, y1: y(field), y2: y(field), stroke: "#e1e6eb" }), svg("text", { x: LEFT - 5, y: y(field) + 4, "text-anchor": "end", fill: "#52606d" }, fixed(field, 0))]),
    ticks(0, lengthKm, 7).map(km => svg("text", { x: x(km), y: HEIGHT - 5, "text-anchor": km ? "middle" : "start", fill: "#52606d" }, km ? `${km}` : "km along it")),
    svg("line", { x1: LEFT, x2: WIDTH - 10, y1: y(level.limit), y2: y(level.limit), stroke: STATUSES[1].colour, "stroke-dasharray": "6 3" }),
    svg("text", { x: isLeft ? WIDTH - 12 : LEFT + 4, y: y(level.limit) + 13, "text-anchor": isLeft ? "end" : "start", fill: STATUSES[1].colour }, `limit ${fixed(level.limit, 1)}`),
    // The inner element cuts off what is below the scale.
    svg("svg", { width: WIDTH, height: BOTTOM },
      svg("polyline", { points: points.map(([km, field]) => `${x(km).toFixed(1)},${y(field).toFixed(1)}`).join(" "), fill: "none", stroke: "#17222e", "stroke-width": 1.3, "stroke-linejoin": "round" })),
    svg("circle", { cx: x(peak[0]), cy: y(peak[1]), r: 3.5, fill: colour }));
}

// The verdict, the advice and the plots of one cell.
const verdictOf = (cell, data) => [headOf(cell, data), fieldsOf(cell), adviceOf(cell.advice.map(text => data.texts[text]))];

const adviceOf = sentences =>
  sentences.length > 0 && [el("h3", {}, "Advice"), el("ul", { class: "advice" }, sentences.map(text => el("li", {}, text)))];

// Which cell it is, its verdict, and its errors.
function headOf(cell, data) {
  const facts = [
    cell.mhz !== null && `${cell.mhz} MHz`, cell.widthMhz !== null && `${cell.widthMhz} MHz wide`, cell.system, cell.erp !== null && `${fixed(cell.erp, 1)} dBW e.r.p.`, cell.height !== null && `${cell.height} m`,
    cell.block && (cell.azimuth === null ? "omnidirectional" : `azimuth ${cell.azimuth}°`), cell.pci && `PCI ${cell.pci}${cell.pciStatus && ` (${cell.pciStatus})`}`,
  ];
  return [
    el("h2", {}, `${cell.id}${cell.site && `, ${cell.site}`}: `, lookText(cell.look), cell.arrangement && ` under ${cell.arrangement}`),
    cell.standing !== null && el("p", {}, [`Verdict: ${STATUSES[cell.status].label}`, cell.grounds].filter(Boolean).join(" · ")),
    el("p", { class: "soft" }, facts.filter(Boolean).join(" · ")),
    messageList(cell.findings.filter(([severity]) => severity === 2).map(([severity, text]) => [severity, data.texts[text]])),
  ];
}

// Its harm, and its field along each line.
function fieldsOf(cell) {
  const levels = cell.block?.levels ?? [];
  const onLackOfPlots = "In a network this large, only the blocks with the least margin have plots and remedies here. "
    + "The page of itufmt shows them for any cell.";
  return [
    victimsOf(cell),
    levels.map(level => [
      el("h3", {}, `Field ${level.place}: ${fixed(level.field, 1)} dBµV/m, `,
        el("span", { class: STATUSES[level.exceeded].name }, `${fixed(Math.max(level.exceeded / 10, Math.abs(level.field - level.limit)), 1)} dB ${level.exceeded ? "over" : "under"} the limit`), ` (clause ${cell.block.clause})`),
      level.plot && plotOf(level)]),
    levels.length > 0 && !levels[0].plot && el("p", { class: "soft" }, onLackOfPlots),
  ];
}

// How the field comes about, and what was assumed.
function groundsOf(cell, data) {
  const levels = cell.block?.levels ?? [];
  const row = (name, unit, value) => [name, unit, ...levels.map(value)];
  return [
    el("div", {}, levels.length > 0 && [el("h3", {}, `Budget of ${cell.id} at the worst points`), table("budget", ["Term", "Unit", ...levels.map(level => `>${level.place}`)], [
      row("Latitude", "°", level => fixed(level.lat, 5)), row("Longitude", "°", level => fixed(level.lon, 5)),
      ...data.budgetRows.map((term, i) => row(term.label, term.unit, (_, n) => fixed(cell.budgets[n]?.[i], term.decimals))),
      row(`Field of the block (${cell.block.members} transmitter${cell.block.members > 1 ? "s" : ""})`, "dBµV/m", level => fixed(level.field, 2)),
      row(`Limit for ${cell.block.widthMhz} MHz`, "dBµV/m", level => fixed(level.limit, 2)),
    ])]),
    el("div", {}, el("h3", {}, "Assumptions and remarks"), messageList([
      ...cell.findings.filter(([severity]) => severity < 2).map(([severity, text]) => [severity, `${severity ? "Warning: " : ""}${data.texts[text]}`]),
      [0, data.arrangements.find(([name]) => name === cell.arrangement)?.[1] ?? data.method], [0, "The field is the highest anywhere on the line, for 50 % of locations."], ...data.findings.filter(([severity]) => severity === 0)])),
  ];
}
