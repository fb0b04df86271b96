# expressions/CMakeLists.txt adds the evaluator to this library.
chess_spec_library(traces)
target_link_libraries(chess_spec_traces PUBLIC chess_spec::spec chess_spec::fast chess_spec::support
                                        PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

foreach(part notation winnability pgn explain replay report)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${part}/*.cpp)
  chess_spec_part(chess_spec_traces ${part} ${sources})
endforeach()

file(GLOB page_files CONFIGURE_DEPENDS report/page/*)
foreach(file ${page_files})
  cmake_path(GET file FILENAME name)
  string(MAKE_C_IDENTIFIER ${name} name)
  chess_spec_embed(chess_spec_traces_report ${name} ${file})
endforeach()
