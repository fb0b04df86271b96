# expressions/CMakeLists.txt adds three more parts to this library.
chess_spec_library(spec)
target_link_libraries(chess_spec_spec PUBLIC chess_spec::contracts)

file(GLOB sources CONFIGURE_DEPENDS *.cpp additions/*.cpp)
chess_spec_part(chess_spec_spec model ${sources})

file(GLOB sources CONFIGURE_DEPENDS implicit/*.cpp representation/*.cpp)
chess_spec_part(chess_spec_spec implicit ${sources})
