// Lays out the moves, comments and variations of a game, and links its moves into a tree. It uses common.js and
// annotations.js, and reads the `steps` and the `movetext` that detail/game_data.cpp writes.

class MovetextLayout {
  // `choose` is called with the index of a move when its button is clicked.
  constructor(steps, choose) {
    this.choose = choose;
    // A move is a step with its `button`, its annotations, the index of its `parent`, and the indices of the `replies`
    // that follow it: first the reply of its own line, and then those of the variations.
    this.moves = steps.map((step) => ({ ...step, replies: [], comments: [], signs: "", meanings: [] }));
    // The main line and each variation that is open. `lastMove` is the move that an annotation belongs to, and
    // `position` is the index of the move that the line's next move follows.
    this.lines = [{ lastMove: null, position: undefined }];
    // Variations are blocks one after another, not nested, so that depth costs only indentation.
    this.blocks = [];
    this.openBlock = null;
    // Black's move shows its number only where something has come between it and White's.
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
    const text = this.needsNumber ? move.label : move.unnumbered ?? move.label;
    const click = () => this.choose(index);
    move.button = html("button", { class: move.refused ? "bad" : "", tabindex: -1, click }, text);
    this.put(move.button);
    move.parent = this.line.position;
    this.moves[move.parent]?.replies.push(index);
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
    const { prose, clock, evaluation } = readComment(text);
    if (evaluation) this.put(html("bdi", { class: "reading", title: "Evaluation" }, evaluation));
    if (clock) this.put(html("bdi", { class: "reading clock", title: "Time left" }, clock));
    if (clock && this.line.lastMove) this.line.lastMove.clock = clock;
    if (prose) this.addProse(prose);
  }

  addProse(prose) {
    this.put(html("bdi", { class: "comment" }, prose));
    this.line.lastMove?.comments.push(prose);
    this.needsNumber = true;
  }

  // A variation replaces the move before it, so it goes on from that move's parent.
  openVariation() {
    this.lines.push({ lastMove: null, position: this.moves[this.line.position].parent });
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
function layOutMovetext({ steps = [], movetext = [] }, choose) {
  const layout = new MovetextLayout(steps, choose);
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
