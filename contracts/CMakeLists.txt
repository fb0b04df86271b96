file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
chess_spec_library(contracts ${sources})
target_link_libraries(chess_spec_contracts PUBLIC Microsoft.GSL::GSL)
