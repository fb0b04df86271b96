// Draws a chess board as SVG. The shapes of the pieces are in page.html.

/* global svg */
/* exported drawBoard */

const squareSize = 40;
const boardSize = 8 * squareSize;
const fileLetters = "abcdefgh";
const pieceNames = { p: "pawn", n: "knight", b: "bishop", r: "rook", q: "queen", k: "king" };

// The top left corner of a square such as "e4".
function cornerOf(square, flipped) {
  const file = fileLetters.indexOf(square[0]);
  const row = 8 - Number(square[1]);
  return { x: squareSize * (flipped ? 7 - file : file), y: squareSize * (flipped ? 7 - row : row) };
}

// All 64 squares of a FEN, from a8 to h1. A square's `piece` is null if it is empty.
function squaresOf(fen) {
  const placement = fen.split(" ")[0].replace(/\d/g, (count) => ".".repeat(count)).replaceAll("/", "");
  return [...placement].map((letter, i) => {
    const file = i % 8;
    const row = Math.floor(i / 8);
    const kind = letter.toLowerCase();
    return {
      name: fileLetters[file] + (8 - row),
      shade: (file + row) % 2 ? "dark" : "light",
      piece: letter === "." ? null : { kind, color: letter === kind ? "black" : "white" },
    };
  });
}

// A square on the left edge shows its rank, and one on the bottom edge its file.
function drawSquare({ name, shade }, flipped) {
  const { x, y } = cornerOf(name, flipped);
  return [
    svg("rect", { x, y, width: squareSize, height: squareSize, class: shade }),
    x === 0 && svg("text", { x: x + 1, y: y + 8 }, name[1]),
    y === boardSize - squareSize && svg("text", { x: x + 34.5, y: y + 38.5 }, name[0]),
  ];
}

function drawMark(mark, square, flipped) {
  const { x, y } = cornerOf(square, flipped);
  // The other marks have an outline, which must stay inside the square.
  const inset = mark === "last" || mark === "check" ? 0 : 1.5;
  const size = squareSize - 2 * inset;
  return svg("rect", { x: x + inset, y: y + inset, width: size, height: size, class: mark, "data-square": square });
}

// What an annotator has drawn: an arrow, or a ring if it goes nowhere.
function drawAnnotation({ color, from, to }, flipped) {
  const [start, end] = [from, to].map((square) => cornerOf(square, flipped));
  const [cx, cy] = [start.x + squareSize / 2, start.y + squareSize / 2];
  const attributes = { class: "drawn " + color, "data-square": from === to ? from : from + to };
  if (from === to) return svg("circle", { cx, cy, r: squareSize / 2 - 2, ...attributes });
  // The arrow is drawn pointing to the right, and then turned.
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const degrees = Math.atan2(end.y - start.y, end.x - start.x) * 180 / Math.PI;
  const d = `M8 -3H${length - 16}V-9L${length} 0L${length - 16} 9V3H8z`;
  return svg("path", { d, transform: `translate(${cx} ${cy}) rotate(${degrees})`, ...attributes });
}

// `marks` maps a CSS class to the squares that get it. A flipped board is seen from Black's side.
function drawBoard(fen, marks, flipped, drawings = []) {
  const squares = squaresOf(fen);
  const occupied = squares.filter(({ piece }) => piece);
  const spoken = occupied.map(({ name, piece }) => `${piece.color} ${pieceNames[piece.kind]} ${name}`).join(", ");
  return svg("svg", { viewBox: `0 0 ${boardSize} ${boardSize}`, class: "board", role: "img", "aria-label": spoken },
    squares.map((square) => drawSquare(square, flipped)),
    Object.entries(marks).map(([mark, names]) => [...new Set(names)].map((name) => drawMark(mark, name, flipped))),
    occupied.map(({ name, piece }) =>
      svg("use", { href: "#" + piece.kind, ...cornerOf(name, flipped), class: piece.color })),
    drawings.map((drawing) => drawAnnotation(drawing, flipped)));
}
