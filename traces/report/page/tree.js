// A long value may break after its commas rather than within a square's name.
const breakable = (text) => text.split(/(?<=[,(])/).flatMap((part) => [part, html("wbr", {})]);

// The lines of a call tree as nested <details>, open where the terminal shows what is below them.
function callTree(lines) {
  const tree = html("div", { id: "tree", class: "tree" });
  const callers = [tree];
  lines.forEach(([level, text, note, calls, decides], i) => {
    const [nextLevel, , , , , nextFolded] = lines[i + 1] ?? [0];
    const unfolds = nextLevel > level;
    const line = html(unfolds ? "summary" : "div", { class: decides ? "call decides" : "call" },
      html("span", { class: "text" }, breakable(text)), " ",
      note ? html("span", { class: "note" }, note.replace("<-", "←"))
        : calls > 0 && html("span", { class: "faint" }, `[${calls.toLocaleString("en")} call${calls > 1 ? "s" : ""}]`));
    if (!unfolds) return callers[level].append(line);
    callers[level + 1] = html("div", { class: "inner" });
    callers[level].append(html("details", nextFolded ? {} : { open: "" }, line, callers[level + 1]));
  });
  return tree;
}

function treeSection({ lines, decider, place }) {
  return [
    html("h3", {}, "How the model decides"),
    callTree(lines),
    html("p", { class: "faint small" }, html("code", {}, decider), " is at ", html("code", {}, place), ". ", data.legend),
  ];
}

function failedClause({ contract, words, source, place, evidence }) {
  return [
    html("p", {}, html("b", { class: "bad" }, html("code", {}, contract), " fails"), words !== source && ": " + words),
    evidence.map((value) => html("p", {}, html("code", {}, breakable(value)))),
    html("p", { class: "small" }, html("code", {}, source), " ", html("span", { class: "faint" }, place)),
  ];
}
