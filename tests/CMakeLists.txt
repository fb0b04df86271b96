find_package(Catch2 REQUIRED)

add_executable(
  chess-spec-tests
  main.cpp
  support.cpp
  spec/alias_test.cpp
  spec/board_test.cpp
  spec/contracts_test.cpp
  spec/errata_test.cpp
  spec/game_test.cpp
  spec/pgn_test.cpp
  spec/piece_test.cpp
  contracts/runtime_test.cpp
  traces/explain_test.cpp
  traces/reader_test.cpp
  traces/writer_test.cpp
  traces/any_bytes_test.cpp
  properties/check_test.cpp
  properties/recording_test.cpp
  cli/browser_test.cpp
  cli/commands_test.cpp
  cli/crosscheck_test.cpp
  cli/replay_test.cpp
  docs_test.cpp)
chess_spec_options(chess-spec-tests)
add_dependencies(chess-spec-tests chess-spec)
target_include_directories(chess-spec-tests PRIVATE .)
target_link_libraries(chess-spec-tests PRIVATE chess_spec::properties Catch2::Catch2 fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(
  chess-spec-tests PRIVATE CHESS_SPEC_CATCH_VERSION=${Catch2_VERSION_MAJOR} CHESS_SPEC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           CHESS_SPEC_BINARY_DIR="$<TARGET_FILE_DIR:chess-spec>")
# The time goes into the libraries, and optimising the assertions would take longer than running them.
target_compile_options(chess-spec-tests PRIVATE -O0)
# Linked first, so that the model keeps its own optimised copies of the inline functions that the tests use too.
target_link_options(chess-spec-tests PRIVATE LINKER:--whole-archive $<TARGET_FILE:chess_spec_spec>
                    $<TARGET_FILE:chess_spec_properties> LINKER:--no-whole-archive)
set_target_properties(chess-spec-tests PROPERTIES UNITY_BUILD_BATCH_SIZE 12)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# A program of their own, since the tests are not optimised.
add_executable(chess-spec-benchmarks EXCLUDE_FROM_ALL main.cpp benchmarks.cpp)
chess_spec_options(chess-spec-benchmarks)
target_link_libraries(chess-spec-benchmarks PRIVATE chess_spec::properties Catch2::Catch2)
target_compile_definitions(chess-spec-benchmarks PRIVATE CHESS_SPEC_CATCH_VERSION=${Catch2_VERSION_MAJOR})

# Gives the linter and editors a compile command for the example, which is a project of its own.
add_executable(faulty-generator EXCLUDE_FROM_ALL ../examples/faulty-generator/faulty_generator.cpp)
chess_spec_options(faulty-generator)
target_link_libraries(faulty-generator PRIVATE chess_spec::properties)

foreach(tag spec traces properties defects recorded cli crosscheck browser docs live)
  add_test(NAME ${tag} COMMAND chess-spec-tests "[${tag}]")
endforeach()
set_tests_properties(live PROPERTIES SKIP_REGULAR_EXPRESSION "Skipped: ")

if(CHESS_SPEC_INSTALL AND NOT CHESS_SPEC_SANITIZE)
  foreach(way install fetch)
    add_test(NAME ${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging.sh ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  endforeach()
endif()
