// Shows why the model refused a move, as the tree of its calls. It reads the `tree` that detail/step_data.cpp writes.

/* global data, html, breakable */
/* exported treeSection */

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
