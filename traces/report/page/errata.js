// Builds the errata page: a card for each defect, with the published and the corrected answer to each of its witnesses.
// It uses common.js and board.js, and reads the data that errata_page.cpp writes.

function answerView(heading, className, { text, fen, squares }, withBoard) {
  return html("div", { class: "answer" },
    html("h3", { class: className }, heading),
    withBoard && drawBoard(fen, { shown: squares }),
    html("p", {}, text));
}

function witnessView({ question, movetext, fen, original, corrected, withBoard }) {
  return html("div", { class: "witness" },
    fen && html("p", { class: "faint small" }, "From ", html("code", {}, fen)),
    html("p", {}, html("code", {}, movetext)),
    html("p", { class: "faint" }, question),
    html("div", { class: "answers" },
      answerView("As published", "bad", original, withBoard),
      answerView("Corrected", "ok", corrected, withBoard)));
}

function erratumView({ name, summary, remedy, where, article, witnesses }) {
  return html("section", { class: "card", id: name },
    html("h2", {}, name),
    html("p", { class: "faint" }, html("code", {}, where), ", " + article),
    html("p", {}, html("b", {}, "Defect: "), summary + "."),
    html("p", {}, html("b", {}, "Correction: "), remedy + "."),
    witnesses.map(witnessView));
}

byId("summary").textContent = data.summary;
fill(byId("main"), { class: "errata" }, [
  html("nav", { "aria-label": "Defects" }, data.errata.map(({ name }) => html("a", { href: "#" + name }, name))),
  data.errata.map(erratumView),
]);
