#include "lights.hpp"

#include "bit_rows/windows.hpp"

namespace fov::detail {
namespace {

struct AnyLight {
    BitWindow cells;
};

} // namespace

BucketLights::BucketLights(const Query& query, Visibility& seen, const BitWindow& sight)
    : query_(query), seen_(seen), lit_cells_(Access::workspace(seen).get<AnyLight>().cells) {
    reset_like(lit_cells_, sight);
}

void BucketLights::add(std::size_t light) {
    add_cells(lit_cells_, Access::light(seen_, light));
}

bool BucketLights::one_reaches_both(Cell a, Cell b) const {
    for (std::size_t index = 0; index < query_.lights.size(); ++index) {
        if (seen_.lit_by(a, index) && seen_.lit_by(b, index)) {
            return true;
        }
    }
    return false;
}

} // namespace fov::detail
