// Other programs read a verdict's JSON, so its fields are pinned.

#include "catch.hpp"
#include "chess_spec/traces/report/verdict_json.hpp"
#include "helpers/verdicts.hpp"

namespace chess_spec::testing {

using namespace traces;

TEST_CASE("The JSON has the fixed fields, in order", "[traces]") {
  CHECK(
      to_json(verdict_of("[Event \"é\"]\n1. e4+ e5 2. Ke3 *")) ==
      R"json({"file":"test.pgn","game":1,"line":1,"status":"illegal","tags":{"Event":"é"},"plies":2,)json"
      R"json("fen":"rnbqkbnr/pppp1ppp/8/4p3/4P3/8/PPPP1PPP/RNBQKBNR w KQkq e6 0 2","ending":null,"claims":[],"claims_by_move":[],)json"
      R"json("warnings":[{"code":"check-sign","line":2,"message":"'e4+' is read as e4","severity":"note"}],"error":{"line":2,"column":14,"ply":3,"move":"Ke3",)json"
      R"json("message":"Ke3 is illegal: the king on e1 cannot reach e3: a king moves to an adjoining square (FIDE 3.8.1, PM`king_move_pattern)",)json"
      R"json("contract":"pre_find_piece","article":"3.8.1"}})json");
}

}  // namespace chess_spec::testing
