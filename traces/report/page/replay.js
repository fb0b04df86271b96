// Builds the replay page: the list of games with its filter, the chosen game beside it, and the keys. It uses common.js
// and game_view.js, and reads the data that replay_page.cpp writes.

// Has a button for each of data.games, in the same order.
const gameList = html("nav", { "aria-label": "Games" });
let chosenIndex = 0;

const statusOf = (game) => (standingOf(game) === "doubted" ? "ok, with a finding" : game.status);

// The indices of the games that the filter lets through.
const listedGames = () => data.games.map((_, i) => i).filter((i) => !gameList.children[i].hidden);

// Shows the game with this index. If the index is undefined, the chosen game is shown anew.
function chooseGame(index) {
  chosenIndex = index ?? chosenIndex;
  showGame(data.games[chosenIndex]);
  markCurrent([...gameList.children], chosenIndex);
  scrollWithin(gameList, gameList.children[chosenIndex]);
}

function searchableText(game) {
  const tagValues = game.tags.map(([, value]) => value);
  return [game.title, game.result, statusOf(game), tagValues, game.verdict, game.findings].join(" ").toLowerCase();
}

function filterGames() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const wantedStanding = byId("standing").value;
  data.games.forEach((game, i) => {
    const text = searchableText(game);
    const hasStanding = wantedStanding === "" || wantedStanding === standingOf(game);
    gameList.children[i].hidden = !hasStanding || !words.every((word) => text.includes(word));
  });
  byId("count").textContent = `${listedGames().length} of ${data.games.length} listed`;
  if (gameList.children[chosenIndex].hidden) chooseGame(listedGames()[0]);
}

function gameButton(game, index) {
  return html("button", { click: () => chooseGame(index) },
    html("span", {}, titleOf(game)),
    html("span", { class: "small " + standingOf(game) },
      isolated(game.result), ` · ${statusOf(game)} · game ${game.number}`));
}

function filterControls() {
  const standings = { "": "All games", bad: "Not ok", doubted: "With findings", ok: "Plain" };
  return html("div", { class: "filter" },
    html("input", {
      id: "search", type: "search", placeholder: "Player, result, ending", "aria-label": "Search", input: filterGames,
    }),
    html("select", { id: "standing", "aria-label": "Show", change: filterGames },
      Object.entries(standings).map(([value, label]) => html("option", { value }, label))),
    html("span", { id: "count", class: "faint small", "aria-live": "polite" }));
}

// What each key does, by its name in lower case.
const keyActions = {
  home: stepActions.first,
  arrowleft: stepActions.back,
  arrowright: stepActions.next,
  end: stepActions.last,
  f: stepActions.flip,
  v: stepActions.variation,
  p: () => chooseGame(listedGames().filter((i) => i < chosenIndex).at(-1)),
  n: () => chooseGame(listedGames().find((i) => i > chosenIndex)),
};

byId("summary").textContent = data.summary;
if (data.games.length > 0) {
  const filter = filterControls();
  fill(gameList, {}, data.games.map(gameButton));
  fill(byId("main"), { class: "replay" }, [html("div", { class: "card games" }, filter, gameList), gameView]);
  chooseGame(0);
  document.addEventListener("keydown", (event) => {
    const action = keyActions[event.key.toLowerCase()];
    // Keys with a modifier are the browser's, and those in the filter are typing.
    if (!action || event.altKey || event.ctrlKey || event.metaKey || filter.contains(event.target)) return;
    event.preventDefault();
    action();
  });
}
