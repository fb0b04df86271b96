chess_spec_library(
  properties
  random_game.cpp
  shrinking.cpp
  generators.cpp
  check.cpp
  detail/collections.cpp
  detail/draw_set_up.cpp
  detail/draw_game.cpp
  properties.cpp
  detail/referee.cpp
  detail/walk.cpp
  detail/reach.cpp
  detail/ply_properties.cpp
  detail/rule_properties.cpp
  detail/notation_properties.cpp
  detail/process.cpp
  crosscheck/term.cpp
  crosscheck/question.cpp
  crosscheck/evaluation.cpp
  crosscheck/arguments.cpp
  crosscheck/vdmj.cpp
  crosscheck/recording.cpp
  crosscheck/comparison.cpp
  crosscheck/live.cpp
  crosscheck/engine.cpp
  crosscheck/engine_comparison.cpp)
chess_spec_embed(chess_spec_properties bridge_java crosscheck/Bridge.java)
chess_spec_embed(chess_spec_properties vdmj_recording ../traces/vdmj-recording.jsonl)
target_link_libraries(
  chess_spec_properties
  PUBLIC chess_spec::traces rapidcheck
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
set_target_properties(chess_spec_properties PROPERTIES UNITY_BUILD_BATCH_SIZE 14)
# The time goes into the model, and full optimisation here would add a minute to the first build.
target_compile_options(chess_spec_properties PRIVATE $<$<CONFIG:Release>:-O1>)
# GCC 12 wrongly finds uninitialised reads in RapidCheck's Maybe.
target_compile_options(chess_spec_properties PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
