// The program chess-spec-prover: the model, compiled with symbolic collections. `prove` and `find` start it and send it
// a case or an inquiry on each line, and it answers each with a line.

#include <cstdlib>
#include <iostream>
#include <new>
#include <string>

#include "chess_spec/proof/messages.hpp"
#include "chess_spec/proof/prover/answer.hpp"
#include "chess_spec/proof/prover/settle_case.hpp"

int main() {
  using namespace chess_spec::detail::proof;
  // Neither the solver nor a `catch` in the model can be trusted with an exception from an allocation.
  std::set_new_handler([] { std::_Exit(prover_is_out_of_memory); });
  std::cout << source_digest() << std::endl;
  for (std::string line; std::getline(std::cin, line);)
    std::cout << (is_inquiry(line) ? encode(answer_to(decode_inquiry(line))) : encode(settle_case(decode_case(line))))
              << std::endl;
}
