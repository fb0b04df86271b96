# All that the build does for speed, of the program or of the build itself. With -DCHESS_SPEC_TUNING=OFF this file is
# left out, and each source is compiled by itself with just the flags that you give.

# chess_spec_tune(TARGETS target... [OPTIONS option...] [PROPERTIES name value...]) skips a target that this build does not make.
function(chess_spec_tune)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "" "TARGETS;OPTIONS;PROPERTIES")
  foreach(target ${arg_TARGETS})
    if(TARGET ${target})
      target_compile_options(${target} PRIVATE ${arg_OPTIONS})
      if(arg_PROPERTIES)
        set_target_properties(${target} PROPERTIES ${arg_PROPERTIES})
      endif()
    endif()
  endforeach()
endfunction()

# The targets, by how much of a run's time is spent in them.
set(hottest chess_spec_spec_model)
# The linker keeps one copy of each function of the fast board, so every target that has them is tuned alike.
set(per_move chess_spec_traces_pgn chess_spec_traces_replay chess_spec_proof_fast)
set(warm ${per_move} chess_spec_contracts chess_spec_support chess_spec_spec_implicit chess_spec_spec_syntax
         chess_spec_spec_values chess_spec_traces_evaluator chess_spec_traces_notation chess_spec_traces_winnability)
set(prover chess_spec_symbolic_model chess_spec_prover_engine chess_spec_symbolic_fast chess_spec_symbolic_evaluator)
set(cold chess_spec_spec_catalogue chess_spec_traces_explain chess_spec_traces_report
         chess_spec_properties chess_spec_crosscheck_engine chess_spec_crosscheck_original chess_spec_proof
         chess_spec_vectors chess-spec)
set(tests chess-spec-tests symbolic-probes)
set(all ${hottest} ${warm} ${prover} ${cold} ${tests})

# A target is one translation unit. Its headers are then parsed once, and the model's small functions are inlined across
# files without link-time optimisation.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  chess_spec_tune(TARGETS ${all} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endif()
# The tests are a translation unit for each top folder.
if(TARGET chess-spec-tests)
  set_target_properties(chess-spec-tests PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources chess-spec-tests SOURCES)
  foreach(source ${sources})
    if(source MATCHES "^([a-z]+)/")
      set_source_files_properties(tests/${source} DIRECTORY tests PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
    endif()
  endforeach()
endif()
# In the build for editing, a change to one of the model's classes compiles that file alone. The prover does so only for
# the file that people edit first.
if(CMAKE_BUILD_TYPE STREQUAL "Edit")
  file(GLOB classes spec/*.cpp)
  set_source_files_properties(${classes} DIRECTORY spec PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  if(CHESS_SPEC_COMMAND)
    set_source_files_properties(spec/piece.cpp DIRECTORY proof PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endif()
endif()

# The level of optimisation that was asked for.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(REGEX MATCHALL " -O[^ ]*" levels " ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}")
list(POP_BACK levels level)
# The model is of no use unoptimised, so a project that chooses neither a build type nor a level gets it optimised.
if(NOT level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(level " -O2")
  chess_spec_tune(TARGETS ${hottest} OPTIONS -O2)
endif()
# To keep the build short, -O2 or -O3 is lowered where it gains nothing. No level is ever raised.
if(level MATCHES "-O[23]")
  chess_spec_tune(TARGETS ${warm} OPTIONS -O2)
  chess_spec_tune(TARGETS ${prover} OPTIONS -O1)
  chess_spec_tune(TARGETS ${cold} OPTIONS -Og)
endif()
chess_spec_tune(TARGETS ${tests} OPTIONS -O0)
# The fast board asks to be flattened, which with the prover's large words only triples the time to compile it.
chess_spec_tune(TARGETS chess_spec_symbolic_fast OPTIONS -fno-inline)

# The libraries are position-independent, and this makes them as fast as other code.
chess_spec_tune(TARGETS ${hottest} ${warm} ${cold} OPTIONS -fno-semantic-interposition)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC then collects its own garbage less often.
  chess_spec_tune(TARGETS ${all} OPTIONS --param=ggc-min-heapsize=524288)
  # These analyses of side effects take long, and -Og makes little use of them.
  chess_spec_tune(TARGETS ${cold} OPTIONS -fno-ipa-pure-const -fno-ipa-reference -fno-ipa-modref)
  # GCC 12 flattens nothing into a function that it has cloned or split. And it pairs words in vector registers just
  # after storing them one by one, which stalls the processor.
  chess_spec_tune(TARGETS ${hottest} chess_spec_spec_implicit
                  OPTIONS -fno-ipa-sra -fno-ipa-cp -fno-partial-inlining -fno-tree-vectorize)
  # A record that is copied whole just after it was filled in stalls it too, so records are kept in their fields.
  chess_spec_tune(TARGETS ${hottest} ${per_move} OPTIONS --param=sra-max-scalarization-size-Ospeed=128)
  # What runs for every move inlines more. An inline function that stays a call may get a program's unoptimised copy.
  chess_spec_tune(TARGETS ${hottest} OPTIONS --param=max-inline-insns-auto=80 --param=inline-unit-growth=100)
  chess_spec_tune(TARGETS ${per_move} OPTIONS -fno-tree-vectorize --param=max-inline-insns-size=40 --param=max-inline-insns-single=200
                                              --param=inline-unit-growth=200)
endif()

# Tracing the model's comparisons slows a fuzzer down, and tells it nothing about the text.
if(CHESS_SPEC_FUZZ)
  chess_spec_tune(TARGETS ${hottest} chess_spec_spec_implicit OPTIONS -fno-sanitize-coverage=trace-cmp)
endif()
