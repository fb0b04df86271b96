find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(chess-spec ${sources})
chess_spec_options(chess-spec)
target_link_libraries(chess-spec PRIVATE chess_spec::crosscheck chess_spec::proof chess_spec::vectors CLI11::CLI11
                                         fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(chess-spec PRIVATE CHESS_SPEC_VERSION="${PROJECT_VERSION}")

# The command writes its own man page and bash completion.
add_custom_command(
  TARGET chess-spec
  POST_BUILD
  COMMAND chess-spec internal-man-page > chess-spec.1
  COMMAND chess-spec internal-completion > chess-spec.bash
  BYPRODUCTS chess-spec.1 chess-spec.bash)
