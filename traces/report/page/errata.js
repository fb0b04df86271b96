// Builds the errata page: a card for each defect, on which each witness can be stepped through under the published and
// the corrected rules at once. It reads the data that errata_page.cpp writes.

/* global data, byId, html, fill, refill, markCurrent, drawBoard */
/* global stepButtons, stepKeys, listenToKeys, readAddress, writeAddress */

let current = null;  // the WitnessView that the keys act on, as long as it can be seen

const rulesDiffer = ({ original, corrected }) => original.text !== corrected.text || original.fen !== corrected.fen;

class WitnessView {
  // The witness opens at its last step, which has the answers. Its `address` is such as "pawn-jump/2".
  constructor(erratum, index) {
    const { question, movetext, fen, isPlayed, steps } = erratum.witnesses[index];
    Object.assign(this, { isPlayed, steps, address: `${erratum.name}/${index + 1}`, flipped: false });
    this.actions = {
      first: () => this.goTo(0),
      back: () => this.goTo(this.step - 1),
      next: () => this.goTo(this.step + 1),
      last: () => this.goTo(steps.length - 1),
      flip: () => {
        this.flipped = !this.flipped;
        this.goTo(this.step);
      },
    };
    this.buttons = steps.map((step, i) =>
      html("button", { class: rulesDiffer(step) ? "marked" : "", click: () => this.goTo(i) }, step.label));
    this.answers = html("div", { class: "answers", "aria-live": "polite" });
    this.element = html("div", { class: "witness", tabindex: -1, focusin: () => this.makeCurrent() },
      html("h3", {}, html("span", { class: "faint" }, `${erratum.name}, ${index + 1} of ${erratum.witnesses.length}: `),
        question, " ", fen && html("span", { class: "faint small" }, "From ", html("code", {}, fen))),
      isPlayed
        ? html("div", { class: "steps" }, html("div", { class: "moves" }, this.buttons), stepButtons(this.actions))
        : html("p", {}, html("code", {}, movetext)),
      this.answers);
    this.showStep(steps.length - 1);
  }

  answerView(heading, className, { text, fen, squares }) {
    return html("div", { class: "answer" },
      html("h4", { class: className }, heading),
      this.isPlayed && drawBoard(fen, { shown: squares }, this.flipped),
      html("p", {}, text));
  }

  // An index that names no step leaves the step as it is.
  showStep(index) {
    if (!this.steps[index]) return;
    this.step = index;
    const { original, corrected } = this.steps[index];
    refill(this.answers,
      this.answerView("As published", "bad", original), this.answerView("Corrected", "ok", corrected));
    markCurrent(this.buttons, index);
    this.element.querySelector("[name=flip]")?.setAttribute("aria-pressed", this.flipped);
  }

  makeCurrent() {
    current?.element.classList.remove("current");
    current = this;
    this.element.classList.add("current");
  }

  goTo(index) {
    this.makeCurrent();
    this.showStep(index);
    writeAddress(`${this.address}/${this.step}`);
  }

  // The focus goes along, so that Enter cannot press a button of a witness that is out of sight.
  bringIntoView() {
    this.element.scrollIntoView();
    this.element.focus({ preventScroll: true });
    this.goTo(this.step);
  }

  // The part of the witness that is in the window, from 0 to 1. One that fills the window counts as whole.
  shareInView() {
    const { top, bottom, height } = this.element.getBoundingClientRect();
    return Math.max(0, Math.min(bottom, innerHeight) - Math.max(top, 0)) / Math.min(height, innerHeight);
  }
}

const witnessesByErratum = data.errata.map((erratum) => erratum.witnesses.map((_, i) => new WitnessView(erratum, i)));
const witnesses = witnessesByErratum.flat();

// The current witness, unless the reader has scrolled on. It is then the first of those that are most in view.
function witnessInView() {
  if (current?.shareInView() > 0.5) return current;
  return witnesses.reduce((best, each) => (each.shareInView() > best.shareInView() ? each : best));
}

function actionForKey(key) {
  const witness = witnessInView();
  const index = witnesses.indexOf(witness);
  // On a page that has just been opened, N goes to the first witness.
  if (key === "n") return () => witnesses[current || scrollY > 0 ? index + 1 : 0]?.bringIntoView();
  if (key === "p") return () => witnesses[index - 1]?.bringIntoView();
  const action = witness.actions[stepKeys[key]];
  return action && (() => {
    action();
    witness.element.scrollIntoView({ block: "nearest" });
  });
}

// The address is a defect's name, to which the browser scrolls by itself, or else such as "pawn-jump/2/5".
function followAddress() {
  const [name, number, step] = readAddress().split("/");
  const witness = witnesses.find(({ address }) => address === `${name}/${number}`);
  witness?.showStep(Number.parseInt(step, 10));
  witness?.bringIntoView();
}

function erratumView({ name, summary, remedy, where, article }, index) {
  return html("section", { class: "card", id: name },
    html("h2", {}, name),
    html("p", { class: "faint" }, html("code", {}, where), ", " + article),
    html("p", {}, html("b", {}, "Defect: "), summary + "."),
    html("p", {}, html("b", {}, "Correction: "), remedy + "."),
    witnessesByErratum[index].map(({ element }) => element));
}

byId("summary").textContent = data.summary;
document.documentElement.classList.add("projected");
fill(byId("main"), { class: "errata" }, [
  html("nav", { "aria-label": "Defects" }, data.errata.map(({ name }) => html("a", { href: "#" + name }, name))),
  html("p", { class: "faint small" },
    "Keys: ← → Home End step through a witness, F flips its boards, P and N go to the previous and the next witness. ",
    "The steps at which the rules differ are marked."),
  data.errata.map(erratumView),
]);
if (witnesses.length > 0) {
  followAddress();
  window.addEventListener("popstate", followAddress);
  listenToKeys(actionForKey);
}
