# cmake -DFILES=... -P SourceDigest.cmake writes source_digest.cpp, which has one hash of all those files.
foreach(file ${FILES})
  file(SHA256 ${file} hash)
  string(SHA256 digest "${digest}${hash}")
endforeach()
file(WRITE source_digest.cpp "#include <string_view>

namespace chess_spec::detail::proof {
std::string_view source_digest() { return \"${digest}\"; }
}
")
