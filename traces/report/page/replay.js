const main = document.getElementById("main");
const list = html("nav", { class: "card", "aria-label": "Games" });
const view = html("section", { class: "card" });
const byId = (id) => document.getElementById(id);
let game = 0;
let step = 0;

function markCurrent(buttons, index) {
  [...buttons].forEach((button, i) => button.setAttribute("aria-current", i === index));
}

function contractRows(checks) {
  const rows = checks.map(([index, times, failed]) =>
    html("tr", { class: failed ? "bad" : "" },
      html("td", {}, html("code", {}, data.contracts[index])),
      html("td", { class: "count" }, times.toLocaleString("en")),
      html("td", { class: "count" }, failed ? "failed" : "held")));
  return rows.length ? html("table", {}, rows) : html("p", { class: "faint" }, "None.");
}

function showStep(wanted) {
  const steps = data.games[game].steps;
  if (!steps.length) return;
  step = Math.max(0, Math.min(wanted, steps.length - 1));
  const now = steps[step];
  byId("board").replaceChildren(drawBoard(now.fen, { last: now.last, check: now.check, blamed: now.blamed }));
  byId("caption").textContent = now.label + (now.refused ? " is not played" : now.check.length ? ", check" : "");
  byId("fen").textContent = now.fen;
  byId("comment").textContent = now.comment;
  byId("contracts").replaceChildren(contractRows(now.checks));
  const moves = byId("moves");
  markCurrent(moves.children, step);
  moves.scrollTop = moves.children[step].offsetTop - moves.clientHeight / 2;
}

function boardAndMoves(steps) {
  const control = (id, label, target) => html("button", { id, click: () => showStep(target()) }, label);
  const moveButton = ({ label, refused }, i) =>
    html("button", { class: refused ? "bad" : "", click: () => showStep(i) }, label.replace(/^\d+\.\.\. /, i > 1 ? "" : "$&"));
  return html("div", { class: "game" },
    html("div", {},
      html("div", { id: "board" }),
      html("div", { class: "controls" },
        control("first", "First", () => 0), control("back", "Back", () => step - 1),
        control("next", "Next", () => step + 1), control("last", "Last", () => Infinity)),
      html("p", { "aria-live": "polite" }, html("b", { id: "caption" }), " ", html("span", { id: "comment" })),
      html("p", { class: "faint small" }, html("code", { id: "fen" })),
      html("p", { class: "faint small" }, "Keys: ← → Home End step through the main line; P and N change the game.")),
    html("div", {},
      html("div", { id: "moves", class: "moves" }, steps.map(moveButton)),
      html("h3", {}, "Contracts checked at this ply"),
      html("div", { id: "contracts" })));
}

function folded(title, rows) {
  const cells = rows.map(([name, value]) => html("tr", {}, html("th", {}, name), html("td", {}, value)));
  return rows.length > 0 && html("details", {}, html("summary", {}, `${title} (${rows.length})`), html("table", {}, cells));
}

function showGame(wanted) {
  game = Math.max(0, Math.min(wanted, data.games.length - 1));
  const { title, place, status, verdict, notes, steps, tags, warnings } = data.games[game];
  view.replaceChildren();
  fill(view, {}, [
    html("h2", { id: "title" }, title),
    html("p", { class: "faint small" }, place),
    html("p", { id: "verdict" }, html("b", { class: status === "ok" ? "ok" : "bad" }, status + ": "), verdict),
    notes.map((note) => html("p", { class: "faint" }, note)),
    steps.length > 0 && boardAndMoves(steps),
    folded("Tags", tags),
    folded("Warnings", warnings),
  ]);
  markCurrent(list.children, game);
  showStep(status === "ok" ? 0 : Infinity);
}

const keys = {
  ArrowLeft: () => showStep(step - 1),
  ArrowRight: () => showStep(step + 1),
  Home: () => showStep(0),
  End: () => showStep(Infinity),
  p: () => showGame(game - 1),
  n: () => showGame(game + 1),
};

byId("summary").textContent = data.summary;
if (data.games.length) {
  fill(list, {}, data.games.map(({ title, status, number }, i) =>
    html("button", { click: () => showGame(i) },
      html("span", {}, title),
      html("span", { class: "small " + (status === "ok" ? "ok" : "bad") }, `${status}, game ${number}`))));
  fill(main, { class: "replay" }, [list, view]);
  showGame(0);
  document.addEventListener("keydown", (event) => {
    const action = keys[event.key] ?? keys[event.key.toLowerCase()];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
  });
}
