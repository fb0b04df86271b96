find_package(Catch2 REQUIRED)

file(GLOB_RECURSE tests RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_test.cpp helpers/*.cpp)
add_executable(chess-spec-tests main.cpp ${tests})
chess_spec_options(chess-spec-tests)
add_dependencies(chess-spec-tests chess-spec)
target_include_directories(chess-spec-tests PRIVATE .)
target_link_libraries(chess-spec-tests PRIVATE chess_spec::crosscheck chess_spec::vectors chess_spec::proof Catch2::Catch2
                                               fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(
  chess-spec-tests PRIVATE CHESS_SPEC_CATCH_VERSION=${Catch2_VERSION_MAJOR} CHESS_SPEC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           CHESS_SPEC_BINARY_DIR="$<TARGET_FILE_DIR:chess-spec>")
if(CHESS_SPEC_SANITIZE)
  target_compile_definitions(chess-spec-tests PRIVATE CHESS_SPEC_SANITIZED_TESTS)
endif()

# The other half of tests/proof/symbolic/symbolic_test.cpp.
add_executable(symbolic-probes proof/symbolic/symbolic_probes.cpp)
chess_spec_options(symbolic-probes)
target_include_directories(symbolic-probes PRIVATE .)
target_link_libraries(symbolic-probes PRIVATE chess_spec_symbolic_model chess_spec_prover_engine nlohmann_json::nlohmann_json)

# A program of their own, since the tests are not optimised.
add_executable(chess-spec-benchmarks EXCLUDE_FROM_ALL main.cpp benchmarks.cpp)
chess_spec_options(chess-spec-benchmarks)
target_include_directories(chess-spec-benchmarks PRIVATE .)
target_link_libraries(chess-spec-benchmarks PRIVATE chess_spec::traces Catch2::Catch2)
target_compile_definitions(chess-spec-benchmarks PRIVATE CHESS_SPEC_CATCH_VERSION=${Catch2_VERSION_MAJOR})

# Gives the linter and editors compile commands for the programs that packaging.sh builds in projects of their own.
file(GLOB programs ../examples/*/*.cpp released/*.cpp)
foreach(source ${programs})
  cmake_path(GET source STEM name)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  chess_spec_options(${name})
  target_link_libraries(${name} PRIVATE chess_spec::properties)
endforeach()
add_executable(plugin-host EXCLUDE_FROM_ALL plugin_host.cpp)
chess_spec_options(plugin-host)

# One CTest test for each tag. The second line's tests need an outside program, and are skipped without it.
set(tags spec traces properties defects audit cli crosscheck scripts proof vectors fast
         browser stockfish pgn-extract parallel packers piped-zip live python-chess chess-js)
foreach(tag ${tags})
  add_test(NAME ${tag} COMMAND chess-spec-tests "[${tag}]")
endforeach()
# [docs], and whatever has a tag that is not listed here.
list(JOIN tags "]~[" listed)
add_test(NAME other COMMAND chess-spec-tests "~[${listed}]~[long]~[recorded]~[theorems]")
set_tests_properties(${tags} other PROPERTIES SKIP_RETURN_CODE 77)

# What only a release needs, and so only `scripts/test --all` runs. It is too slow under the sanitizers, where [audit],
# [defects] and [cli] run the same code on fewer cases.
function(release_test name)
  if(NOT CHESS_SPEC_SANITIZE)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES LABELS release SKIP_RETURN_CODE 77)
  endif()
endfunction()

if(NOT CHESS_SPEC_SANITIZE)
  add_test(NAME recorded COMMAND chess-spec-tests "[recorded]")
  add_test(NAME theorems COMMAND chess-spec-tests "[theorems]")
  add_test(NAME tour COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tour.sh ${PROJECT_SOURCE_DIR} $<TARGET_FILE:chess-spec>)
endif()
release_test(whole-proof chess-spec prove)
release_test(chess960-proof chess-spec prove --variant chess960)
release_test(fast-board-proof chess-spec prove fast-board)
release_test(proof-edits ${CMAKE_CURRENT_SOURCE_DIR}/proof/edits.py ${PROJECT_BINARY_DIR} --half)
if(TEST whole-proof)
  # Each keeps every core busy.
  set_tests_properties(whole-proof chess960-proof fast-board-proof proof-edits PROPERTIES RUN_SERIAL ON)
endif()
release_test(long chess-spec-tests "[long]")
release_test(exhaustive chess-spec check --exhaustive castling en-passant openings)
if(TEST exhaustive)
  set_tests_properties(exhaustive PROPERTIES PASS_REGULAR_EXPRESSION
                                             "castling +2,600 .*openings +197,281 +8 +0.*3 of 3 scopes have no fault")
endif()
if(CHESS_SPEC_INSTALL)
  foreach(way install deb fetch headers released)
    release_test(${way} ${CMAKE_CURRENT_SOURCE_DIR}/packaging.sh ${way} ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  endforeach()
endif()
