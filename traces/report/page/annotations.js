// Reads what annotators add to a move: glyphs such as $1, and the commands inside a comment.

/* exported readGlyph, readComment, readDrawings */

// The sign and the meaning of each glyph that has a usual sign (PGN standard 10).
const glyphs = {
  1: ["!", "good move"], 2: ["?", "poor move"], 3: ["!!", "very good move"], 4: ["??", "very poor move"],
  5: ["!?", "speculative move"], 6: ["?!", "questionable move"], 7: ["□", "forced move"], 8: ["□", "only move"],
  10: ["=", "drawish"], 11: ["=", "equal and quiet"], 12: ["=", "equal and active"], 13: ["∞", "unclear"],
  14: ["+=", "White is slightly better"], 15: ["=+", "Black is slightly better"],
  16: ["±", "White is better"], 17: ["∓", "Black is better"],
  18: ["+−", "White is winning"], 19: ["−+", "Black is winning"],
  22: ["⊙", "White is in zugzwang"], 23: ["⊙", "Black is in zugzwang"],
  36: ["↑", "White has the initiative"], 37: ["↑", "Black has the initiative"],
  40: ["→", "White has the attack"], 41: ["→", "Black has the attack"],
  44: ["=∞", "White has compensation"], 45: ["=∞", "Black has compensation"],
  132: ["⇆", "White has counterplay"], 133: ["⇆", "Black has counterplay"],
  138: ["⊕", "White is short of time"], 139: ["⊕", "Black is short of time"], 146: ["N", "novelty"],
};

// A glyph without a usual sign is shown as it was written. Only the signs from ! to ?! stand right after their move.
function readGlyph(nag) {
  const number = Number(nag.slice(1));
  const [sign, meaning] = glyphs[number] ?? [nag, ""];
  const isSuffix = number >= 1 && number <= 6;
  return { sign: isSuffix ? sign : " " + sign, meaning };
}

// Splits a comment into its parts, in order. One is either `prose`, or a `command` with its `value`, as in [%eval 0.2].
function readComment(text) {
  // split() gives a piece of prose, and then the name and the value of the command after it.
  const pieces = text.split(/\[%\s*(\w+)\b([^[\]]*)\]/);
  const parts = [];
  for (let i = 0; i < pieces.length; i += 3) {
    const [prose, command, value] = pieces.slice(i, i + 3).map((piece) => piece.trim());
    if (prose) parts.push({ prose });
    if (command) parts.push({ command, value });
  }
  return parts;
}

// The coloured squares of [%csl Ge4,Rd5], or the arrows of [%cal Ge2e4]. For a square, `from` and `to` are the same.
function readDrawings(value) {
  const colors = { R: "red", Y: "yellow", B: "blue" };
  return [...value.matchAll(/\b([A-Z])([a-h][1-8])([a-h][1-8])?\b/g)]
    .map(([, letter, from, to = from]) => ({ color: colors[letter] ?? "green", from, to }));
}
