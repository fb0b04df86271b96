# What chess-spec and the prover have in common. The digest lets each see that the other was built from the same source.
file(GLOB_RECURSE shared CONFIGURE_DEPENDS ../contracts/*pp ../spec/*pp ../expressions/*pp ../fast/*pp
     ../traces/replay/reification.hpp *pp)
add_custom_command(
  OUTPUT source_digest.cpp
  COMMAND ${CMAKE_COMMAND} "-DFILES=${shared}" -P ${PROJECT_SOURCE_DIR}/cmake/SourceDigest.cmake
  DEPENDS ${shared} ../cmake/SourceDigest.cmake
  VERBATIM)
add_library(chess_spec_cases STATIC cases.cpp messages.cpp source_digest.cpp)
target_link_libraries(chess_spec_cases PRIVATE nlohmann_json::nlohmann_json)
chess_spec_options(chess_spec_cases)

# The side of `prove` and `find`, which has the ordinary model.
file(GLOB sources CONFIGURE_DEPENDS *.cpp search/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(cases|messages)\\.cpp$")
chess_spec_library(proof ${sources})
target_link_libraries(chess_spec_proof PUBLIC chess_spec::traces chess_spec_cases
                                       PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
chess_spec_part(chess_spec_proof fast fast/faults.cpp fast/samples.cpp)
file(RELATIVE_PATH installed_prover ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR})
target_compile_definitions(chess_spec_proof PRIVATE CHESS_SPEC_LIBEXEC="${installed_prover}")

# The model's own source files, compiled a second time. The definition gives them the collections of symbolic/: see
# spec/vdm/collections.hpp. The library's assertions turn some undefined behaviour of an edited model into `undecided`.
set(model piece game additions/chess960 additions/laws additions/play additions/scoresheet)
foreach(name squares movement pawns castling chess960 legal_moves making_a_move endings)
  list(APPEND model implicit/${name})
endforeach()
list(TRANSFORM model REPLACE ".+" "${PROJECT_SOURCE_DIR}/spec/\\0.cpp")
file(GLOB board CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/spec/board*.cpp)
add_library(chess_spec_symbolic_model OBJECT ${board} ${model})

# All else of the prover.
file(GLOB engine CONFIGURE_DEPENDS symbolic/*.cpp prover/*.cpp)
list(FILTER engine EXCLUDE REGEX "/(main|answer)\\.cpp$")
add_library(chess_spec_prover_engine OBJECT ${engine})

# The fast board, compiled a second time too, and what is claimed of it.
file(GLOB fast CONFIGURE_DEPENDS prover/fast/*.cpp)
add_library(chess_spec_symbolic_fast STATIC ${fast})
target_link_libraries(chess_spec_prover_engine PUBLIC chess_spec_symbolic_fast)

# The evaluator of expressions, compiled a second time too, and what asks it about an unknown game.
set(evaluator values/records values/type values/value catalogue/function catalogue/provable evaluator/evaluator
              evaluator/operations evaluator/situation)
list(TRANSFORM evaluator REPLACE ".+" "${PROJECT_SOURCE_DIR}/expressions/\\0.cpp")
add_library(chess_spec_symbolic_evaluator OBJECT ${evaluator} prover/answer.cpp)

foreach(target chess_spec_symbolic_model chess_spec_prover_engine chess_spec_symbolic_fast chess_spec_symbolic_evaluator)
  target_compile_definitions(${target} PUBLIC CHESS_SPEC_DETAIL_SYMBOLIC CHESS_SPEC_KEEP_CALLS _GLIBCXX_ASSERTIONS)
  target_link_libraries(${target} PUBLIC chess_spec_cases chess_spec::contracts CaDiCaL::cadical)
  # One error says all: the edit uses something that has no symbolic meaning.
  target_compile_options(${target} PRIVATE -Wfatal-errors)
  # So a build of everything has made chess-spec before it can meet that error.
  add_dependencies(${target} chess-spec)
  chess_spec_options(${target})
endforeach()

add_executable(chess-spec-prover prover/main.cpp)
target_link_libraries(chess-spec-prover PRIVATE chess_spec_symbolic_model chess_spec_prover_engine
                                                chess_spec_symbolic_evaluator)
chess_spec_options(chess-spec-prover)
