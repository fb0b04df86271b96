#include "chess_spec/crosscheck/original/arguments.hpp"

#include <fmt/core.h>

#include "chess_spec/properties/generators/detail/draw.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/san.hpp"
#include "chess_spec/traces/notation/names.hpp"

namespace chess_spec::crosscheck {
namespace {

using chess_spec::detail::Stored;

/// A value that is already in VDM notation, since the C++ type would refuse it.
struct Written {
  std::string text;
  friend std::string to_vdm(const Written& value) { return value.text; }
};

bool mentions(const std::string& function, std::string_view word) { return function.find(word) != std::string::npos; }

}  // namespace

ArgumentSource::ArgumentSource(std::uint64_t seed) : dice_{properties::detail::random_for(seed, 0)} {
  scenes_.at(hindered) = hindered_castlings();
  const auto lacks_some = [&] {
    return std::any_of(scenes_.begin(), scenes_.end(), [](const auto& scenes) { return scenes.size() < 40; });
  };
  for (int games = 0; games < 5000 and lacks_some(); ++games) {
    const properties::RandomGame game = properties::detail::draw_game(dice_, Rules::original());
    // VDMJ's time grows with the cube of the pieces, so full boards are kept few.
    if (game.start == nil and not dice_.one_in(8)) continue;
    const auto positions = properties::positions_of(Rules::original(), game);
    for (std::size_t i = 0; i < game.moves.size() and i < positions.size() and i < 24; ++i) {
      const Feature feature = i + 1 < positions.size() ? feature_of(game.moves[i], positions[i + 1]) : en_passant;
      scenes_.at(feature).push_back({positions[i], game.moves[i]});
    }
  }
}

/// Each castling, with one square of the rank attacked or occupied. Games seldom show one such cause alone.
std::vector<ArgumentSource::Scene> ArgumentSource::hindered_castlings() {
  std::vector<Scene> scenes;
  for (const Color color : PM::colors()) {
    const Color foe = PM::opposite_color(color);
    const int y = Laws::home_rank(color);
    const Piece king{PieceType::king, {5, y}, color};
    const Set bare{king, Piece{PieceType::rook, {1, y}, color}, Piece{PieceType::rook, {8, y}, color},
                   Piece{PieceType::king, {5, Laws::home_rank(foe)}, foe}};
    const auto attackers = image(range(1, 8), [&](int x) { return Piece{PieceType::rook, {x, 4}, foe}; });
    const auto blockers = image(Set{2, 3, 4, 6, 7}, [&](int x) { return Piece{PieceType::knight, {x, y}, color}; });
    for (const Piece hindrance : attackers | blockers) {
      for (const int x : {3, 7})
        scenes.push_back({Game{Board{bare | Set{hindrance}, {}}, color}, BM::piece_coord_to_move(king, {x, y})});
    }
  }
  return scenes;
}

ArgumentSource::Feature ArgumentSource::feature_of(const Move& mov, const Game& after) {
  const int files = std::abs(mov.to_.square.x - mov.from.square.x);
  if (not Laws::one_king_a_side(after.board.board_state)) return other;
  try {
    if (not Play{Rules::original()}.can_move(after))
      return BM::in_check(after.board.board_state, after.turn) ? mate : stalemate;
  } catch (const contracts::Violation&) { return mate; }
  if (mov.from.type == PieceType::king)
    return files > 1 ? castling : after.scoresheet.halfmove_clock < 3 ? king_step : other;
  if (mov.from.type != PieceType::pawn) return other;
  if (mov.to_.type != PieceType::pawn) return promotion;
  return files == 1 and (mov.to_.square.y == 3 or mov.to_.square.y == 6) ? en_passant : double_step;
}

ArgumentSource::Scene ArgumentSource::scene(std::initializer_list<Feature> features) {
  const auto& scenes = scenes_.at(dice_.one_in(10) ? other : dice_.among(features));
  return scenes.at(dice_.below(std::max<std::size_t>(scenes.size(), 1)));
}

Coordinate ArgumentSource::coordinate() {
  return dice_.one_in(25) ? Coordinate{Stored{}, dice_.between(8, 9), 9} : dice_.square();
}

Piece ArgumentSource::piece(const Scene& from) {
  if (dice_.one_in(12)) return {from.move.from.type, dice_.square(), from.move.from.color};
  return dice_.one_in(6) ? dice_.from(from.game.board.board_state) : from.move.from;
}

Move ArgumentSource::move(const Scene& from) {
  const Move& played = from.move;
  switch (dice_.below(24)) {
    case 0:
      return {Stored{}, played.from,
              dice_.one_in(2) ? played.from
                              : Piece{played.to_.type, played.to_.square, PM::opposite_color(played.to_.color)}};
    case 1: return {played.to_, played.from};
    case 2:
    case 3:
    case 4:
    case 5: return properties::detail::draw_near_move(dice_, from.game);
    default: return played;
  }
}

Set<Piece> ArgumentSource::pieces(const Scene& from) {
  const Set<Piece>& all = from.game.board.board_state;
  switch (dice_.below(30)) {
    case 0: return all | Set{Piece{dice_.type(), dice_.from(all).square, dice_.color()}};
    case 1: return all - filter(all, type_is(PieceType::king) and color_is(dice_.color()));
    case 2: return all | Set{Piece{PieceType::king, dice_.square(), dice_.color()}};
    default: return all;
  }
}

std::string ArgumentSource::board(const Scene& from) {
  const History history = dice_.one_in(12) ? History{} : from.game.board.history;
  return contracts::show_record("Board", pieces(from), history);
}

std::string ArgumentSource::game(const Scene& from) {
  return contracts::show_record("Game", Written{board(from)}, from.game.turn);
}

std::string ArgumentSource::text(std::string_view alphabet, int longest) {
  std::string drawn;
  for (int length = dice_.between(0, longest); length > 0; --length) drawn += dice_.from(alphabet);
  return drawn;
}

std::string ArgumentSource::move_text(const Scene& from) {
  SanMove san{from.move.from.type, nil, nil, false, from.move.to_.square};
  try {
    san = SAN{Rules::original()}.describe(from.game, from.move);
  } catch (const contracts::Violation&) {
    // The bare form will do.
  }
  if (dice_.one_in(5)) san.from_x = from.move.from.square.x;
  if (dice_.one_in(5)) san.from_y = from.move.from.square.y;
  if (dice_.one_in(5)) san.sign = dice_.among({'+', '#'});
  std::string spelled = SAN::spell(san);
  if (dice_.one_in(4)) {
    const std::string slip = text("NBRQKx=+abgh01289O-", 1);
    const std::size_t length = dice_.below(3);
    spelled.replace(dice_.below(spelled.size()), length, slip);
  }
  return dice_.one_in(20) ? text("Nae4=", 2) : spelled;
}

Question ArgumentSource::draw_pm(const std::string& function) {
  if (function == "PM`colors") return {function, {}};
  if (function == "PM`opposite_color") return question(function, dice_.color());
  if (function == "PM`coordinate_factory") {
    const int y = dice_.among({-1, 0, 1, 2, 7, 8, 9});
    return question(function, dice_.between(-1, 10), y);
  }
  const Set<Piece> all = pieces(scene());
  if (function == "PM`pieces_to_obstacles") return question(function, all);
  PieceType type = dice_.type();
  for (int i = 0; i < 6; ++i) {
    if (mentions(function, traces::name_of(static_cast<PieceType>(i))) and not dice_.one_in(10))
      type = static_cast<PieceType>(i);
  }
  const Piece p{type, dice_.square(), dice_.color()};
  if (function == "PM`get_pawn_direction")
    return question(function, dice_.one_in(10) ? Piece{type, coordinate(), p.color} : p);
  ObstacleSet obstacles = PM::pieces_to_obstacles(all);
  for (int i = dice_.between(0, 4); i > 0; --i) {
    const Direction step{dice_.between(-1, 1), dice_.between(-1, 1)};
    if (const auto near = PM::coordinate_factory(p.square.x + step.first, p.square.y + step.second))
      obstacles = obstacles | Set{Obstacle{*near, dice_.color()}};
  }
  if (function == "PM`obstacles_to_coord_set") return question(function, obstacles);
  if (not mentions(function, "_direction")) return question(function, p, obstacles);
  // In direction mk_(0, 0) the original never ends.
  const Direction dir{dice_.between(-2, 2), dice_.between(-1, 1)};
  return question(function, p, obstacles, dir == Direction{0, 0} ? Direction{0, 2} : dir);
}

Question ArgumentSource::draw_bm(const std::string& function) {
  const Scene at = mentions(function, "castling")     ? scene({castling, hindered, hindered, hindered, king_step})
                   : mentions(function, "en_passant") ? scene({en_passant, en_passant, double_step})
                   : mentions(function, "promotion")  ? scene({promotion})
                   : mentions(function, "move_two")   ? scene({double_step})
                                                      : scene();
  if (function == "GM`move") {
    const Scene last = dice_.one_in(3) ? at : scene({mate, stalemate});
    const Written position{game(last)};
    return question(function, position, move(last));
  }
  const Move mov = move(at);
  // Of two broken invariants, either may be reported first.
  const Written state{contracts::show(
      BM::inv_Move(mov.from, mov.to_) ? pieces(at) : static_cast<const Set<Piece>&>(at.game.board.board_state))};
  const Written whole{board(at)};
  if (function == "BM`in_check") return question(function, state, dice_.one_in(4) ? dice_.color() : at.game.turn);
  if (function == "BM`puts_in_check") return question(function, state, mov);
  if (function.starts_with("BM`pawn_")) return question(function, state, piece(at));
  if (function.starts_with("BM`move") or function.starts_with("BM`iss_") or function == "BM`castling_legal")
    return question(function, whole, mov);
  return question(function, whole, piece(at));
}

Question ArgumentSource::draw_bm_helper(const std::string& function) {
  const Scene at = scene();
  const Coordinate a = coordinate();
  const Coordinate b = dice_.one_in(8)   ? a
                       : dice_.one_in(2) ? dice_.square()
                                         : Coordinate{Stored{}, dice_.between(1, 8), a.y};
  if (function == "BM`round_step") return question(function, dice_.between(-9, 9));
  if (function == "BM`piece_coord_to_move") return question(function, Piece{dice_.type(), a, dice_.color()}, b);
  if (function == "BM`pieces_between") return question(function, std::pair{a, b}, pieces(at));
  if (function == "BM`has_moved") {
    const History& history = at.game.board.history;
    return question(function,
                    history.empty() or dice_.one_in(3) ? piece(at)
                    : dice_.one_in(2)                  ? dice_.from(history).to_
                                                       : dice_.from(history).from,
                    history);
  }
  if (function == "BM`find_piece") {
    const auto maybe = [&](auto value) { return dice_.one_in(4) ? "nil" : contracts::show(value); };
    const Piece p = piece(at);
    const std::array fields{maybe(p.type), maybe(p.color), maybe(p.square.x)};
    return question(function, pieces(at), Written{fmt::format("mk_Fits({}, {}, {})", fields[0], fields[1], fields[2])});
  }
  if (not function.starts_with("BM`sets_")) return question(function, a, b);
  const auto types = image(range(1, dice_.between(0, 4)), [&](int /*n*/) { return dice_.type(); });
  const auto squares = image(range(1, dice_.between(0, 3)), [&](int /*n*/) { return dice_.square(); });
  if (function == "BM`sets_combine_tuple") return question(function, types, squares);
  return question(function, types, squares, image(range(1, dice_.between(0, 2)), [&](int /*n*/) {
                    return std::pair{dice_.type(), dice_.square()};
                  }));
}

Question ArgumentSource::draw_pgn(const std::string& function) {
  const Scene at = mentions(function, "promotion")  ? scene({promotion})
                   : mentions(function, "castling") ? scene({castling, king_step})
                                                    : scene();
  if (function == "PGN`move_to_pgn_string") return question(function, move(at));
  if (function == "PGN`char_to_piece_type") return question(function, dice_.from(std::string_view{"NBKQRPnbkqrae1xO"}));
  if (function == "PGN`string_to_coord") {
    return question(function, dice_.one_in(8) ? text("ae4", 3)
                                              : String{dice_.from(std::string_view{"abcdefghi"}),
                                                       dice_.from(std::string_view{"0123456789x"})});
  }
  if (function.starts_with("PGN`string_to_")) {
    const Written position{game(at)};
    return question(
        function, position,
        mentions(function, "castling") ? String{dice_.among({"O-O", "O-O", "O-O-O", "O-O-O", "0-0"})} : move_text(at));
  }
  if (function == "PGN`movetext_to_move") {
    std::string movetext;
    for (int i = dice_.between(0, 7); i > 0; --i) {
      movetext.append(movetext.empty() ? "" : " ")
          .append(dice_.among({"1.", "9.", "20.e4", "e4", "Nf3", "O-O", "0-0", "1-0", "*", "e5", "Qxd8+", ""}));
    }
    return question(function, movetext);
  }
  if (function == "PGN`string_turn_number_trim") {
    const char* const last = dice_.among({"", "e4", "Nf3"});
    return question(function, text("1290. e", 5) + last);
  }
  const String str = text("aab= ", 7);
  if (function != "PGN`string_remove_all_seq") return question(function, str, text("aab=", 2));
  return question(function, str, seq_image(range(1, dice_.between(0, 3)), [&](int /*n*/) {
                    return dice_.one_in(10) ? "" : text("ab", 1).append(dice_.among({"a", "b", "="}));
                  }));
}

Question ArgumentSource::draw(const std::string& function) {
  if (mentions(function, "`default_")) return {function, {}};
  if (function.starts_with("PM`")) return draw_pm(function);
  if (function.starts_with("PGN`")) return draw_pgn(function);
  const auto helpers = {"piece_coord", "find_piece", "sets_", "has_moved", "distance", "step", "_between"};
  const bool is_helper =
      std::any_of(helpers.begin(), helpers.end(), [&](const char* word) { return mentions(function, word); });
  return is_helper ? draw_bm_helper(function) : draw_bm(function);
}

}  // namespace chess_spec::crosscheck
