// What every script of a page uses: the page's data, and ways to make elements. The scripts of a page are joined into
// one, with this file first, so they share their top-level names. Each lists those that it takes as `global`, and those
// that it gives as `exported`.

/* exported byId, data, fill, refill, html, svg, isolated, breakable, markCurrent, scrollWithin */

"use strict";

// A character that sets the direction of text could reorder what stands around it, so it is shown instead of obeyed.
// In JSON such a character is raw or an escape. An escaped backslash is matched only so that it is passed over.
function spellOutDirectionControls(json) {
  const controls = /\\\\|\\u(202[a-e]|206[6-9])|[\u202a-\u202e\u2066-\u2069]/g;
  return json.replace(controls, (found, escapedCode) => {
    if (found === "\\\\") return found;
    const code = escapedCode ?? found.charCodeAt(0).toString(16);
    return `⟨U+${code.toUpperCase()}⟩`;
  });
}

const byId = (id) => document.getElementById(id);

// The JSON that the program has put into the page.
const data = JSON.parse(spellOutDirectionControls(byId("data").textContent));

// Gives a node attributes and children. An attribute whose value is a function listens to the event of that name.
// Children may be nested in arrays, and those that are false or empty are left out. Strings become text nodes, so
// nothing from a game file is ever read as markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child) node.append(child);
  }
  return node;
}

// Replaces the children of a node.
function refill(node, ...children) {
  node.replaceChildren();
  return fill(node, {}, children);
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

// Wraps text from a game file, so that it may run from right to left without moving what stands beside it.
const isolated = (text) => html("bdi", {}, text);

// Lets a long value break after a comma or a bracket, rather than within a square's name.
const breakable = (text) => text.split(/(?<=[,(])/).flatMap((part) => [part, html("wbr", {})]);

// Marks one of many buttons as the current one, which alone is a stop for Tab. If one had the focus, it gets it.
function markCurrent(buttons, index) {
  const hadFocus = buttons.includes(document.activeElement);
  buttons.forEach((button, i) => {
    button.setAttribute("aria-current", i === index);
    button.tabIndex = i === index ? 0 : -1;
  });
  if (hadFocus) buttons[index].focus({ preventScroll: true });
}

// Scrolls a box, but not the page, until a node in it can be seen.
function scrollWithin(box, node) {
  const inner = node.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) box.scrollTop += inner.top - outer.top - outer.height / 3;
}
