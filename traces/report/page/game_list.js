// The replay page's list of games, and the filter above it. It reads the data that replay_page.cpp writes.

/* global data, byId, html, fill, isolated, markCurrent, scrollWithin, standingOf, titleOf */
/* exported gameListCard, listedGames, currentFilter, setFilter, markChosenGame, focusChosenGame, noMatchView */

// Has a button for each of data.games, in the same order.
const gameList = html("nav", { "aria-label": "Games" });

// The choices of the menu. A failed game may have findings too.
const kindsOfGame = new Map([
  ["", { label: "All games", fits: () => true }],
  ["failed", { label: "Not ok", fits: (game) => game.status !== "ok" }],
  ["findings", { label: "With findings", fits: (game) => game.findings.length > 0 }],
  ["plain", { label: "Plain", fits: (game) => standingOf(game) === "ok" }],
]);

const statusOf = ({ status, findings }) => (findings.length > 0 ? status + ", with a finding" : status);

// The letters and signs that Unicode does not take apart into a plain letter and an accent.
const plainSpellings = {
  ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h", ı: "i", ə: "e", ß: "ss", æ: "ae", œ: "oe", þ: "th", ς: "σ", "’": "'",
};

// A text as the search compares it: in lower case, and without accents.
function withoutAccents(text) {
  const unmarked = text.normalize("NFKD").toLowerCase().replace(/\p{Mn}/gu, "");
  return unmarked.replace(/\P{ASCII}/gu, (letter) => plainSpellings[letter] ?? letter);
}

function searchableText(game) {
  const tagValues = game.tags.map(([, value]) => value);
  const findings = game.findings.map(({ message }) => message);
  return withoutAccents([game.title, game.result, statusOf(game), tagValues, game.verdict, findings].flat().join(" "));
}

const searchableTexts = data.games.map(searchableText);

// The indices of the games that the filter lets through.
const listedGames = () => data.games.map((_, i) => i).filter((i) => !gameList.children[i].hidden);

const currentFilter = () => ({ search: byId("search").value, show: byId("standing").value });

// "1,700 games were", of those that the page had no room for.
const gamesLeftOut = () => `${data.leftOut.toLocaleString("en")} ${data.leftOut === 1 ? "game was" : "games were"}`;

// Makes the search box, the menu and the list agree with these values.
function setFilter({ search, show }) {
  // Setting the text that is there already could move the caret.
  if (byId("search").value !== search) byId("search").value = search;
  byId("standing").value = kindsOfGame.has(show) ? show : "";
  const { fits } = kindsOfGame.get(byId("standing").value);
  const words = withoutAccents(search).split(/\s+/);
  data.games.forEach((game, i) => {
    gameList.children[i].hidden = !fits(game) || !words.every((word) => searchableTexts[i].includes(word));
  });
  const leftOut = data.leftOut > 0 ? `; ${gamesLeftOut()} left out` : "";
  byId("count").textContent = `${listedGames().length} of ${data.games.length} listed${leftOut}`;
}

function noMatchView() {
  return [
    html("h2", { id: "title" }, "No game on this page matches"),
    data.leftOut > 0 && html("p", {},
      `${gamesLeftOut()} left out of the page, and not searched. Replay fewer games at a time to see them all.`),
  ];
}

function markChosenGame(index) {
  markCurrent([...gameList.children], index);
  scrollWithin(gameList, gameList.children[index]);
}

const focusChosenGame = (index) => gameList.children[index].focus({ preventScroll: true });

// `choose` is called with the index of a game that is clicked, and `filter` with the event that changes the filter.
function gameListCard(choose, filter) {
  const gameButton = (game, index) =>
    html("button", { click: () => choose(index) },
      html("span", {}, titleOf(game)),
      html("span", { class: "small " + standingOf(game) },
        isolated(game.result), ` · ${statusOf(game)} · game ${game.number}`));
  // The address holds the filter, so the browser must not fill in what it remembers.
  return html("div", { class: "card games" },
    html("div", { class: "filter" },
      html("input", {
        id: "search", type: "search", placeholder: "Player, result, ending", "aria-label": "Search",
        autocomplete: "off", input: filter,
      }),
      html("select", { id: "standing", "aria-label": "Show", autocomplete: "off", change: filter },
        [...kindsOfGame].map(([value, { label }]) => html("option", { value }, label))),
      html("span", { id: "count", class: "faint small", "aria-live": "polite" })),
    fill(gameList, {}, data.games.map(gameButton)));
}
