chess_spec_library(
  traces
  text.cpp
  names.cpp
  fen.cpp
  diagram.cpp
  perft.cpp
  detail/move_text.cpp
  attempt.cpp
  ruling.cpp
  explain.cpp
  witness.cpp
  replay.cpp
  call_tree.cpp
  coverage.cpp
  pgn_game.cpp
  detail/input_file.cpp
  detail/decoder.cpp
  detail/text_stream.cpp
  detail/pgn_words.cpp
  detail/pgn_lexer.cpp
  detail/game_builder.cpp
  pgn_reader.cpp
  game_files.cpp
  pgn_writer.cpp
  detail/output_file.cpp
  report.cpp
  html.cpp)
chess_spec_embed(chess_spec_traces page_html html/page.html)
chess_spec_embed(chess_spec_traces style_css html/style.css)
chess_spec_embed(chess_spec_traces board_js html/board.js)
chess_spec_embed(chess_spec_traces replay_js html/replay.js)
chess_spec_embed(chess_spec_traces errata_js html/errata.js)
target_link_libraries(
  chess_spec_traces
  PUBLIC chess_spec::spec Threads::Threads
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json LibArchive::LibArchive Iconv::Iconv)
set_target_properties(chess_spec_traces PROPERTIES UNITY_BUILD_BATCH_SIZE 14)
