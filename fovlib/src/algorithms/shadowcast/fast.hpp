// The fast path of shadowcast: the same cells as the procedure, a row of bits at a time.
//
// Read bit_rows/sweep.hpp first, for the method. The rules are in bit_rows/square_walls.hpp, because spiral has nearly
// the same ones. Where the procedure scans a quarter as two octants, the sweep takes it whole, by the map's rows.
#pragma once

#include "bit_rows/bitboard.hpp"
#include "bit_rows/square_walls.hpp"

#include <cassert>

namespace fov::detail {

/// The sweep's numbers are exact only up to a certain reach, and it cannot represent a beam whose edges have crossed.
inline bool fits_fast_shadowcast(const Scan& scan) {
    return can_sweep(scan) && !scan.options.inverted_beams;
}

/// One quarter of the map: east of the origin if `Sign` is 1 and west if −1, south if `down` is 1 and north if −1.
template <int Sign> struct FastShadowcast {
    static void sweep(Scan& scan, int down) { run_for_this_cpu<run>(scan, down); }

    static void run(Scan& scan, int down) {
        assert(fits_fast_shadowcast(scan));
        assert(down == 1 || down == -1);
        SquareWallRules<Algorithm::shadowcast, Sign>(scan, down).sweep_all_round();
    }
};

inline void fast_shadowcast(Scan& scan) {
    fits_bitboards(scan) ? scan_bitboards(scan, shadowcast_bitboards<Algorithm::shadowcast>)
                         : sweep_quarters<FastShadowcast>(scan);
}

} // namespace fov::detail
