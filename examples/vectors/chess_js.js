#!/usr/bin/env node
// Holds chess.js against a file of test vectors. To test another library, rewrite answers().
//
// Usage: chess_js.js VECTORS
/* eslint-env node */
"use strict";

const { readFileSync } = require("node:fs");
const { Chess } = require("chess.js");

// chess.js writes the en passant square only where the capture is legal. So that field may go, if chess.js drops it.
function asWritten(fen) {
  const fields = fen.split(" ");
  if (fields[3] !== "-" && new Chess(fen).fen().split(" ")[3] === "-") fields[3] = "-";
  return fields.join(" ");
}

// Plays the move, or gives null if the library refuses it.
function play(game, uci) {
  try {
    return game.move({ from: uci.slice(0, 2), to: uci.slice(2, 4), promotion: uci[4] });
  } catch {
    return null;
  }
}

// Each question, with the library's answer and the right one. chess.js has neither the fivefold repetition nor the 75
// moves, and its count of fifty goes on after a mate or a stalemate.
function* answers(vector) {
  const game = new Chess(vector.start);
  for (const uci of vector.played) yield [`whether ${uci} can be played`, play(game, uci) !== null, true];
  const fen = asWritten(vector.fen);
  yield ["the FEN", game.fen(), fen];
  yield ["check", game.isCheck(), vector.check];
  yield ["checkmate", game.isCheckmate(), vector.ending === "checkmate"];
  yield ["stalemate", game.isStalemate(), vector.ending === "stalemate"];
  yield ["too little material", game.isInsufficientMaterial(), vector.ending === "dead-position"];
  yield ["threefold", game.isThreefoldRepetition(), vector.claims.includes("threefold")];
  if (vector.moves.length > 0) yield ["fifty moves", game.isDrawByFiftyMoves(), vector.claims.includes("fifty-moves")];
  const listed = game.moves({ verbose: true }).map((move) => move.lan);
  const right = vector.moves.map((entry) => entry.uci);
  const count = (list, uci) => list.filter((other) => other === uci).length;
  for (const uci of [...listed, ...right]) yield [`how often ${uci} is listed`, count(listed, uci), count(right, uci)];
  for (const { uci, why, article } of vector.illegal) {
    yield [`whether ${uci} is legal (${why}, FIDE ${article})`, play(game, uci) !== null, false];
  }
  for (const entry of vector.moves) {
    yield [`the SAN of ${entry.uci}`, play(game, entry.uci)?.san, entry.san];
    yield [`the FEN after ${entry.uci}`, game.fen(), asWritten(entry.fen)];
    game.undo();
    yield [`the move ${entry.san}`, game.move(entry.san).lan, entry.uci];
    game.undo();
    yield [`the FEN after taking ${entry.uci} back`, game.fen(), fen];
  }
}

function firstDifference(vector) {
  try {
    for (const [question, answer, right] of answers(vector)) {
      if (answer !== right) return `${question}: ${answer}, but should be ${right}`;
    }
  } catch (error) {
    return `throws ${error}`;
  }
  return null;
}

if (process.argv.length !== 3) {
  console.error("Usage: chess_js.js VECTORS");
  process.exit(2);
}
let [passed, failed, skipped] = [0, 0, 0];
for (const [index, line] of readFileSync(process.argv[2], "utf8").trimEnd().split("\n").entries()) {
  const vector = JSON.parse(line);
  if (vector.version !== 1) throw new Error(`line ${index + 1} has version ${vector.version} of the format, not 1`);
  if (vector.variant !== "standard") {
    skipped++;
    continue;
  }
  const difference = firstDifference(vector);
  if (difference) {
    console.log(`line ${index + 1}: ${vector.topics.join(", ")}`);
    console.log(`  ${[vector.start, ...vector.played].join(" ")}\n  ${difference}`);
    failed++;
  } else {
    passed++;
  }
}
console.log(`chess.js: ${passed} passed, ${failed} failed, ${skipped} skipped since it has no Chess960`);
console.log("It was not asked about the fivefold repetition or the 75 moves.");
process.exitCode = passed > 0 && failed === 0 ? 0 : 1;
