#!/usr/bin/env python3
"""Holds python-chess against a file of test vectors. To test another library, rewrite answers().

Usage: python_chess.py VECTORS [legal]    where `legal` is for a file that was made with --en-passant legal
"""

import json
import sys
from collections.abc import Iterator
from typing import Any

import chess

ENDINGS = {
    chess.Termination.CHECKMATE: "checkmate",
    chess.Termination.STALEMATE: "stalemate",
    chess.Termination.INSUFFICIENT_MATERIAL: "dead-position",
    chess.Termination.FIVEFOLD_REPETITION: "fivefold",
    chess.Termination.SEVENTYFIVE_MOVES: "seventy-five-moves",
}


def fen_of(board: chess.Board) -> str:
    fen: str = board.fen(en_passant="legal" if sys.argv[2:] == ["legal"] else "fen")
    return fen


def answers(vector: dict[str, Any]) -> Iterator[tuple[str, object, object]]:
    """Each question, with the library's answer and the right one."""
    board = chess.Board(vector["start"], chess960=vector["variant"] == "chess960")
    for uci in vector["played"]:
        board.push_uci(uci)
    yield "the FEN", fen_of(board), vector["fen"]
    yield "check", board.is_check(), vector["check"]
    outcome = board.outcome()
    yield "the ending", ENDINGS[outcome.termination] if outcome else None, vector["ending"]
    if outcome:
        yield "whether the last move won", outcome.winner == (not board.turn), vector["ending"] == "checkmate"
    yield "threefold", board.is_repetition(3), "threefold" in vector["claims"]
    yield "fifty moves", board.is_fifty_moves(), "fifty-moves" in vector["claims"]
    listed = [move.uci() for move in board.legal_moves]
    right = [entry["uci"] for entry in vector["moves"]]
    for uci in sorted({*listed, *right}):
        yield f"how often {uci} is listed", listed.count(uci), right.count(uci)
    for entry in vector["illegal"]:
        question = f"whether {entry['uci']} is legal ({entry['why']}, FIDE {entry['article']})"
        yield question, board.is_legal(chess.Move.from_uci(entry["uci"])), False
    for entry in vector["moves"]:
        move = board.parse_uci(entry["uci"])
        yield f"the SAN of {move}", board.san(move), entry["san"]
        yield f"the move {entry['san']}", board.parse_san(entry["san"]).uci(), entry["uci"]
        board.push(move)
        yield f"the FEN after {move}", fen_of(board), entry["fen"]
        board.pop()
        yield f"the FEN after taking {move} back", fen_of(board), vector["fen"]


def first_difference(vector: dict[str, Any]) -> str | None:
    try:
        for question, answer, right in answers(vector):
            if answer != right:
                return f"{question}: {answer}, but should be {right}"
    except Exception as error:  # whatever the library throws is a difference too
        return f"throws {error!r}"
    return None


def main() -> int:
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["legal"]):
        sys.exit(__doc__)
    passed = failed = 0
    with open(sys.argv[1], encoding="utf-8") as lines:
        for number, line in enumerate(lines, 1):
            vector = json.loads(line)
            if vector["version"] != 1:
                sys.exit(f"Line {number} has version {vector['version']} of the format, and this reads version 1.")
            if difference := first_difference(vector):
                print(f"line {number}: {', '.join(vector['topics'])}")
                print(f"  {' '.join([vector['start'], *vector['played']])}\n  {difference}")
                failed += 1
            else:
                passed += 1
    print(f"python-chess {chess.__version__}: {passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
