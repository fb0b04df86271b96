#pragma once

namespace chess_spec::detail::proof {

/// Borrows a closure. std::function would double the time that the model takes to compile.
template <class... Parameters>
class Borrowed {
 public:
  template <class Closure>
  Borrowed(const Closure& closure)
      : closure_{&closure}, call_{[](const void* held, Parameters... values) {
          (*static_cast<const Closure*>(held))(values...);
        }} {}
  void operator()(Parameters... values) const { call_(closure_, values...); }

 private:
  const void* closure_;
  void (*call_)(const void*, Parameters...);
};

}  // namespace chess_spec::detail::proof
