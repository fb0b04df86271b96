#include <chess_spec/fast/perft.hpp>
#include <iostream>

using namespace chess_spec::fast;

int main() {
  const Position position = after(initial_position(), Move{square_at(4, 1), square_at(4, 3)});
  std::cout << "Black has " << LegalMoves{position}.size() << " replies to e2e4, and " << perft(position, 3)
            << " sequences of three plies follow\n";
}
