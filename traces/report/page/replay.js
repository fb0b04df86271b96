const main = document.getElementById("main");
const list = html("nav", { class: "card", "aria-label": "Games" });
const view = html("section", { class: "card" });
const byId = (id) => document.getElementById(id);
const refill = (node, ...children) => {
  node.replaceChildren();
  return fill(node, {}, children);
};
let game = 0;
let moves = [];
let step = 0;
let flipped = false;

// Of many buttons only the current one is a stop for Tab. The keys reach the others, and take the focus along.
function markCurrent(buttons, index) {
  const focused = buttons.includes(document.activeElement);
  buttons.forEach((button, i) => {
    button.setAttribute("aria-current", i === index);
    button.tabIndex = i === index ? 0 : -1;
  });
  if (focused) buttons[index].focus({ preventScroll: true });
}

function scrollWithin(box, node) {
  const [inner, outer] = [node.getBoundingClientRect(), box.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.bottom) box.scrollTop += inner.top - outer.top - outer.height / 3;
}

function contractRows(checks = []) {
  const rows = checks.map(([index, times, failed]) =>
    html("tr", { class: failed ? "bad" : "" },
      html("td", {}, html("code", {}, data.contracts[index])),
      html("td", { class: "count" }, times.toLocaleString("en")),
      html("td", { class: "count" }, failed ? "failed" : "held")));
  return rows.length ? html("table", {}, rows) : html("p", { class: "faint" }, "None.");
}

function showStep(wanted) {
  if (!moves.length) return;
  step = wanted ?? step;
  const { label, signs, meanings, comments, fen, last = [], check = [], blamed = [], refused, why, tree } = moves[step];
  const clause = tree?.clause ?? data.games[game].clause;
  refill(byId("board"), drawBoard(fen, { last, check, blamed }, flipped));
  byId("flip").setAttribute("aria-pressed", flipped);
  refill(byId("caption"), isolated(label), signs, refused ? " is not played" : check.length > 0 && ", check");
  refill(byId("meaning"), why ?? meanings.join("; "));
  refill(byId("comment"), comments.map((text) => [isolated(text), " "]));
  refill(byId("fen"), fen);
  refill(byId("clause"), clause && failedClause(clause));
  refill(byId("calls"), tree && treeSection(tree));
  refill(byId("contracts"), contractRows(moves[step].checks));
  markCurrent(moves.map(({ button }) => button), step);
  scrollWithin(byId("moves"), moves[step].button);
}

function endOfLine() {
  let end = step;
  while (moves[end]?.replies.length) end = moves[end].replies[0];
  return end;
}

function nextVariation() {
  const choices = moves[moves[step]?.parent]?.replies ?? [step];
  return choices[(choices.indexOf(step) + 1) % choices.length];
}

const actions = {
  first: () => showStep(0),
  back: () => showStep(moves[step]?.parent),
  next: () => showStep(moves[step]?.replies[0]),
  last: () => showStep(endOfLine()),
  flip: () => {
    flipped = !flipped;
    showStep(step);
  },
};
const keys = {
  home: actions.first, arrowleft: actions.back, arrowright: actions.next, end: actions.last, f: actions.flip,
  v: () => showStep(nextVariation()),
  p: () => showGame(game - 1),
  n: () => showGame(game + 1),
};

function boardAndMoves(movetext, ok) {
  const control = (label) => html("button", { id: label.toLowerCase(), click: actions[label.toLowerCase()] }, label);
  return html("div", { class: "game" },
    html("div", {},
      html("div", { id: "board" }),
      html("div", { class: "controls" }, ["First", "Back", "Next", "Last", "Flip"].map(control)),
      html("div", { "aria-live": "polite" },
        html("p", {}, html("b", { id: "caption" }), " ", html("span", { id: "meaning", class: "faint" })),
        html("p", { id: "comment" }))),
    html("div", {},
      movetext,
      html("div", { id: "clause" }),
      html("p", { class: "faint small" }, html("code", { id: "fen" })),
      html("p", { class: "faint small" },
        "Keys: ← → Home End step along a line, V goes to the move's next variation, F flips the board, P and N change the game."),
      html("details", ok ? { open: "" } : {},
        html("summary", {}, "Contracts checked at this ply"), html("div", { id: "contracts" }))));
}

function folded(title, rows) {
  const cells = rows.map(([name, value]) => html("tr", {}, html("th", {}, isolated(name)), html("td", {}, isolated(value))));
  return rows.length > 0 && html("details", {}, html("summary", {}, `${title} (${rows.length})`), html("table", {}, cells));
}

// Each player's name on its own, so that White's stays on the left.
const players = (title) => title.split(" - ").map((name, i) => [i > 0 && " - ", isolated(name)]);

function showGame(wanted) {
  game = Math.max(0, Math.min(wanted, data.games.length - 1));
  const { title, file, line, status, verdict, notes, tags, warnings } = data.games[game];
  const laidOut = layOut(data.games[game], showStep);
  moves = laidOut.moves;
  refill(view,
    html("h2", { id: "title" }, players(title)),
    html("p", { class: "faint small" }, isolated(file), `, line ${line}`),
    html("p", { id: "verdict" }, html("b", { class: status === "ok" ? "ok" : "bad" }, status + ": "), verdict),
    notes.map((note) => html("p", { class: "faint" }, note)),
    moves.length > 0 && boardAndMoves(laidOut.element, status === "ok"),
    html("div", { id: "calls" }),
    folded("Tags", tags),
    folded("Warnings", warnings));
  markCurrent([...list.children], game);
  scrollWithin(list, list.children[game]);
  showStep(status === "ok" ? 0 : moves.length - 1);
}

byId("summary").textContent = data.summary;
if (data.games.length) {
  fill(list, {}, data.games.map(({ title, status, number }, i) =>
    html("button", { click: () => showGame(i) },
      html("span", {}, players(title)),
      html("span", { class: "small " + (status === "ok" ? "ok" : "bad") }, `${status}, game ${number}`))));
  fill(main, { class: "replay" }, [list, view]);
  showGame(0);
  document.addEventListener("keydown", (event) => {
    const action = keys[event.key.toLowerCase()];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
}
