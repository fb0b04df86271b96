add_library(chess_spec_fast INTERFACE)
add_library(chess_spec::fast ALIAS chess_spec_fast)
set_target_properties(chess_spec_fast PROPERTIES EXPORT_NAME fast)
target_compile_features(chess_spec_fast INTERFACE cxx_std_20)
target_include_directories(chess_spec_fast INTERFACE $<BUILD_INTERFACE:${chess_spec_include_dir}>
                                                     $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
