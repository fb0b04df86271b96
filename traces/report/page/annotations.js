// The annotation glyphs that have a usual sign (PGN standard 10). Others are shown by their number.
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

function glyph(nag) {
  const number = Number(nag.slice(1));
  const [sign, meaning] = glyphs[number] ?? [nag, ""];
  return { sign: (number >= 1 && number <= 6 ? "" : " ") + sign, meaning };
}

// A comment may hold commands, such as [%clk 0:03:00]. Gives its prose, and the clock and the evaluation if it has them.
function readComment(text) {
  const commands = {};
  const prose = text.replace(/\[%(clk|eval)\s+([^\]]*)\]/g, (_, name, value) => (commands[name] = value.trim()) && "");
  return { prose: prose.trim(), ...commands };
}
