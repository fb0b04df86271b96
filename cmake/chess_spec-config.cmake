include(CMakeFindDependencyMacro)
foreach(dependency Microsoft.GSL fmt nlohmann_json LibArchive ZLIB Iconv Threads)
  find_dependency(${dependency})
endforeach()
include(${CMAKE_CURRENT_LIST_DIR}/chess_spec_targets.cmake)

# Without RapidCheck there is everything but chess_spec::properties.
find_package(rapidcheck QUIET)
if(rapidcheck_FOUND)
  include(${CMAKE_CURRENT_LIST_DIR}/chess_spec_properties_targets.cmake OPTIONAL)
endif()
