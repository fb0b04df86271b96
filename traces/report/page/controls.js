// How the reader moves about either page: the buttons and the keys that step through moves, and the page's address.

/* global html */
/* exported stepButtons, stepKeys, listenToKeys, readAddress, writeAddress */

// `actions` has a function for each of first, back, next, last and flip.
function stepButtons(actions) {
  const button = (label) => html("button", { name: label.toLowerCase(), click: actions[label.toLowerCase()] }, label);
  return html("div", { class: "controls" }, ["First", "Back", "Next", "Last", "Flip"].map(button));
}

// The name of the action that each key stands for, by the key's name in lower case.
const stepKeys = { home: "first", arrowleft: "back", arrowright: "next", end: "last", f: "flip" };

// `actionFor` gives the function that a key runs, if there is one, from the key's name in lower case and the event.
function listenToKeys(actionFor) {
  document.addEventListener("keydown", (event) => {
    // Keys with a modifier are the browser's.
    if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    const action = actionFor(event.key?.toLowerCase(), event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}

let addressRetry;

// The part of the address after the #. Whatever was still to be written there is forgotten.
function readAddress() {
  clearTimeout(addressRetry);
  return location.hash.slice(1);
}

// Sets the part of the address after the #. If `isNewPlace`, Back leads to the address that it replaces.
function writeAddress(fragment, isNewPlace = false) {
  if (readAddress() === fragment) return;
  try {
    history[isNewPlace ? "pushState" : "replaceState"](null, "", "#" + fragment);
  } catch {
    // It is tried again below.
  }
  // Browsers allow only so many changes in a few seconds, which a key that is held down can exceed.
  if (readAddress() !== fragment) addressRetry = setTimeout(() => writeAddress(fragment, isNewPlace), 1000);
}
