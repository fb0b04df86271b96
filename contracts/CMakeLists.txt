chess_spec_library(contracts counters.cpp detail/runtime.cpp site.cpp value.cpp violation.cpp)
target_link_libraries(chess_spec_contracts PUBLIC Microsoft.GSL::GSL)
