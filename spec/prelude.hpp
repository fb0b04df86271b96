#pragma once

// The one header that every source of the model includes, so that it reads like the VDM++, which has no imports.
//
//     DEFINE, PRE, POST, LAW, SAYS, AUDIT, REMEMBERED, ...     contracts/notation.hpp
//     contracts::shown                                         contracts/evidence.hpp
//     Set, card, range                                         vdm/set.hpp
//     exists, forall, iota, any_in, filter, image, dunion      vdm/quantifiers.hpp
//     Seq, Nat, cons, hd, tl, len                              vdm/seq.hpp
//     String, at, inds, in_elems, subsequence, seq_image       vdm/string.hpp
//     Map, Maplet, inverse                                     vdm/map.hpp
//     nil, detail::fail_type                                   vdm/record.hpp
//     detail::Table                                            vdm/table.hpp
//     type_is, color_is, square_is, square_of, without_nil     representation/piece_sets.hpp
//     is_in                                                    representation/membership.hpp
//     Piece, Coordinate, Color; Move, Board, History           piece_types.hpp; board_types.hpp
//     PM, BM, GM and Game, Rules and Variant                   piece.hpp, board.hpp, game.hpp, rules.hpp
//     Laws, Play, Draws, Scoresheet, SetUps, Chess960          additions/
//     FIDE::                                                   implicit/fide.hpp
//
// The prover's build takes the notation, the collections and the patterns from proof/symbolic/ instead.

// IWYU pragma: begin_exports
#include "chess_spec/spec/additions/chess960.hpp"
#include "chess_spec/spec/additions/draws.hpp"
#include "chess_spec/spec/additions/laws.hpp"
#include "chess_spec/spec/additions/play.hpp"
#include "chess_spec/spec/additions/scoresheet.hpp"
#include "chess_spec/spec/additions/set_up.hpp"
#include "chess_spec/spec/board.hpp"
#include "chess_spec/spec/board_types.hpp"
#include "chess_spec/spec/game.hpp"
#include "chess_spec/spec/implicit/fide.hpp"
#include "chess_spec/spec/piece.hpp"
#include "chess_spec/spec/piece_types.hpp"
#include "chess_spec/spec/representation/patterns.hpp"
#include "chess_spec/spec/rules.hpp"
#include "chess_spec/spec/vdm/collections.hpp"
#include "chess_spec/spec/vdm/map.hpp"
#include "chess_spec/spec/vdm/record.hpp"
#include "chess_spec/spec/vdm/string.hpp"
#include "chess_spec/spec/vdm/table.hpp"

#ifdef CHESS_SPEC_DETAIL_SYMBOLIC
#include "chess_spec/proof/symbolic/notation.hpp"
#else
#include "chess_spec/contracts/notation.hpp"
#include "chess_spec/spec/representation/fingerprints.hpp"
#include "chess_spec/spec/representation/membership.hpp"
#endif
// IWYU pragma: end_exports
