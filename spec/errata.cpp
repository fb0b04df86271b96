#include "chess_spec/spec/errata.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "chess_spec/spec/rules.hpp"

namespace chess_spec {

std::span<const Erratum> errata() {
  using enum Witness::Question;
  static const std::vector<Erratum> table{
      {.correction = Correction::pawn_jump,
       .name = "pawn-jump",
       .summary = "A pawn's double step may pass over a piece",
       .remedy = "Both squares must be empty",
       .function = "BM`pawn_move_two",
       .article = "FIDE 3.7.2",
       .witnesses = {{last_move, "1. Nf3 a6 2. f4"},
                     {last_move, "1. Nf3 g5 2. a3 g4 3. f4 gxf3"},
                     {last_move, "1. d4 e5 2. Be3 Bc5 3. dxe5 Bxe3 4. fxe3 a6 5. e4"}}},
      {.correction = Correction::en_passant_check,
       .name = "en-passant-check",
       .summary = "The test for check leaves a pawn taken en passant on the board",
       .remedy = "The pawn is removed before the test",
       .function = "BM`puts_in_check",
       .article = "FIDE 3.9.2",
       .witnesses = {{last_move, "1. e4 a5 2. e5 Ra6 3. Ke2 Rb6 4. Kf3 Rb5 5. Kg4 a4 6. Kg5 d5 7. exd6"},
                     {last_move, "1. e4 a6 2. e5 a5 3. Ke2 a4 4. Ke3 a3 5. Ke4 d5+ 6. exd6"},
                     {last_move, "1... g5+", "8/p5p1/8/5P2/7K/5q2/5k2/6r1 b - - 0 1"}}},
      {.correction = Correction::en_passant_own_pawn,
       .name = "en-passant-own-pawn",
       .summary = "A pawn may take a pawn of its own colour en passant",
       .remedy = "The double step must be the opponent's",
       .function = "BM`en_passant",
       .article = "FIDE 3.7.3.1",
       .witnesses = {{moves_of, "1. d4 a6 2. e4", "", "d4"}}},
      {.correction = Correction::castling_attacks,
       .name = "castling-attacks",
       .summary = "Castling ignores attacks by pawns and by pinned pieces",
       .remedy = "The king's path is tested against attacks, not against legal moves",
       .function = "BM`castling_legal",
       .article = "FIDE 3.8.2.2",
       .witnesses = {{last_move, "1. Nf3 d5 2. e4 dxe4 3. Bc4 e3 4. a3 e2 5. O-O"},
                     {last_move, "1. e4 d6 2. c3 Bd7 3. g3 a6 4. Bg2 h6 5. Nf3 Bb5 6. Qa4 h5 7. O-O"}}},
      {.correction = Correction::castling_home_squares,
       .name = "castling-home-squares",
       .summary = "A king or rook that the history does not mention counts as standing at home",
       .remedy = "King and rook must stand on their original squares, here and in BM`castling_legal",
       .function = "BM`castling_possible",
       .article = "FIDE 3.8.2",
       .witnesses = {{moves_of, "", "4k3/8/8/8/8/8/4K3/7R w", "e2"}, {moves_of, "", "4k3/8/8/8/8/8/8/6K1 w", "g1"}}},
      {.correction = Correction::last_move_lost,
       .name = "last-move-lost",
       .summary = "A move that mates or stalemates is dropped from the game",
       .remedy = "The game after the move is returned, and the postcondition requires it",
       .function = "GM`move",
       .article = "FIDE 5.1.1",
       .witnesses = {{last_move, "1. f3 e5 2. g4 Qh4#"}}},
      {.correction = Correction::draw_rules,
       .name = "draw-rules",
       .summary = "Only stalemate draws a game",
       .remedy =
           "So do a dead position, fivefold repetition and seventy-five moves; threefold and fifty moves are claims",
       .function = "GM`move",
       .article = "FIDE 9.6",
       .witnesses = {{last_move,
                      "1. Nf3 Nf6 2. Ng1 Ng8 3. Nf3 Nf6 4. Ng1 Ng8 5. Nf3 Nf6 6. Ng1 Ng8 7. Nf3 Nf6 8. Ng1 Ng8"},
                     {last_move, "1. Kxd2", "4k3/8/8/8/8/8/3p4/4K3 w - - 0 1"}}},
      {.correction = Correction::san_reading,
       .name = "san-reading",
       .summary = "A move is read by deleting letters, so some good ones fail and some bad ones pass",
       .remedy = "The move is parsed as standard algebraic notation",
       .function = "PGN`string_to_move",
       .article = "PGN 8.2.3",
       .witnesses = {{last_move, "1. e4 d5 2. d5"},
                     {last_move, "1. f4 e5 2. fxe5 f6 3. exf6 Kf7 4. fxg7 Kxg7 5. e3 Kf7 6. Be2 a6 7. Nh3 a5 8. O-O+"},
                     {last_move, "1. Qh4e1", "1k6/8/8/8/4Q2Q/8/K7/7Q w - - 0 1"},
                     {last_move, "1. NNQf3"},
                     {last_move, "1. O-O", "4k3/8/8/8/8/8/8/5K1R w - - 0 1"}}},
      {.correction = Correction::movetext_splitting,
       .name = "movetext-splitting",
       .summary = "Movetext is split at single spaces, and whatever starts with a digit is dropped",
       .remedy = "Any white space separates, and only move numbers and results are dropped",
       .function = "PGN`movetext_to_move",
       .article = "PGN 8.2.2",
       .witnesses = {{splitting, "1.e4 e5 2.Nf3"}, {splitting, "1. e4  e5"}, {splitting, "4. 0-0 Nf6"}}},
      {.correction = Correction::san_writing,
       .name = "san-writing",
       .summary = "A move is written as piece and square only, and castling as two moves",
       .remedy = "The log holds one move a ply, in standard algebraic notation",
       .function = "PGN`move_to_pgn_string",
       .article = "PGN 8.2.3",
       .witnesses = {{log, "1. e4 d5 2. exd5 Nf6 3. Bb5+ Nbd7 4. Nf3 a6 5. O-O"}}},
  };
  return table;
}

const Erratum& erratum(Correction correction) { return errata()[static_cast<std::size_t>(correction)]; }

const Erratum* find_erratum(std::string_view name) {
  const auto all = errata();
  const auto found = std::find_if(all.begin(), all.end(), [&](const Erratum& entry) { return entry.name == name; });
  return found == all.end() ? nullptr : &*found;
}

}  // namespace chess_spec
