#include <chess_spec/chess_spec.hpp>
#include <iostream>

using namespace chess_spec;

int main() {
  const Rules rules = Rules::fide();
  const Game game = traces::game_from_fen("4k3/8/8/8/8/8/4P3/4K3 w - - 0 1");
  for (const Move& mov : Play{rules}.legal_moves(game)) std::cout << traces::to_uci(mov) << ' ';
  const Move push = *traces::from_uci(game, "e2e4");
  const auto [next, winner] = GM{rules}.move(game, push);
  std::cout << '\n' << push << " gives " << traces::to_fen(next) << '\n';
  try {
    std::cout << GM{rules}.move(next, push).first;  // but it is Black's turn
  } catch (const contracts::Violation& violation) { std::cout << violation.what() << '\n'; }
}
