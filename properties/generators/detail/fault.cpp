#include "chess_spec/properties/generators/detail/fault.hpp"

#include <cxxabi.h>

#include <cstdlib>
#include <exception>
#include <memory>
#include <new>
#include <string>
#include <typeinfo>

#include "chess_spec/contracts/kind.hpp"
#include "chess_spec/contracts/violation.hpp"
#include "chess_spec/support/interrupt.hpp"

namespace chess_spec::properties::detail {
namespace {

std::string name_of_thrown_type() {
  const char* const mangled = abi::__cxa_current_exception_type()->name();
  const std::unique_ptr<char, void (*)(void*)> name{abi::__cxa_demangle(mangled, nullptr, nullptr, nullptr), std::free};
  return name ? name.get() : mangled;
}

}  // namespace

void rethrow_unless_fault() {
  try {
    throw;
  } catch (const std::bad_alloc&) { throw; } catch (const support::Interrupted&) {
    throw;
  } catch (...) { return; }
}

std::string fault_in_words() {
  rethrow_unless_fault();
  std::string words = name_of_thrown_type() + " is thrown";
  try {
    throw;
  } catch (const std::exception& error) { return words + ": " + error.what(); } catch (...) {
    return words;
  }
}

contracts::Violation fault_as_violation() {
  try {
    throw;
  } catch (const contracts::Violation& violation) { return violation; } catch (...) {
    return {contracts::Kind::type, "C++", fault_in_words(), {}, nullptr};
  }
}

}  // namespace chess_spec::properties::detail
