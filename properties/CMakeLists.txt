file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
chess_spec_library(properties ${sources})
target_link_libraries(chess_spec_properties PUBLIC chess_spec::traces rapidcheck
                                            PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
