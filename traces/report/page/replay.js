// Builds the replay page, and keeps the filter, the chosen game, its move and the address in agreement.

/* global data, byId, fill, refill, stepKeys, listenToKeys, readAddress, writeAddress */
/* global gameView, GameOnShow */
/* global gameListCard, listedGames, currentFilter, setFilter, markChosenGame, focusChosenGame, noMatchView */

let chosenIndex = 0;
let shown = null;  // a GameOnShow, or null if the filter lets no game through
let isTyping = false;  // whether the last thing that the reader did was to type in the search box

// The address names a game by its number in its file. Later games with that number, from other files, are 1.2 and 1.3.
const timesNumbered = new Map();
const gameNames = data.games.map(({ number }) => {
  const times = (timesNumbered.get(number) ?? 0) + 1;
  timesNumbered.set(number, times);
  return times === 1 ? `${number}` : `${number}.${times}`;
});

function recordPlace(isNewPlace) {
  isTyping = false;
  const place = { game: gameNames[chosenIndex], move: shown?.step, ...currentFilter() };
  const given = Object.entries(place).filter(([, value]) => value !== undefined && value !== "");
  writeAddress(new URLSearchParams(given).toString(), isNewPlace);
}

// Shows the game with this index, or the first one listed if the filter hides that. A game on show keeps its place.
function showListedGame(index) {
  const listed = listedGames();
  if (listed.length === 0) {
    shown = null;
    refill(gameView, noMatchView());
    return;
  }
  chosenIndex = listed.includes(index) ? index : listed[0];
  if (shown?.game !== data.games[chosenIndex]) shown = new GameOnShow(data.games[chosenIndex], recordPlace);
  markChosenGame(chosenIndex);
}

function chooseGame(index) {
  if (index === undefined) return;
  showListedGame(index);
  recordPlace(true);
}

// Back undoes a whole search, rather than its last letter.
function filterGames({ target }) {
  const isSearch = target.id === "search";
  setFilter(currentFilter());
  showListedGame(chosenIndex);
  recordPlace(!(isSearch && isTyping));
  isTyping = isSearch;
}

// What the address lacks, or has wrong, is as on opening the page.
function followAddress() {
  const place = new URLSearchParams(readAddress());
  setFilter({ search: place.get("search") ?? "", show: place.get("show") ?? "" });
  const index = gameNames.indexOf(place.get("game"));
  showListedGame(index);
  const step = index === chosenIndex ? Number.parseInt(place.get("move"), 10) : NaN;
  shown?.showStep(shown.moves[step] ? step : shown.openingStep);
  recordPlace(false);
}

const gameKeys = new Map(Object.entries({ ...stepKeys, v: "variation", escape: "leaveVariation" }));

function commandFor(key) {
  if (key === "p") return () => chooseGame(listedGames().filter((i) => i < chosenIndex).at(-1));
  if (key === "n") return () => chooseGame(listedGames().find((i) => i > chosenIndex));
  return shown?.actions[gameKeys.get(key)];
}

// Keys in the search box are typing, but for those that it has no use for. The menu keeps only ↑ and ↓. Any other key
// moves the focus on to the list, so that the next one is a command too.
function actionForKey(key, { target, shiftKey }) {
  if (!target.closest(".filter")) return commandFor(key);
  let action = key === "escape" ? undefined : commandFor(key);
  if (target.id === "search") {
    const stepsOn = key === "arrowright" && !shiftKey && target.selectionStart === target.value.length;
    if (key === "enter" || key === "arrowdown") action = () => {};
    else if (!stepsOn) return undefined;
  }
  if (!action) return undefined;
  return () => {
    if (shown) focusChosenGame(chosenIndex);
    action();
  };
}

byId("summary").textContent = data.summary;
if (data.games.length > 0) {
  fill(byId("main"), { class: "replay" }, [gameListCard(chooseGame, filterGames), gameView]);
  followAddress();
  window.addEventListener("popstate", followAddress);
  listenToKeys(actionForKey);
}
