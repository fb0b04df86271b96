function answer(heading, className, { text, fen, squares }, withBoard) {
  return html("div", { class: "answer" },
    html("h3", { class: className }, heading),
    withBoard && drawBoard(fen, { shown: squares }),
    html("p", {}, text));
}

function witness({ question, movetext, fen, original, corrected, withBoard }) {
  return html("div", { class: "witness" },
    fen && html("p", { class: "faint small" }, "From ", html("code", {}, fen)),
    html("p", {}, html("code", {}, movetext)),
    html("p", { class: "faint" }, question),
    html("div", { class: "answers" },
      answer("As published", "bad", original, withBoard),
      answer("Corrected", "ok", corrected, withBoard)));
}

function erratum({ name, summary, remedy, where, article, witnesses }) {
  return html("section", { class: "card", id: name },
    html("h2", {}, name),
    html("p", { class: "faint" }, html("code", {}, where), ", " + article),
    html("p", {}, html("b", {}, "Defect: "), summary + "."),
    html("p", {}, html("b", {}, "Correction: "), remedy + "."),
    witnesses.map(witness));
}

document.getElementById("summary").textContent = data.summary;
fill(document.getElementById("main"), { class: "errata" }, [
  html("nav", { "aria-label": "Defects" }, data.errata.map(({ name }) => html("a", { href: "#" + name }, name))),
  data.errata.map(erratum),
]);
