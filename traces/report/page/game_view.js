// Shows one game of the replay page, and steps through its moves. It uses common.js, board.js, movetext.js and tree.js,
// and reads a game as detail/game_data.cpp writes it.

const gameView = html("section", { class: "card" });

// What is on show.
let shownGame = null;
let moves = [];  // the game's moves, as movetext.js links them; moves[0] is the start
let step = 0;  // an index into `moves`
let flipped = false;

// The CSS class of a game: "bad" if it is not ok, "doubted" if it has a finding, and otherwise "ok".
function standingOf({ status, findings }) {
  if (status !== "ok") return "bad";
  return findings.length > 0 ? "doubted" : "ok";
}

// Each player's name is isolated on its own, so that White's stays on the left.
const titleOf = (game) => game.title.map((name, i) => [i > 0 && " - ", isolated(name)]);

function contractTable(checks = []) {
  const rows = checks.map(([index, times, failed]) =>
    html("tr", { class: failed ? "bad" : "" },
      html("td", {}, html("code", {}, data.contracts[index])),
      html("td", { class: "count" }, times.toLocaleString("en")),
      html("td", { class: "count" }, failed ? "failed" : "held")));
  return rows.length > 0 ? html("table", {}, rows) : html("p", { class: "faint" }, "None.");
}

// Each player's time, from the comments on this move and the one before it.
function clocksAfter(move) {
  const timed = [move, moves[move.parent]].filter((each) => each?.clock);
  const moverOf = ({ fen }) => (fen.includes(" b ") ? "White" : "Black");
  return ["White", "Black"].map((side) => timed.filter((each) => moverOf(each) === side)
    .map(({ clock }) => [side, html("bdi", { class: "reading clock" }, clock)]));
}

function captionOf({ label, signs, refused, check }) {
  if (refused) return [isolated(label), signs, " is not played"];
  return [isolated(label), signs, check && ", check"];
}

// Shows the position after the move with this index. If the index is undefined, the step stays as it is.
function showStep(index) {
  if (moves.length === 0) return;
  step = index ?? step;
  const move = moves[step];
  const { last = [], check = [], blamed = [] } = move;
  const clause = move.tree?.clause ?? shownGame.clause;
  refill(byId("board"), drawBoard(move.fen, { last, check, blamed }, flipped));
  byId("flip").setAttribute("aria-pressed", flipped);
  refill(byId("caption"), captionOf(move));
  refill(byId("meaning"), move.why ?? move.meanings.join("; "));
  refill(byId("comment"), move.comments.map((text) => [isolated(text), " "]));
  refill(byId("clocks"), clocksAfter(move));
  refill(byId("fen"), move.fen);
  refill(byId("clause"), clause && failedClause(clause));
  refill(byId("calls"), move.tree && treeSection(move.tree));
  refill(byId("contracts"), contractTable(move.checks));
  markCurrent(moves.map(({ button }) => button), step);
  scrollWithin(byId("moves"), move.button);
}

function endOfLine() {
  let end = step;
  while (moves[end]?.replies.length) end = moves[end].replies[0];
  return end;
}

// The next move that could be played instead of the one on show. After the last comes the first again.
function nextVariation() {
  const choices = moves[moves[step]?.parent]?.replies ?? [step];
  return choices[(choices.indexOf(step) + 1) % choices.length];
}

// What the buttons and the keys do within a game.
const stepActions = {
  first: () => showStep(0),
  back: () => showStep(moves[step]?.parent),
  next: () => showStep(moves[step]?.replies[0]),
  last: () => showStep(endOfLine()),
  variation: () => showStep(nextVariation()),
  flip: () => {
    flipped = !flipped;
    showStep(step);
  },
};

// The frame that showStep() fills in.
function boardAndMoves(movetext, showsContracts) {
  const button = (label) => html("button", { id: label.toLowerCase(), click: stepActions[label.toLowerCase()] }, label);
  return html("div", { class: "game" },
    html("div", {},
      html("div", { id: "board" }),
      html("div", { class: "controls" }, ["First", "Back", "Next", "Last", "Flip"].map(button)),
      html("div", { id: "clocks", class: "small" }),
      html("div", { "aria-live": "polite" },
        html("p", {}, html("b", { id: "caption" }), " ", html("span", { id: "meaning", class: "faint" })),
        html("p", { id: "comment" }))),
    html("div", {},
      movetext,
      html("div", { id: "clause" }),
      html("p", { class: "faint small" }, html("code", { id: "fen" })),
      html("p", { class: "faint small" },
        "Keys: ← → Home End step along a line, V goes to the move's next variation, F flips the board, ",
        "P and N change the game."),
      html("details", showsContracts ? { open: "" } : {},
        html("summary", {}, "Contracts checked at this ply"), html("div", { id: "contracts" }))));
}

// A table of [name, value] rows that is folded away under its title, or nothing if there are no rows.
function foldedTable(title, rows) {
  if (rows.length === 0) return null;
  const row = ([name, value]) => html("tr", {}, html("th", {}, isolated(name)), html("td", {}, isolated(value)));
  return html("details", {}, html("summary", {}, `${title} (${rows.length})`), html("table", {}, rows.map(row)));
}

function findingView([place, text]) {
  return html("p", { class: "finding" }, html("b", { class: "doubted" }, "Finding: "), isolated(text), ` (${place})`);
}

// An ok game opens at its start, and any other at its last move, where it went wrong.
function showGame(game) {
  const isOk = standingOf(game) !== "bad";
  const layout = layOutMovetext(game, showStep);
  shownGame = game;
  moves = layout.moves;
  refill(gameView,
    html("h2", { id: "title" }, titleOf(game)),
    html("p", { class: "faint small" },
      isolated(game.file), `, line ${game.line}. Result: `, html("b", { id: "result" }, isolated(game.result))),
    html("p", { id: "verdict" }, html("b", { class: standingOf(game) }, game.status + ": "), game.verdict),
    game.findings.map(findingView),
    game.notes.map((note) => html("p", { class: "faint" }, note)),
    moves.length > 0 && boardAndMoves(layout.element, isOk),
    html("div", { id: "calls" }),
    foldedTable("Tags", game.tags),
    foldedTable("Notes on form", game.warnings));
  showStep(isOk ? 0 : moves.length - 1);
}
