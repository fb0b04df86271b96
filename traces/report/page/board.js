// `marks` maps a CSS class to the squares that get it.
function drawBoard(fen, marks, flipped = false) {
  const corner = (square) => {
    const [file, row] = [square.charCodeAt(0) - 97, 8 - Number(square[1])];
    return { x: 40 * (flipped ? 7 - file : file), y: 40 * (flipped ? 7 - row : row) };
  };
  const squares = [];
  const pieces = [];
  const spoken = [];
  const placement = fen.split(" ")[0].replace(/\d/g, (n) => ".".repeat(n)).replaceAll("/", "");
  [...placement].forEach((letter, i) => {
    const [file, row] = [i % 8, Math.floor(i / 8)];
    const square = "abcdefgh"[file] + (8 - row);
    const { x, y } = corner(square);
    squares.push(svg("rect", { x, y, width: 40, height: 40, class: (file + row) % 2 ? "dark" : "light" }));
    if (x === 0) squares.push(svg("text", { x: x + 1, y: y + 8 }, square[1]));
    if (y === 280) squares.push(svg("text", { x: x + 34.5, y: y + 38.5 }, square[0]));
    if (letter === ".") return;
    const kind = letter.toLowerCase();
    const color = letter === kind ? "black" : "white";
    pieces.push(svg("use", { href: "#" + kind, x, y, class: color }));
    spoken.push(`${color} ${pieceNames[kind]} ${square}`);
  });
  const marked = Object.entries(marks).flatMap(([mark, list]) =>
    [...new Set(list)].map((square) => {
      const { x, y } = corner(square);
      const inset = mark === "last" || mark === "check" ? 0 : 1.5;
      const size = 40 - 2 * inset;
      return svg("rect", { x: x + inset, y: y + inset, width: size, height: size, class: mark, "data-square": square });
    }));
  const attributes = { viewBox: "0 0 320 320", class: "board", role: "img", "aria-label": spoken.join(", ") };
  return svg("svg", attributes, squares, marked, pieces);
}
