// Lays out a game's movetext. Each of the `moves` that come back is a step with its button, its comments, its glyphs,
// and the `replies` that follow it: first that of its own line, then the variations.
function layOut({ steps = [], movetext = [] }, choose) {
  const moves = steps.map((step) => ({ ...step, replies: [], comments: [], signs: "", meanings: [] }));
  // Variations are blocks side by side, not nested, so that depth costs only indentation.
  const blocks = [];
  const latest = [null];
  const reached = [];  // the step that each open line has come to
  let block = null;
  let needsNumber = true;
  const put = (node) => {
    const depth = latest.length - 1;
    if (!block) blocks.push(block = html("div", depth ? { class: "variation", style: `--depth: ${Math.min(depth, 6)}` } : {}));
    block.append(node);
  };
  for (const [kind, value] of movetext) {
    const move = latest.at(-1);
    if (kind === "move") {
      const { label, unnumbered = label, refused } = moves[value];
      const text = needsNumber ? label : unnumbered;
      put(moves[value].button = html("button", { class: refused ? "bad" : "", tabindex: -1, click: () => choose(value) }, text));
      latest[latest.length - 1] = moves[value];
      moves[moves[value].parent = reached.pop()]?.replies.push(value);
      reached.push(value);
    } else if (kind === "nag" && move) {
      const { sign, meaning } = glyph(value);
      move.button.append(sign);
      move.signs += sign;
      if (meaning) move.meanings.push(meaning);
      move.button.title = move.meanings.join("; ");
      continue;
    } else if (kind === "open") {
      latest.push(null);
      reached.push(moves[reached.at(-1)].parent);
      block = null;
      put("(");
    } else if (kind === "close") {
      // After a variation of its own, a variation's bracket needs no new block.
      blocks.at(-1).append(")");
      latest.pop();
      reached.pop();
      block = null;
    } else {
      const { prose, clk, eval: score } = kind === "nag" ? { prose: glyph(value).sign } : readComment(value);
      if (score) put(html("bdi", { class: "reading", title: "Evaluation" }, score));
      if (clk) put(html("bdi", { class: "reading clock", title: "Time left" }, clk));
      if (clk && move) move.clock = clk;
      if (!prose) continue;
      put(html("bdi", { class: "comment" }, prose));
      move?.comments.push(prose);
    }
    needsNumber = kind !== "move" || value === 0;
  }
  const element = html("div", { id: "moves", class: "moves" }, blocks);
  return { moves, element };
}
