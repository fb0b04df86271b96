#pragma once

// A parameter type for closures that are only called, and not kept.

namespace chess_spec::detail::proof {

/// Refers to a closure, which must outlive it. std::function in its place would double the time that the model takes to
/// compile.
template <class... Parameters>
class FunctionRef {
 public:
  template <class Closure>
  FunctionRef(const Closure& closure)
      : closure_{&closure}, call_{[](const void* held, Parameters... values) {
          (*static_cast<const Closure*>(held))(values...);
        }} {}
  void operator()(Parameters... values) const { call_(closure_, values...); }

 private:
  const void* closure_;
  void (*call_)(const void*, Parameters...);
};

}  // namespace chess_spec::detail::proof
