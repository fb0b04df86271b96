"use strict";

// A control that sets the direction of text could reach past any isolation, so it is shown instead of obeyed.
// In JSON it is raw or an escape; an escaped backslash is matched only to be passed over.
const controls = /\\\\|\\u(202[a-e]|206[6-9])|[\u202a-\u202e\u2066-\u2069]/g;
const spellOut = (found, code) =>
  found === "\\\\" ? found : `⟨U+${(code ?? found.charCodeAt(0).toString(16)).toUpperCase()}⟩`;
const data = JSON.parse(document.getElementById("data").textContent.replace(controls, spellOut));
const pieceNames = { p: "pawn", n: "knight", b: "bishop", r: "rook", q: "queen", k: "king" };

// Strings become text nodes, so nothing from a game file is ever read as markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(3)) if (child) node.append(child);
  return node;
}
const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

// Text from a game file, which may run from right to left without moving what stands beside it.
const isolated = (text) => html("bdi", {}, text);
