// One libFuzzer target for each READER in readers.hpp. scripts/fuzz builds and runs them.

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string>

#include "readers.hpp"  // IWYU pragma: keep

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  const std::string fault = chess_spec::testing::READER({reinterpret_cast<const char*>(bytes), size});
  if (fault.empty()) return 0;
  std::cerr << fault << '\n';
  std::abort();
}
