// Shows why the model refused a move: the tree of its calls, and the clause that failed. It uses common.js, and reads
// the `tree` and the `clause` that detail/game_data.cpp writes.

// Lets a long value break after a comma or a bracket, rather than within a square's name.
const breakable = (text) => text.split(/(?<=[,(])/).flatMap((part) => [part, html("wbr", {})]);

// What stands after a call: its note, or else how many calls are folded into it.
function remarkOn({ note, calls }) {
  if (note) return html("span", { class: "note" }, note.replace("<-", "←"));
  return calls > 0 && html("span", { class: "faint" }, `[${calls.toLocaleString("en")} call${calls > 1 ? "s" : ""}]`);
}

// The lines of a call tree as nested details elements, which are open where the terminal shows the calls below them.
function callTree(rows) {
  const lines = rows.map(([level, text, note, calls, decides, folded]) =>
    ({ level, text, note, calls, decides, folded }));
  const tree = html("div", { id: "tree", class: "tree" });
  const containers = [tree];  // for each level, the element that its next line goes into
  lines.forEach((line, i) => {
    const next = lines[i + 1];
    const hasCallsBelow = next !== undefined && next.level > line.level;
    const call = html(hasCallsBelow ? "summary" : "div", { class: line.decides ? "call decides" : "call" },
      html("span", { class: "text" }, breakable(line.text)), " ", remarkOn(line));
    if (hasCallsBelow) {
      const inner = html("div", { class: "inner" });
      containers[line.level + 1] = inner;
      containers[line.level].append(html("details", next.folded ? {} : { open: "" }, call, inner));
    } else {
      containers[line.level].append(call);
    }
  });
  return tree;
}

function treeSection({ lines, decider, place }) {
  return [
    html("h3", {}, "How the model decides"),
    callTree(lines),
    html("p", { class: "faint small" },
      html("code", {}, decider), " is at ", html("code", {}, place), ". ", data.legend),
  ];
}

function failedClause({ contract, words, source, place, evidence }) {
  return [
    html("p", {}, html("b", { class: "bad" }, html("code", {}, contract), " fails"), words !== source && ": " + words),
    evidence.map((value) => html("p", {}, html("code", {}, breakable(value)))),
    html("p", { class: "small" }, html("code", {}, source), " ", html("span", { class: "faint" }, place)),
  ];
}
