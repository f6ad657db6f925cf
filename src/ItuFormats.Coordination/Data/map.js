
// The map is a canvas, which draws 100,000 sectors where as many elements would freeze the page.
function createMap(data, allCells, choose, [WIDTH, HEIGHT] = [600, 660]) {
  const [SHARPNESS, KM_PER_DEG, MOST_WEDGES, MOST_LABELS] = [2, 111.2, 1500, 60];
  const MOST_VICTIM_LABELS = 15;
  const LABEL = "Map of the sectors and the border. Arrow keys move it; plus and minus zoom. The table holds the same assignments.";
  const canvas = el("canvas", { width: WIDTH * SHARPNESS, height: HEIGHT * SHARPNESS, tabindex: 0, role: "img", "aria-label": LABEL });
  const pen = canvas.getContext("2d");
  const border = data.lines[0].pieces;
  const east = Math.cos(border[0][0] * Math.PI / 180);
  let cells = allCells, chosen = null, view, drag = null, isQueued = false;
  const project = (lat, lon) => [WIDTH / 2 + (lon - view.lon) * east * view.scale, HEIGHT / 2 - (lat - view.lat) * view.scale];

  function fit(points) {
    const range = axis => points.reduce(([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]);
    const [[south, north], [west, eastEdge]] = [range(0), range(1)];
    view = { lat: (south + north) / 2, lon: (west + eastEdge) / 2, scale: 0.8 * Math.min(HEIGHT / (north - south + 0.06), WIDTH / ((eastEdge - west) * east + 0.06)) };
    redraw();
  }

  // The first view leaves out stations far from any level, so that the border fills the map.
  function fitNetwork() {
    const near = allCells.filter(cell => cell.block && cell.margin < 35);
    const shown = near.length ? near : allCells.filter(cell => cell.block);
    fit(shown.length ? shown.flatMap(pointsOf) : border.flatMap(piece => piece.flatMap((lat, i) => i % 2 ? [] : [[lat, piece[i + 1]]])));
  }

  const pointsOf = cell => [...(cell.lat === null ? [] : [[cell.lat, cell.lon]]), ...(cell.block?.levels ?? []).map(level => [level.lat, level.lon])];
  const fitCell = cell => fit([...pointsOf(cell), ...groundOf(cell.harm)]);

  function trace(pieces) {
    pen.beginPath();
    for (const piece of pieces) for (let i = 0; i < piece.length; i += 2) pen[i ? "lineTo" : "moveTo"](...project(piece[i], piece[i + 1]));
  }

  function stroke(colour, width, dashes = []) {
    [pen.strokeStyle, pen.lineWidth] = [colour, width];
    pen.setLineDash(dashes);
    pen.stroke();
    pen.setLineDash([]);
  }

  function label(text, x, y, colour = "#17222e", align = "left", font = "11px") {
    Object.assign(pen, { font: `${font} "Segoe UI", Arial, sans-serif`, textAlign: align, textBaseline: "middle", lineJoin: "round", lineWidth: 3, strokeStyle: "#ffffffd9", fillStyle: colour });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  }

  function drawWedge(cell, x, y) {
    const { colour, mark, isFilled } = cell.look;
    const radius = cell.azimuth === null ? 9 : 26, half = Math.min(cell.beamwidth ?? 65, 120) * Math.PI / 360, turn = ((cell.azimuth ?? 0) - 90) * Math.PI / 180;
    if (cell.block) {
      pen.beginPath();
      if (cell.azimuth === null) pen.arc(x, y, radius, 0, 7);
      else { pen.moveTo(x, y); pen.arc(x, y, radius, turn - half, turn + half); pen.closePath(); }
      pen.fillStyle = isFilled ? colour : "#ffffffb3";
      pen.fill();
      stroke(cell === chosen ? "#17222e" : colour, cell === chosen ? 2.5 : 1.2);
    }
    const reach = cell.block && cell.azimuth !== null ? 17 : 0;
    const font = `${cell.block ? 9 : 13}px Arial, sans-serif`;
    Object.assign(pen, { font, textAlign: "center", textBaseline: "middle", fillStyle: isFilled ? "#fff" : colour });
    pen.fillText(mark, x + reach * Math.cos(turn), y + reach * Math.sin(turn));
  }

  function drawCells() {
    const visible = cells.filter(cell => cell.lat !== null).map(cell => [cell, ...project(cell.lat, cell.lon)]).filter(([, x, y]) => x > -30 && x < WIDTH + 30 && y > -30 && y < HEIGHT + 30);
    // What is left to do is drawn last, and so on top.
    const rank = look => look.isFilled ? 2 : Number(look.mark === "✕");
    for (const look of looksOf(data).filter(Boolean).reverse().sort((a, b) => rank(a) - rank(b))) {
      // Where there are many, one small mark in each few pixels shows as much as all of them.
      const taken = new Set();
      pen.beginPath();
      for (const [cell, x, y] of visible) {
        if (cell.look.number !== look.number) continue;
        if (visible.length <= MOST_WEDGES) drawWedge(cell, x, y);
        else if (taken.size < taken.add((x >> 2) * 1000 + (y >> 2)).size) {
          if (look.isFilled) { pen.moveTo(x, y - 2.5); pen.lineTo(x + 2.2, y + 2); pen.lineTo(x - 2.2, y + 2); }
          else pen.rect(x - 1, y - 1, 2, 2);
        }
      }
      pen.fillStyle = look.colour;
      if (taken.size) pen.fill();
    }
    const sites = new Map(visible.length > MOST_WEDGES ? [] : visible.map(([cell, x, y]) => [cell.site, [x, y]]));
    const placed = [];
    for (const [site, [x, y]] of sites.size <= MOST_LABELS ? sites : []) {
      const below = placed.some(([px, py]) => Math.abs(px - x) < 70 && Math.abs(py - y) < 13) ? 14 : 0;
      placed.push([x, y + below]);
      label(site.slice(0, 30), x - 29, y + below, "#17222e", "right");
    }
  }

  function drawChosen() {
    for (const level of chosen?.block?.levels ?? []) {
      const [x, y] = project(level.lat, level.lon);
      if (chosen.lat !== null) { trace([[chosen.lat, chosen.lon, level.lat, level.lon]]); stroke("#17222e", 1, [2, 2]); }
      pen.beginPath();
      pen.moveTo(x, y - 6); pen.lineTo(x + 6, y); pen.lineTo(x, y + 6); pen.lineTo(x - 6, y); pen.closePath();
      pen.fillStyle = "#ffd23f";
      pen.fill();
      stroke("#17222e", 1.2);
      label(fixed(level.field, 1), x + 9, y + (level === chosen.block.levels[0] ? -9 : 9), level.exceeded ? STATUSES[1].colour : STATUSES[0].colour, "left", "bold 12px");
    }
  }

  function drawVictims() {
    const sites = victimSites(chosen?.harm);
    for (const { lat, lon, ids } of sites) {
      const [x, y] = project(lat, lon);
      pen.beginPath();
      pen.arc(x, y, 3.5, 0, 7);
      pen.fillStyle = SERVED_COLOUR;
      pen.fill();
      stroke("#17222e", 1);
      if (sites.length <= MOST_VICTIM_LABELS) label(ids.join(", ").slice(0, 40), x - 7, y, "#0f4a37", "right");
    }
  }

  function drawScale() {
    const kmPerPixel = KM_PER_DEG * Math.cos(view.lat * Math.PI / 180) / east / view.scale, power = 10 ** Math.floor(Math.log10(130 * kmPerPixel));
    const km = [5, 2, 1].map(step => step * power).find(length => length <= 130 * kmPerPixel), right = 14 + km / kmPerPixel;
    pen.beginPath();
    [[14, HEIGHT - 22], [14, HEIGHT - 16], [right, HEIGHT - 16], [right, HEIGHT - 22]].forEach(point => pen.lineTo(...point));
    stroke("#17222e", 1.5);
    label(km < 1 ? `${Math.round(km * 1000)} m` : `${km} km`, 20, HEIGHT - 27);
    label("N ↑", WIDTH - 12, 18, "#17222e", "right", "bold 13px");
  }

  // The sea counts also where a territory overlaps it, so it is drawn over them.
  function drawAreas() {
    const TINTS = ["#eaf1e6", "#f6efe3", "#f3e9f0", "#f4f3dc"], names = [...new Set(data.territories.map(territory => territory.name))];
    const [right, bottom] = [WIDTH - 70, HEIGHT - 62], spots = new Map();
    let corners = [[70, 62], [right, 62], [70, bottom], [right, bottom], [WIDTH / 2, 30], [WIDTH / 2, HEIGHT - 30], [70, HEIGHT / 2], [right, HEIGHT / 2], [WIDTH / 2, HEIGHT / 2]];
    const isIn = rule => ([x, y]) => pen.isPointInPath(x * SHARPNESS, y * SHARPNESS, rule);
    for (const rings of [...data.seas, ...data.unusedSeas]) { trace(rings); corners = corners.filter(corner => !isIn("nonzero")(corner)); }
    // Third countries are drawn roughly, so their names keep off the two territories.
    const otherSpots = new Map();
    let abroad = corners;
    for (const { rings } of data.territories) { trace(rings); abroad = abroad.filter(corner => !isIn("evenodd")(corner)); }
    for (const { name, rings } of data.others) {
      trace(rings);
      pen.fillStyle = "#f0f0ee";
      pen.fill("evenodd");
      stroke("#cfd3d6", 0.8);
      if (!names.includes(name)) otherSpots.set(name, otherSpots.get(name) ?? abroad.find(isIn("evenodd")));
    }
    pen.fillStyle = "#fff";
    for (const rings of data.unusedSeas) { trace(rings); pen.fill("nonzero"); }
    for (const { name, rings } of data.territories) {
      trace(rings);
      pen.fillStyle = TINTS[names.indexOf(name) && 1 + (names.indexOf(name) - 1) % 3];
      pen.fill("evenodd");
      spots.set(name, spots.get(name) ?? corners.find(isIn("evenodd")));
    }
    pen.fillStyle = "#d5e8f5";
    for (const rings of data.seas) { trace(rings); pen.fill("nonzero"); }
    for (const [name, spot] of spots) if (spot) label(name.toUpperCase(), ...spot, "#66727e", "center", "600 15px");
    for (const [name, spot] of otherSpots) if (spot) label(name, ...spot, "#66727e", "center", "13px");
  }

  function draw() {
    isQueued = false;
    pen.setTransform(SHARPNESS, 0, 0, SHARPNESS, 0, 0);
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    drawAreas();
    drawHarm(pen, project, chosen?.harm);
    for (const { pieces, insideKm } of data.lines) { trace(pieces); stroke(insideKm ? "#52606d" : "#17222e", insideKm ? 1.2 : 1.8, insideKm ? [6, 4] : []); }
    drawCells();
    if (chosen && chosen.lat !== null) drawWedge(chosen, ...project(chosen.lat, chosen.lon));
    drawVictims();
    drawChosen();
    drawScale();
  }

  function redraw() {
    if (!isQueued) requestAnimationFrame(draw);
    isQueued = true;
  }

  function move(right, down, factor = 1) {
    view = { lat: Math.max(-85, Math.min(85, view.lat - down / view.scale)), lon: view.lon + right / east / view.scale, scale: Math.max(5, Math.min(4e5, view.scale * factor)) };
    redraw();
  }

  function pick(x, y) {
    const reach = cell => {
      const [cx, cy] = project(cell.lat, cell.lon), turn = (cell.azimuth - 90) * Math.PI / 180, out = cell.azimuth === null || !cell.block ? 0 : 15;
      return Math.hypot(cx + out * Math.cos(turn) - x, cy + out * Math.sin(turn) - y);
    };
    const nearest = cells.reduce((best, cell) => cell.lat !== null && reach(cell) < (best ? reach(best) : 18) ? cell : best, null);
    if (nearest) choose(nearest);
  }

  const at = event => [event.offsetX * WIDTH / canvas.clientWidth, event.offsetY * WIDTH / canvas.clientWidth];
  fill(canvas, {
    onpointerdown: event => { drag = { last: at(event), moved: 0 }; canvas.setPointerCapture(event.pointerId); },
    onpointermove: event => {
      if (!drag) return;
      const [x, y] = at(event);
      move(drag.last[0] - x, drag.last[1] - y);
      drag = { last: [x, y], moved: drag.moved + Math.hypot(drag.last[0] - x, drag.last[1] - y) };
    },
    onpointerup: event => { if (drag?.moved < 4) pick(...at(event)); drag = null; },
    onwheel: event => { if (document.activeElement === canvas) { event.preventDefault(); move(0, 0, event.deltaY < 0 ? 1.3 : 1 / 1.3); } },
    onkeydown: event => {
      const step = { ArrowLeft: [-60, 0], ArrowRight: [60, 0], ArrowUp: [0, -60], ArrowDown: [0, 60], "+": [0, 0, 1.5], "=": [0, 0, 1.5], "-": [0, 0, 1 / 1.5] }[event.key];
      if (step) { event.preventDefault(); move(...step); }
    },
  }, []);
  const button = (text, name, onclick) => el("button", { type: "button", "aria-label": name, onclick }, text);
  fitNetwork();
  return {
    element: el("figure", {}, canvas,
      el("div", { class: "zoom" }, button("+", "Zoom in", () => move(0, 0, 1.5)), button("−", "Zoom out", () => move(0, 0, 1 / 1.5)),
        button("Network", "Show the network", fitNetwork),
          button("Cell", "Zoom to the chosen cell", () => chosen && pointsOf(chosen).length && fitCell(chosen))),
      el("figcaption", { class: "small" },
        el("p", { class: "legend" }, looksOf(data).map(lookText),
          data.lines.map(line => el("span", {}, `${line.insideKm ? "╌╌" : "━━"} ${line.name}`)),
          data.seas.length > 0 && el("span", {}, el("span", { class: "sea" }, "■"), " sea"), el("span", {}, "◆ worst point, dBµV/m"),
          data.harm && [[SERVED_COLOUR, "served by a victim"], [OVERPOWERED_COLOUR, "overpowered"]]
            .map(([colour, text]) => el("span", {}, el("span", { colour }, "■"), ` ${text}`))),
        el("p", { class: "soft" }, data.attribution && `Map data: ${data.attribution}. `, "The line is not the legal demarcation."))),
    show(shown) { cells = shown; redraw(); },
    choose(cell, mayMove) {
      chosen = cell;
      const [x, y] = cell.lat === null ? [0, 0] : project(cell.lat, cell.lon);
      const isOutside = x < 0 || x > WIDTH || y < 0 || y > HEIGHT;
      if (mayMove && (isOutside || cell.harm?.victims.length > 0)) fitCell(cell);
      redraw();
    },
  };
}
