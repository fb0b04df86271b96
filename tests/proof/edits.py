#!/usr/bin/env python3
"""edits.py BUILD [--half | NAME...]: makes each edit, builds it, and checks what `prove` says of it.

--half makes every second one, which is what CI has time for.
"""

import json
import os
import shlex
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "scripts"))
from mutation import run_capped  # noqa: E402
from workshop import ROOT, DoesNotCompile, FastWorkshop, Workshop  # noqa: E402


@dataclass(frozen=True)
class Edit:
    """A change to the model or the fast board, and what `prove` must then say of one theorem."""

    name: str
    changes: list[tuple[str, str, str]]
    """A file of spec/, or of fast/ for the theorem fast-board; some text in it, and what replaces that."""
    theorem: str
    status: str
    shows: str = ""
    """Part of the failed clause, the reason or the compiler's error."""
    is_played: bool = False
    """The counterexample is a game of a few legal moves."""
    variant: str = "standard"
    assertion: tuple[str, str] | None = None
    """A user's assertion that is true of the right model, and its status with this edit."""


def before(file: str, text: str, addition: str) -> tuple[str, str, str]:
    """A change that inserts the addition before the text."""
    return file, text, addition + text


BOARD, SPECIAL, HELPERS = "board.cpp", "board_special_moves.cpp", "board_helpers.cpp"
SHUFFLED = "additions/chess960.cpp"
HAS_MOVED = """    if (history.empty()) return false;
    if (hd(history).to_ == piece) return true;
    return TAIL_CALL(has_moved, piece, tl(history));"""
MATE = "if (BM::in_check(new_board.board_state, opposite_c)) return {last_game, win_for(game.turn)};"
NO_JUMP = "rules_.corrects(Correction::pawn_jump) and pieces_between({piece.square, *sq}, board_state)"


def castling_refused_if(condition: str) -> list[tuple[str, str, str]]:
    return [before(SPECIAL, "const auto is_partner", f"if ({condition}) return false;")]


def post_silent_if(file: str, post: str, condition: str) -> list[tuple[str, str, str]]:
    """Makes an implicit definition accept any result where the condition holds."""
    return [(f"implicit/{file}.cpp", f"DEFINE({post}) {{", f"DEFINE({post}) {{ if ({condition}) return true;")]


# Faults that show only with a certain history.
HISTORIES = [
    Edit("en-passant-never-expires",
         [(SPECIAL, "const Move& prev = hd(board.history);", """
           const auto steps = filter(board.history, [&](const Move& m) {
             return m.from.type == PieceType::pawn and m.from.color != piece.color and
                    std::abs(m.from.square.y - m.to_.square.y) == 2 and m.to_.square.y == piece.square.y and
                    std::abs(m.to_.square.x - piece.square.x) == 1 and board.board_state.contains(m.to_);
           });
           if (steps.empty()) return {};
           const Move prev = any_in(steps);""")],
         "en-passant", "refuted", "moves_to", is_played=True),
    Edit("king-returns-from-another-rank",
         [(HELPERS, "to_ == piece)", "to_ == piece and hd(history).from.square.y == piece.square.y)")],
         "castling", "refuted", "has_arrived", is_played=True),
    Edit("no-castling-after-a-knights-move",
         castling_refused_if("exists(board.history, [](const Move& m) { return m.to_.type == PieceType::knight; })"),
         "castling", "refuted", "hindrance", is_played=True),
    Edit("no-castling-after-8-entries", castling_refused_if("len(board.history) > 8"),
         "castling", "refuted", "hindrance", is_played=True),
    Edit("no-moves-from-12-entries",
         [(BOARD, "board.board_state.contains(piece))",
           "board.board_state.contains(piece) and len(board.history) < 12)")],
         "legal-moves", "refuted", "< 12"),
    Edit("has-moved-forgets-after-300-entries",
         [before(HELPERS, "if (history.empty()) return false;", "if (len(history) > 300) return false;")],
         "castling", "refuted", "has_arrived"),
    Edit("has-moved-exactly-once",
         [(HELPERS, HAS_MOVED, "return exists1(history, [&](const Move& m) { return m.to_ == piece; });")],
         "castling", "refuted", "has_arrived",
         assertion=("has_moved(Ke1, history) <=> exists m in set elems history & m.to_ = Ke1", "undecided")),
    Edit("measure-stops-falling",
         [(HELPERS, "return len(history);", "return len(history) > 50 ? Nat{50} : len(history);")],
         "castling", "refuted", "measure"),
    Edit("no-en-passant-after-an-old-promotion",
         [before(SPECIAL, "const Move& prev",
                 "if (exists(tl(board.history), [](const Move& m) { return m.from.type != m.to_.type; })) return {};")],
         "en-passant", "refuted", "moves_to"),
    Edit("last-move-but-one",
         [before(SPECIAL, "const Move& prev",
                 "if (len(board.history) > 1 and hd(tl(board.history)).to_.type == PieceType::queen) return {};")],
         "en-passant", "undecided", "in BM`en_passant, an earlier entry"),
    Edit("length-as-an-int", [before(SPECIAL, "const Move& prev", "if (len(board.history) % 7 == 6) return {};")],
         "en-passant", "undecided", "in BM`en_passant, a length"),
]

# Implicit definitions that are missing or too weak, which must not give `proved`.
POSTCONDITIONS = [
    Edit("audit-deleted", [(BOARD, "AUDIT(FIDE::Under{rules_}.post_possible_moves)", "")],
         "legal-moves", "undecided", "no AUDIT(FIDE::Under{rules_}.post_possible_moves)"),
    Edit("audit-deleted-and-a-move-lost",
         [(BOARD, "AUDIT(FIDE::Under{rules_}.post_possible_moves)", ""),
          before(BOARD, "const auto state_p_moves", "if (piece.type == PieceType::bishop) return {};")],
         "legal-moves", "refuted"),
    Edit("post-is-true", post_silent_if("legal_moves", "post_possible_moves, board, piece, result", "true"),
         "legal-moves", "undecided", "only one result of BM`possible_moves"),
    Edit("post-is-silent-after-40-entries",
         post_silent_if("pawns", "post_en_passant, board, piece, result", "len(board.history) > 40"),
         "en-passant", "undecided", "only one result"),
    Edit("post-allows-a-subset",
         post_silent_if("movement", "post_rook_move_pattern, p, os, result", "(result - open_squares(p, os)).empty()"),
         "patterns", "undecided", "only one result"),
    Edit("post-allows-the-old-board",
         post_silent_if("making_a_move", "post_move, board, mov, result", "result == board"),
         "making-a-move", "undecided", "only one result of BM`move"),
    Edit("post-allows-any-draw",
         post_silent_if("making_a_move", "post_move, game, mov, result",
                        "post_after(game, mov, result.first) and result.second == Outcome::remis"),
         "endings", "undecided", "only one result of GM`move"),
    Edit("no-rooks-move-fits",
         [before("implicit/pawns.cpp", "if (last.from.type != PieceType::pawn or",
                 "if (last.from.type == PieceType::rook) return false;")],
         "en-passant", "undecided", "only one result"),
    Edit("post-asks-the-model",
         [("implicit/pawns.cpp", "ranks_ahead(p, c) == 2", "c.y == p.square.y + 2 * PM::get_pawn_direction(p)")],
         "double-step", "undecided", "calls PM`get_pawn_direction"),
    Edit("fault-outside-the-audits",
         [before("piece.cpp", "switch (p.type) {", "if (p.type == PieceType::queen and card(os) == 1) return {};")],
         "patterns", "refuted"),
]

# Edits that could mean one thing in the ordinary build and another in the prover's.
TWO_BUILDS = [
    Edit("another-in-check",
         [before(BOARD, "/// BM`puts_in_check", """struct Other {
             static constexpr const char* vdm_class = "BM";
             static bool in_check(const BoardState& board_state, Color color) {
               DEFINE(in_check, board_state, color) { return false; }
               AUDIT([](const BoardState& s, Color c, bool r) { return FIDE::post_in_check(s, c, r) or true; });
             }
           };\n"""),
          (BOARD, "return in_check(new_board", "return Other::in_check(new_board")],
         "self-check", "refuted", "checks.empty()",
         assertion=("mov.from = Ne4 => checks_after(state, mov) = {}", "refuted")),
    Edit("parameter-left-out",
         [before(SPECIAL, "/// BM`pawn_move_two", """static constexpr const char* vdm_class = "BM";
           static bool is_taken(const BoardState& board_state, Coordinate square = {1, 1}) {
             DEFINE(is_taken, board_state) { return exists(board_state, square_is(square)); };
           }\n"""),
          (SPECIAL, NO_JUMP,
           "(is_taken(board_state, {piece.square.x, piece.square.y + dir}), is_taken(board_state, *sq))")],
         "double-step", "undecided", "is_taken, the body uses a value that its DEFINE does not list"),
    Edit("remembered-without-the-rules", [(BOARD, "REMEMBERED(rules_)", "REMEMBERED()")],
         "legal-moves", "undecided", "in BM`possible_moves, the body depends on the rules"),
    Edit("other-rules", [(BOARD, "= stateful_possible_moves", "= BM{Rules::original()}.stateful_possible_moves")],
         "legal-moves", "undecided", "the rules are not those"),
    Edit("tail-call-of-another-function", [(HELPERS, "TAIL_CALL(has_moved", "TAIL_CALL(measure_has_moved")],
         "castling", "chess-spec does not compile", "must name that one"),
    Edit("tail-call-of-a-namesake",
         [before(HELPERS, "/// BM`has_moved", "struct Other { static bool has_moved(Piece, const History&); };\n"),
          (HELPERS, "TAIL_CALL(has_moved", "TAIL_CALL(Other::has_moved")],
         "castling", "chess-spec does not compile", "must name that one"),
    Edit("knight-becomes-a-queen",
         [(BOARD, "to_{to_} {", """to_{from.type == PieceType::pawn and to_.type == PieceType::knight
                                       ? Piece{PieceType::queen, to_.square, to_.color} : to_} {""")],
         "promotion", "undecided", "Move refuses, changes"),
    Edit("board-loses-its-queens",
         [(BOARD, "pieces_{pieces}", "pieces_{pieces - filter(pieces, type_is(PieceType::queen))}")],
         "promotion", "undecided", "BoardState refuses, changes"),
]

# Faults in making a move, which a postcondition sees through another.
MOVES = [
    Edit("piece-is-copied", [(BOARD, "(board.board_state - (dead_piece | Set{mov.from})) | Set{mov.to_}",
                              "(board.board_state - dead_piece) | Set{mov.to_}")],
         "making-a-move", "refuted", "at_most_one_piece_leaves"),
]

# Faults in how a game ends.
ENDINGS = [
    Edit("mate-is-a-draw", [("game.cpp", "win_for(game.turn)", "Outcome::remis")], "endings", "refuted", "winner_of"),
    Edit("late-mate-is-a-draw",
         [before("game.cpp", MATE, "if (game.scoresheet.fullmove_number > 60) return {last_game, Outcome::remis};")],
         "endings", "refuted", "winner_of"),
    Edit("draw-outranks-mate",
         [before("game.cpp", MATE, "if (Draws{rules_}.drawn(new_game)) return {last_game, Outcome::remis};")],
         "endings", "refuted", "winner_of"),
    Edit("drawn-game-goes-on", [("game.cpp", " or Draws{rules_}.drawn(game)", "")],
         "endings", "refuted", "plies_after_draw"),
    Edit("draw-is-forgotten", [("game.cpp", "game.scoresheet.plies_after_draw > 0 or ", "")],
         "endings", "refuted", "Outcome::remis"),
    Edit("stalemate-wins", [("game.cpp", "{last_game, Outcome::remis}", "{last_game, win_for(game.turn)}")],
         "endings", "refuted", "winner_of"),
    Edit("black-has-no-moves",
         [before("additions/play.cpp", "return dunion(", "if (game.turn == Color::black) return {};")],
         "endings", "refuted", "legal_moves",
         assertion=("mov.from = ne4 => mov in set legal_moves(game)", "refuted")),
    Edit("can-always-move", [("additions/play.cpp", "color_is(game.turn) and has_move", "color_is(game.turn)")],
         "endings", "refuted", "has_legal_move"),
]

# Faults in the castling of Chess960.
CHESS960 = [
    Edit("shielding-rook-is-ignored",
         [(SHUFFLED, "castled(board_state, castling), castling.king_to", "board_state, castling.king_to")],
         "castling", "refuted", "hindrance == nil", variant="chess960"),
    Edit("king-that-stayed-keeps-its-rights",
         [(SHUFFLED, "not king_has_moved(king.color, history)", "not BM::has_moved(king, history)")],
         "castling", "refuted", "has_right", variant="chess960"),
    Edit("rooks-path-is-not-looked-at", [(SHUFFLED, "square_in(kings_path | rooks_path)", "square_in(kings_path)")],
         "castling", "refuted", "all_differ_in", variant="chess960"),
]

# Edits that leave the model right. They are proved, or the prover says what it cannot follow.
CORRECT = [
    Edit("any-of-over-a-board",
         [(SPECIAL, "exists(board_state, square_is(*sq))",
           "std::ranges::any_of(board_state, [&](Piece p) { return p.square == *sq; })")],
         "double-step", "undecided", "in BM`pawn_move_two, a loop over a set"),
    Edit("words-of-a-set",
         [(SPECIAL, "if (board.history.empty())", "if (Set{piece}.storage().empty() or board.history.empty())")],
         "en-passant", "chess-spec-prover does not compile", "storage"),
    Edit("has-moved-as-a-quantifier",
         [(HELPERS, HAS_MOVED, "return exists(history, [&](const Move& m) { return m.to_ == piece; });")],
         "castling", "proved"),
    Edit("post-with-a-case-for-nothing",
         [before("implicit/pawns.cpp", 'return EXACTLY("FIDE 3.7.2"', "if (result.empty()) return targets.empty();")],
         "double-step", "proved"),
    Edit("post-by-both-inclusions",
         [before("implicit/movement.cpp", 'return EXACTLY("FIDE 3.3"',
                 "return (result - open_squares(p, os)).empty() and (open_squares(p, os) - result).empty();")],
         "patterns", "proved"),
]

FAST_BOARD = [
    Edit("fast-en-passant-ignores-checks", [("targets.hpp", "any(checkers(tried)) ? 0 : bit(to)", "bit(to)")],
         "fast-board", "refuted", "it wrongly visits"),
    Edit("fast-counts-three-promotions", [("moves.hpp", "promotions.size() * count", "3 * count")],
         "fast-board", "refuted", "it gives"),
    Edit("fast-visitor-keeps-count",
         [("moves.hpp", "visit(Move{to - leaps[i].offset(), to});",
           "if (++leaps_seen < 99) visit(Move{to - leaps[i].offset(), to});"),
          before("moves.hpp", "const Word occupied", "int leaps_seen = 0;")],
         "fast-board", "undecided", "assigns to a variable"),
    Edit("fast-perft-stops-early", [("perft.hpp", "depth == 1", "depth == 2")], "fast-board", "refuted", "at depth 2"),
    Edit("fast-rook-shields-in-chess960", [("targets.hpp", "if (any(checkers(tried))) return {};", "")],
         "fast-board", "refuted", "in Chess960"),
    Edit("fast-king-keeps-its-rights", [("after.hpp", "if (type == Type::king) lost |= position.ours();", "")],
         "fast-board", "refuted", "it has castling rights on"),
    Edit("fast-index-out-of-range", [("position.hpp", "| words[5]", "| words[6]")], "fast-board", "refuted"),
    Edit("fast-takes-leaps-off", [("moves.hpp", "+ count(targets.leaping", "- count(targets.leaping")],
         "fast-board", "refuted", "it gives"),
]


def edited_files(edit: Edit) -> dict[str, str]:
    texts: dict[str, str] = {}
    for file, old, new in edit.changes:
        path = f"fast/{file}" if edit in FAST_BOARD else f"spec/{file}"
        text = texts.get(path) or (ROOT / path).read_text()
        if old not in text:
            raise SystemExit(f"{edit.name}: {path} no longer has: {old}")
        texts[path] = text.replace(old, new, 1)
    return texts


def verdict_on(edit: Edit, workshop: Workshop, folder: Path) -> tuple[str, str]:
    """The status, and what goes with it. A counterexample to the model must be one that `eval` shows again."""
    try:
        builder: Workshop | FastWorkshop = FastWorkshop(workshop.build) if edit in FAST_BOARD else workshop
        program = builder.program_with(edited_files(edit), folder)
    except DoesNotCompile as error:
        return f"{error.program} does not compile", str(error)
    variant = ["--variant", edit.variant]
    ran = run_capped([program, "prove", "--jobs", "1", "--format", "json", *variant, edit.theorem], seconds=1200)
    if not ran.output:
        return "no verdict", ran.errors
    if edit.assertion is not None:
        text, status = edit.assertion
        said = run_capped([program, "prove", "--jobs", "1", "--format", "json", "--assert", text], seconds=1200).output
        if json.loads(said)["status"] != status:
            return "wrong about an assertion", said
    verdict = json.loads(ran.output)["theorems"][-1]
    found = verdict["counterexample"]
    if found is None:
        return verdict["status"], verdict["reason"] or ""
    if edit in FAST_BOARD:
        return verdict["status"], f"{found['clause']}, in {found['fen']}"
    position = ["--fen", found["start"], "--moves", " ".join(found["moves"])] if found["start"] else []
    again = run_capped([program, "eval", "--contracts", "audit", *variant, *position, found["call"]], seconds=60)
    shown = f"{found['clause']}, in {shlex.join([*position, found['call']])}"
    if again.status != 1 and again.output != "false\n":
        return "not repeated by eval", shown + again.errors
    return "not played" if edit.is_played and not found["moves"] else verdict["status"], shown


def passes(edit: Edit, workshop: Workshop) -> bool:
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as folder:
        status, said = verdict_on(edit, workshop, Path(folder))
    right = status == edit.status and edit.shows in said
    print(f"{edit.name} ({time.monotonic() - start:.0f} s): {status}: {said[: 200 if right else 3000]}", flush=True)
    if not right:
        print(f"FAILED: {edit.name} should be {edit.status}: {edit.shows}", flush=True)
    return right


def main() -> int:
    every = HISTORIES + POSTCONDITIONS + TWO_BUILDS + MOVES + ENDINGS + CHESS960 + CORRECT + FAST_BOARD
    names = sys.argv[2:]
    edits = every[::2] if names == ["--half"] else [edit for edit in every if edit.name in names or not names]
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        workshop = Workshop(Path(sys.argv[1]).resolve(), Path(folder), pool, with_prover=True)
        results = list(pool.map(lambda edit: passes(edit, workshop), edits))
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return int(not edits or not all(results))


if __name__ == "__main__":
    sys.exit(main())
