// Lays out the moves, comments and variations of a game, and links its moves into a tree. It reads the `steps`, the
// `movetext` and the `findings` that detail/game_data.cpp writes.

/* global html, readGlyph, readComment, readDrawings */
/* exported layOutMovetext */

// How the value of a comment's command is shown among the moves.
const readings = new Map([
  ["eval", { class: "reading", title: "Evaluation" }],
  ["clk", { class: "reading clock", title: "Time left" }],
  ["emt", { class: "reading spent", title: "Time spent on the move" }],
]);

class MovetextLayout {
  // `choose` is called with the index of a move when its button is clicked.
  constructor(steps, findings, choose) {
    this.choose = choose;
    // A move is a step with its `button`, its annotations, the index of its `parent`, and the indices of the `replies`
    // that follow it: first the reply of its own line, and then those of the variations. In a variation, `replaces`
    // is the move that the variation is played instead of.
    this.moves = steps.map((step) =>
      ({ ...step, replies: [], comments: [], signs: "", meanings: [], drawings: [], findings: [] }));
    for (const { step, message } of findings) this.moves[step]?.findings.push(message);
    // The main line and each variation that is open. `lastMove` is the move that an annotation belongs to, and
    // `position` is the index of the move that the line's next move follows.
    this.lines = [{ lastMove: null, position: undefined }];
    // Variations are blocks one after another, not nested, so that depth costs only indentation.
    this.blocks = [];
    this.openBlock = null;
    // Black's move shows its number only where something has come between it and White's, or where it is at fault.
    this.needsNumber = true;
  }

  get line() {
    return this.lines.at(-1);
  }

  put(node) {
    if (!this.openBlock) {
      const deepestIndent = 6;
      const depth = Math.min(this.lines.length - 1, deepestIndent);
      this.openBlock = html("div", depth > 0 ? { class: "variation", style: `--depth: ${depth}` } : {});
      this.blocks.push(this.openBlock);
    }
    this.openBlock.append(node);
  }

  addMove(index) {
    const move = this.moves[index];
    const hasFinding = move.findings.length > 0;
    const text = this.needsNumber || hasFinding || move.refused ? move.label : move.unnumbered ?? move.label;
    const click = () => this.choose(index);
    move.button = html("button", { tabindex: -1, click }, text);
    move.button.classList.toggle("bad", move.refused === true);
    move.button.classList.toggle("marked", hasFinding);
    this.put(move.button);
    move.parent = this.line.position;
    this.moves[move.parent]?.replies.push(index);
    move.replaces = this.line.replaces;
    this.line.lastMove = move;
    this.line.position = index;
    const isStart = index === 0;
    this.needsNumber = isStart;
  }

  // A glyph that follows no move is shown as a comment.
  addGlyph(nag) {
    const { sign, meaning } = readGlyph(nag);
    const move = this.line.lastMove;
    if (!move) {
      this.addProse(sign);
      return;
    }
    move.button.append(sign);
    move.signs += sign;
    if (meaning) move.meanings.push(meaning);
    move.button.title = move.meanings.join("; ");
  }

  addComment(text) {
    let owner = this.line.lastMove;
    // The comment after a refused move of a variation holds the rest of that variation, with the later moves' commands.
    const holdsLaterMoves = owner?.refused && this.lines.length > 1;
    for (const { prose, command, value } of readComment(text)) {
      if (command) {
        this.addCommand(command, value, owner);
      } else {
        this.addProse(prose);
        if (holdsLaterMoves && /[^$\d\s]/.test(prose)) owner = null;
      }
    }
  }

  // `move` is null if the command belongs to none. A command that the page cannot use is shown by its name alone.
  addCommand(command, value, move) {
    const drawings = command === "csl" || command === "cal" ? readDrawings(value) : [];
    if (move && drawings.length > 0) {
      move.drawings = move.drawings.concat(drawings);
    } else if (readings.has(command) && value) {
      this.put(html("bdi", readings.get(command), value));
      if (move && command === "clk") move.clock = value;
    } else {
      this.put(html("bdi", { class: "reading", title: value }, command));
    }
  }

  addProse(prose) {
    this.put(html("bdi", { class: "comment" }, prose));
    this.line.lastMove?.comments.push(prose);
    this.needsNumber = true;
  }

  // A variation replaces the move before it, so it goes on from that move's parent.
  openVariation() {
    const replaces = this.line.position;
    this.lines.push({ lastMove: null, position: this.moves[replaces]?.parent, replaces });
    this.openBlock = null;
    this.put("(");
    this.needsNumber = true;
  }

  // The bracket joins the last block, even if that is one of an inner variation.
  closeVariation() {
    this.blocks.at(-1).append(")");
    this.lines.pop();
    this.openBlock = null;
    this.needsNumber = true;
  }
}

// Gives the `element` that shows a game's movetext, and its `moves` as MovetextLayout describes them.
function layOutMovetext({ steps, movetext, findings }, choose) {
  const layout = new MovetextLayout(steps, findings, choose);
  const handlers = {
    move: (index) => layout.addMove(index),
    nag: (nag) => layout.addGlyph(nag),
    comment: (text) => layout.addComment(text),
    open: () => layout.openVariation(),
    close: () => layout.closeVariation(),
  };
  for (const [kind, value] of movetext) handlers[kind](value);
  return { moves: layout.moves, element: html("div", { id: "moves", class: "moves" }, layout.blocks) };
}
