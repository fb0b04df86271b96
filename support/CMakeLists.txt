# utfcpp is headers only, and its CMake target has had three names.
find_path(UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
chess_spec_library(support ${sources})
target_link_libraries(chess_spec_support PUBLIC Threads::Threads Microsoft.GSL::GSL
                                         PRIVATE fmt::fmt nlohmann_json::nlohmann_json LibArchive::LibArchive ZLIB::ZLIB
                                                 Iconv::Iconv)
target_include_directories(chess_spec_support SYSTEM PRIVATE ${UTFCPP_INCLUDE_DIR})
