file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
chess_spec_library(vectors ${sources})
target_link_libraries(chess_spec_vectors PUBLIC chess_spec::properties PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
