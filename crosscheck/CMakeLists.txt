chess_spec_library(crosscheck)
target_link_libraries(chess_spec_crosscheck PUBLIC chess_spec::properties PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

foreach(part engine original)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${part}/*.cpp)
  chess_spec_part(chess_spec_crosscheck ${part} ${sources})
endforeach()

chess_spec_embed(chess_spec_crosscheck_original bridge_java original/Bridge.java)
chess_spec_embed(chess_spec_crosscheck_original vdmj_recording original/vdmj-recording.jsonl)
