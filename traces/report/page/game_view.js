// Shows one game of the replay page, and steps through its moves. It reads a game as detail/game_data.cpp writes it.

/* global byId, html, refill, isolated, markCurrent, scrollWithin, drawBoard, stepButtons */
/* global layOutMovetext, treeSection, failedClause, contractTable */
/* exported gameView, standingOf, titleOf, GameOnShow */

const gameView = html("section", { class: "card" });

let flipped = false;  // It stays so from one game to the next.

// The CSS class of a game: "bad" if it is not ok, "doubted" if it has a finding, and otherwise "ok".
function standingOf({ status, findings }) {
  if (status !== "ok") return "bad";
  return findings.length > 0 ? "doubted" : "ok";
}

// Each player's name is isolated on its own, so that White's stays on the left.
const titleOf = (game) => game.title.map((name, i) => [i > 0 && " - ", isolated(name)]);

function captionOf({ label, signs, refused, check }) {
  if (refused) return [isolated(label), signs, " is not played"];
  return [isolated(label), signs, check && ", check"];
}

// The frame that GameOnShow.showStep() fills in.
function boardAndMoves(movetext, actions, showsContracts) {
  return html("div", { class: "game" },
    html("div", {},
      html("div", { id: "board" }),
      stepButtons(actions),
      html("div", { id: "clocks", class: "small" }),
      html("div", { "aria-live": "polite" },
        html("p", {}, html("b", { id: "caption" }), " ", html("span", { id: "meaning", class: "faint" })),
        html("p", { id: "comment" }),
        html("div", { id: "doubts" }),
        html("p", { id: "hint", class: "faint small" }))),
    html("div", {},
      movetext,
      html("div", { id: "clause" }),
      html("p", { class: "faint small" }, html("code", { id: "fen" })),
      html("p", { class: "faint small" },
        "Keys: ← → Home End step along a line, V goes to the move's next variation, Esc leaves a variation, ",
        "F flips the board, P and N change the game, Enter leaves the search box."),
      html("details", showsContracts ? { open: "" } : {},
        html("summary", {}, "Contracts checked at this ply"), html("div", { id: "contracts" }))));
}

// A table of [name, value] rows that is folded away under its title, or nothing if there are no rows.
function foldedTable(title, rows) {
  if (rows.length === 0) return null;
  const row = ([name, value]) => html("tr", {}, html("th", {}, isolated(name)), html("td", {}, isolated(value)));
  return html("details", {}, html("summary", {}, `${title} (${rows.length})`), html("table", {}, rows.map(row)));
}

// Making one puts its game into gameView.
class GameOnShow {
  // `onStep` is called when the reader has gone to another move, with whether that was a jump that Back should undo.
  constructor(game, onStep) {
    this.game = game;
    this.onStep = onStep;
    const layout = layOutMovetext(game, (index) => this.goTo(index));
    this.moves = layout.moves;  // as movetext.js links them; moves[0] is the start
    this.step = undefined;  // an index into `moves`
    // What the buttons and the keys do.
    this.actions = {
      first: () => this.goTo(0),
      back: () => this.goTo(this.move?.parent),
      next: () => this.goTo(this.move?.replies[0]),
      last: () => this.goTo(this.endOfLine(this.step)),
      variation: () => this.goTo(this.nextVariation()),
      leaveVariation: () => this.goTo(this.move?.replaces),
      flip: () => {
        flipped = !flipped;
        if (this.move) this.showBoard();
      },
    };
    // An ok game opens at its start, and any other at its last move, where it went wrong.
    const wentWrongAt = game.clause ? this.endOfLine(0) : this.moves.length - 1;
    this.openingStep = game.status === "ok" ? 0 : wentWrongAt;
    this.showFrame(layout.element);
    this.showStep(this.openingStep);
  }

  get move() {
    return this.moves[this.step];
  }

  endOfLine(from) {
    let end = from;
    while (this.moves[end]?.replies.length) end = this.moves[end].replies[0];
    return end;
  }

  // The next move that could be played instead of the one on show. After the last comes the first again.
  nextVariation() {
    const choices = this.moves[this.move?.parent]?.replies ?? [this.step];
    return choices[(choices.indexOf(this.step) + 1) % choices.length];
  }

  goTo(index, isJump = false) {
    this.showStep(index);
    this.onStep(isJump);
  }

  // A warning's text, which is a button if it leads to a move. One that knows only its line is "near" that move.
  warningView({ step, exact }, ...text) {
    if (step === undefined) return text;
    const click = () => {
      this.goTo(step, true);
      byId("board").scrollIntoView({ block: "nearest" });
    };
    return html("button", { class: "jump", click },
      text, " ", html("span", { class: "link" }, exact ? "at " : "near ", isolated(this.moves[step].label)));
  }

  showFrame(movetext) {
    const { game } = this;
    const findingView = (finding) => html("p", { class: "finding" }, this.warningView(finding,
      html("b", { class: "doubted" }, "Finding: "), isolated(finding.message), ` (line ${finding.line})`));
    refill(gameView,
      html("h2", { id: "title" }, titleOf(game)),
      html("p", { class: "faint small" },
        isolated(game.file), `, line ${game.line}. Result: `, html("b", { id: "result" }, isolated(game.result))),
      html("p", { id: "verdict" }, html("b", { class: standingOf(game) }, game.status + ": "), game.verdict),
      game.findings.map(findingView),
      game.notes.map((note) => html("p", { class: "faint" }, note)),
      this.moves.length > 0
        ? boardAndMoves(movetext, this.actions, game.status === "ok")
        : html("div", { id: "clause" }, game.clause && failedClause(game.clause)),
      html("div", { id: "calls" }),
      foldedTable("Tags", game.tags),
      foldedTable("Notes on form",
        game.warnings.map((note) => [`Line ${note.line}`, this.warningView(note, isolated(note.message))])));
  }

  showBoard() {
    const { fen, last = [], check = [], blamed = [], drawings } = this.move;
    refill(byId("board"), drawBoard(fen, { last, check, blamed }, flipped, drawings));
    gameView.querySelector("[name=flip]").setAttribute("aria-pressed", flipped);
  }

  // Each player's time, from the comments on this move and the one before it. The mover is the side to move before a
  // move, since a refused move leaves the turn where it was.
  clocks() {
    const timed = [this.move, this.moves[this.move.parent]].filter((each) => each?.clock && each.parent !== undefined);
    const moverOf = ({ parent }) => (this.moves[parent].fen.includes(" w ") ? "White" : "Black");
    return ["White", "Black"].map((side) => timed.filter((each) => moverOf(each) === side)
      .map(({ clock }) => [side, html("bdi", { class: "reading clock" }, clock)]));
  }

  // Shows the position after the move with this index, if there is one. The move that is on show already is left as it
  // is, so that its tree stays as the reader has unfolded it.
  showStep(index) {
    if (!this.moves[index] || index === this.step) return;
    this.step = index;
    const { move } = this;
    const clause = move.clause ?? (index === this.openingStep ? this.game.clause : undefined);
    const endsVariation = move.replaces !== undefined && move.replies.length === 0;
    this.showBoard();
    refill(byId("caption"), captionOf(move));
    refill(byId("meaning"), move.why ?? move.meanings.join("; "));
    refill(byId("comment"), move.comments.map((text) => [isolated(text), " "]));
    refill(byId("doubts"),
      move.findings.filter((text) => text !== move.why).map((text) => html("p", { class: "doubted" }, isolated(text))));
    refill(byId("hint"), endsVariation && "The variation ends here. Esc leaves it.");
    refill(byId("clocks"), this.clocks());
    refill(byId("fen"), move.fen);
    refill(byId("clause"), clause && failedClause(clause));
    refill(byId("calls"), move.tree && treeSection(move.tree));
    refill(byId("contracts"), contractTable(move.checks, clause));
    markCurrent(this.moves.map(({ button }) => button), index);
    scrollWithin(byId("moves"), move.button);
  }
}
