#pragma once

#include <array>
#include <string>
#include <vector>

#include "chess_spec/crosscheck/original/question.hpp"
#include "chess_spec/properties/generators/detail/dice.hpp"
#include "chess_spec/spec/game.hpp"

namespace chess_spec::crosscheck {

/// Draws arguments for the model's functions: mostly valid ones from random games, and some that break a
/// precondition or a type's invariant.
class ArgumentSource {
 public:
  explicit ArgumentSource(std::uint64_t seed);

  Question draw(const std::string& function);

 private:
  /// A position, and the move that was played there.
  struct Scene {
    Game game;
    Move move;
  };
  enum Feature : std::uint8_t {
    castling,
    hindered,
    king_step,
    en_passant,
    double_step,
    promotion,
    mate,
    stalemate,
    other,
    feature_count
  };

  static std::vector<Scene> hindered_castlings();
  static Feature feature_of(const Move& mov, const Game& after);
  Scene scene(std::initializer_list<Feature> features = {castling, king_step, en_passant, double_step, promotion, mate,
                                                         other});
  Question draw_pm(const std::string& function);
  Question draw_bm(const std::string& function);
  Question draw_bm_helper(const std::string& function);
  Question draw_pgn(const std::string& function);

  Coordinate coordinate();
  Piece piece(const Scene& from);
  Move move(const Scene& from);
  Set<Piece> pieces(const Scene& from);
  std::string board(const Scene& from);
  std::string game(const Scene& from);
  std::string move_text(const Scene& from);
  std::string text(std::string_view alphabet, int longest);

  properties::detail::Dice dice_;
  std::array<std::vector<Scene>, feature_count> scenes_;
};

}  // namespace chess_spec::crosscheck
