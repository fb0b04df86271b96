chess_spec_include_root(root proof contracts spec proof)

# What chess-spec and the prover have in common. The digest lets each see that the other was built from the same source.
file(GLOB_RECURSE shared CONFIGURE_DEPENDS ../contracts/*pp ../spec/*pp *pp)
add_custom_command(
  OUTPUT source_digest.cpp
  COMMAND ${CMAKE_COMMAND} "-DFILES=${shared}" -P ${PROJECT_SOURCE_DIR}/cmake/SourceDigest.cmake
  DEPENDS ${shared} ../cmake/SourceDigest.cmake
  VERBATIM)
add_library(chess_spec_cases STATIC cases.cpp source_digest.cpp)
target_include_directories(chess_spec_cases PUBLIC ${root})
target_link_libraries(chess_spec_cases PRIVATE nlohmann_json::nlohmann_json)
chess_spec_options(chess_spec_cases)
set_target_properties(chess_spec_cases PROPERTIES UNITY_BUILD OFF)

# The side of `chess-spec prove`, which has the ordinary model.
add_library(chess_spec_proof STATIC counterexample.cpp prover_process.cpp short_game.cpp theorems.cpp)
add_library(chess_spec::proof ALIAS chess_spec_proof)
target_link_libraries(chess_spec_proof PUBLIC chess_spec::traces chess_spec_cases PRIVATE fmt::fmt)
file(RELATIVE_PATH installed_prover ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR})
set_source_files_properties(prover_process.cpp PROPERTIES COMPILE_DEFINITIONS CHESS_SPEC_LIBEXEC="${installed_prover}")
chess_spec_options(chess_spec_proof)
chess_spec_precompile(chess_spec_proof)
chess_spec_optimise(-Og chess_spec_cases chess_spec_proof)

# The model's own source files, compiled a second time. The definition gives them the collections of symbolic/: see
# spec/vdm/collections.hpp. The library's assertions turn some undefined behaviour of an edited model into `undecided`.
set(model piece game additions/laws additions/play additions/scoresheet)
foreach(name squares movement pawns castling legal_moves making_a_move endings)
  list(APPEND model implicit/${name})
endforeach()
list(TRANSFORM model REPLACE ".+" "${PROJECT_SOURCE_DIR}/spec/\\0.cpp")
file(GLOB board CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/spec/board*.cpp)
add_library(chess_spec_symbolic_model OBJECT ${board} ${model})

# All else of the prover.
file(GLOB engine CONFIGURE_DEPENDS symbolic/*.cpp prover/*.cpp)
list(FILTER engine EXCLUDE REGEX "/main\\.cpp$")
add_library(chess_spec_prover_engine OBJECT ${engine})

foreach(target chess_spec_symbolic_model chess_spec_prover_engine)
  target_compile_definitions(${target} PUBLIC CHESS_SPEC_DETAIL_SYMBOLIC CHESS_SPEC_KEEP_CALLS _GLIBCXX_ASSERTIONS)
  target_link_libraries(${target} PUBLIC chess_spec_cases chess_spec::contracts CaDiCaL::cadical)
  # One error says all: the edit uses something that has no symbolic meaning.
  target_compile_options(${target} PRIVATE -Wfatal-errors)
  # So a build of everything has made chess-spec before it can meet that error.
  add_dependencies(${target} chess-spec)
  chess_spec_options(${target})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
endforeach()
chess_spec_optimise(-O1 chess_spec_symbolic_model chess_spec_prover_engine)
if(CMAKE_BUILD_TYPE STREQUAL "Edit")
  # The file that people edit first is then quick to compile.
  set_source_files_properties(../spec/piece.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

add_executable(chess-spec-prover prover/main.cpp)
target_link_libraries(chess-spec-prover PRIVATE chess_spec_symbolic_model chess_spec_prover_engine)
chess_spec_options(chess-spec-prover)
