// The installed libtcod's symmetric shadowcasting as a subject for `fovscope hunt --command`. It sets no radius.
//
//     c++ -std=c++17 docs/examples/libtcod_fov.cpp -ltcod -o build/libtcod_fov
//     fovscope hunt --command build/libtcod_fov --differs-from symmetric
#include <libtcod/fov.h>

#include <iostream>
#include <iterator>
#include <memory>
#include <string>
#include <vector>

namespace {

template <class Visit> void for_each_symbol(std::vector<std::string>& rows, Visit visit) {
    for (std::size_t y = 0; y < rows.size(); ++y) {
        for (std::size_t x = 0; x < rows[y].size(); ++x) {
            visit(static_cast<int>(x), static_cast<int>(y), rows[y][x]);
        }
    }
}

} // namespace

int main() {
    std::vector<std::string> rows(std::istream_iterator<std::string>(std::cin), {});
    if (rows.empty()) {
        std::cerr << "there is no map on standard input\n";
        return 2;
    }
    const std::unique_ptr<TCOD_Map, decltype(&TCOD_map_delete)> map(
        TCOD_map_new(static_cast<int>(rows[0].size()), static_cast<int>(rows.size())), TCOD_map_delete);
    int origin_x = 0;
    int origin_y = 0;
    for_each_symbol(rows, [&](int x, int y, char symbol) {
        TCOD_map_set_properties(map.get(), x, y, symbol != '#', symbol != '#');
        if (symbol == '@') {
            origin_x = x;
            origin_y = y;
        }
    });
    if (TCOD_map_compute_fov(map.get(), origin_x, origin_y, 0, true, FOV_SYMMETRIC_SHADOWCAST) < 0) {
        std::cerr << TCOD_get_error() << '\n';
        return 1;
    }
    for_each_symbol(rows,
                    [&](int x, int y, char& symbol) { symbol = TCOD_map_is_in_fov(map.get(), x, y) ? symbol : '-'; });
    for (const std::string& row : rows) {
        std::cout << row << '\n';
    }
}
