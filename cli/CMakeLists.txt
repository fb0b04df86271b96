find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(chess-spec ${sources})
chess_spec_options(chess-spec)
chess_spec_include_root(root cli cli)
target_include_directories(chess-spec PRIVATE ${root})
target_link_libraries(chess-spec PRIVATE chess_spec::crosscheck chess_spec::proof CLI11::CLI11 fmt::fmt
                                         nlohmann_json::nlohmann_json)
target_compile_definitions(chess-spec PRIVATE CHESS_SPEC_VERSION="${PROJECT_VERSION}")
chess_spec_precompile(chess-spec)
chess_spec_optimise(-Og chess-spec)
set_target_properties(chess-spec PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

add_custom_command(
  TARGET chess-spec
  POST_BUILD
  COMMAND chess-spec internal-man-page > chess-spec.1
  COMMAND chess-spec internal-completion > chess-spec.bash
  BYPRODUCTS chess-spec.1 chess-spec.bash)
