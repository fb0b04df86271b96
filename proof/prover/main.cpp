// The program chess-spec-prover: the model, compiled with symbolic collections. `chess-spec prove` starts it and sends
// it a case on each line, and it answers each with a line.

#include <cstdlib>
#include <iostream>
#include <new>
#include <string>

#include "chess_spec/proof/cases.hpp"
#include "chess_spec/proof/prover/settle_case.hpp"

int main() {
  using namespace chess_spec::detail::proof;
  // Neither the solver nor a `catch` in the model can be trusted with an exception from an allocation.
  std::set_new_handler([] { std::_Exit(prover_is_out_of_memory); });
  std::cout << source_digest() << std::endl;
  for (std::string line; std::getline(std::cin, line);)
    std::cout << encode(settle_case(decode_case(line))) << std::endl;
}
