// The .npy files of numpy.save: a Python dictionary that describes an array, and then its bytes.
#include "formats/parsing/number_text.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/parsing/unpack.hpp"
#include "formats/readers.hpp"
#include "scene/edits.hpp"
#include "support/progress.hpp"
#include "support/text.hpp"

#include <cmath>
#include <cstring>

namespace fovscope {
namespace npy {
namespace {

struct ElementType {
    char kind; ///< numpy's letter: b, i, u, f, S or U
    std::size_t bytes;
    bool big_endian;
};

/// What follows `'key':` in the header.
std::string_view entry_in(std::string_view header, std::string_view key) {
    const std::size_t colon = header.find(':', header.find(key));
    if (colon == std::string_view::npos) {
        refuse("its numpy header has no \"{}\"", key);
    }
    return trimmed(header.substr(colon + 1));
}

ElementType element_type(std::string_view entry) {
    if (entry.starts_with('[')) {
        refuse("it is a numpy array of records: save the one field that holds the walls, as numpy.save(file, "
               "tiles[\"transparent\"]), and open that with --invert");
    }
    entry.remove_prefix(entry.empty() ? 0 : 1);
    const std::string_view name = entry.substr(0, entry.find_first_of("'\""));
    constexpr std::string_view known = " b1 i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8 S1 U1 ";
    if (name.size() != 3 || holds(name, " ") || !holds(known, name.substr(1))) {
        refuse("its numpy type is \"{}\": save booleans, integers, floats or single characters", excerpt(name));
    }
    return {name[1], name[1] == 'U' ? 4U : static_cast<std::size_t>(name[2] - '0'), name[0] == '>'};
}

/// Gives the number of rows and of columns. Further axes of length 1 are passed over.
std::pair<long long, long long> shape_in(std::string_view entry) {
    const std::string_view tuple = entry.substr(0, entry.find(')'));
    std::vector<long long> sides;
    for (std::string_view rest = tuple.substr(tuple.empty() ? 0 : 1); !trimmed(rest).empty();) {
        const std::string_view field = take_field(rest, ',');
        sides.push_back(parse_integer(field.substr(0, field.find('L'))).value_or(0));
    }
    while (sides.size() > 2 && (sides.front() == 1 || sides.back() == 1)) {
        sides.erase(sides.back() == 1 ? sides.end() - 1 : sides.begin());
    }
    if (sides.size() != 2) {
        refuse("its numpy array has the shape {}), but a map has two axes: reshape it, or save one slice",
               excerpt(tuple));
    }
    return {sides[0], sides[1]};
}

double float_from(std::uint64_t bits, std::size_t bytes) {
    if (bytes == 2) {
        const auto exponent = static_cast<int>(bits >> 10 & 31);
        const auto fraction = static_cast<double>(bits & 1023);
        const double size = exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(fraction + 1024, exponent - 25);
        return exponent == 31 ? HUGE_VAL : std::copysign(size, (bits >> 15) != 0 ? -1 : 1);
    }
    double wide = 0;
    float narrow = 0;
    const auto low = static_cast<std::uint32_t>(bits);
    std::memcpy(&wide, &bits, sizeof wide);
    std::memcpy(&narrow, &low, sizeof narrow);
    return bytes == 8 ? wide : static_cast<double>(narrow);
}

Symbol element_at(const char* bytes, ElementType type) {
    std::uint64_t bits = 0;
    for (std::size_t at = 0; at < type.bytes; ++at) {
        bits = bits << 8 | static_cast<unsigned char>(bytes[type.big_endian ? at : type.bytes - 1 - at]);
    }
    const std::size_t unused = 64 - 8 * type.bytes;
    switch (type.kind) {
    case 'f': return float_from(bits, type.bytes);
    case 'i': return static_cast<Symbol>(static_cast<std::int64_t>(bits << unused) >> unused);
    case 'S':
    case 'U': return bits == 0 || bits > 0x10ffff ? ' ' : static_cast<Symbol>(bits);
    default: return static_cast<Symbol>(bits);
    }
}

} // namespace
} // namespace npy

ReadResult read_npy(Input& input) {
    const std::string_view file = input.bytes;
    if (!file.starts_with("\x93NUMPY")) {
        return {};
    }
    const std::size_t start = file.size() > 6 && file[6] == 1 ? 10 : 12; // version 1 has a 16-bit length
    const std::size_t length = file.size() < 12 ? 0 : little_endian(&file[8]) & (start == 10 ? 0xffffU : ~0U);
    if (file.size() < 12 || file.size() - start < length) {
        refuse("it is cut off in its numpy header");
    }
    const std::string_view header = file.substr(start, std::min<std::size_t>(length, 4096));
    const std::string_view data = file.substr(start + length);
    const npy::ElementType type = npy::element_type(npy::entry_in(header, "descr"));
    const bool by_columns = npy::entry_in(header, "fortran_order").starts_with("True");
    const auto [rows, columns] = npy::shape_in(npy::entry_in(header, "shape"));
    check_map_size(columns, rows);
    const auto width = static_cast<std::size_t>(columns);
    const auto height = static_cast<std::size_t>(rows);
    if (data.size() < width * height * type.bytes) {
        refuse("it is cut off: a {}x{} array needs {}, and it has {}", width, height,
               counted(width * height * type.bytes, "byte"), grouped(data.size()));
    }
    SymbolGrid grid{Format::numpy};
    grid.rows.assign(height, SymbolRow(width));
    for (std::size_t y = 0; y < height; ++y) {
        yield_to_window();
        for (std::size_t x = 0; x < width; ++x) {
            const Symbol symbol =
                npy::element_at(&data[type.bytes * (by_columns ? x * height + y : y * width + x)], type);
            if (!std::isfinite(symbol)) {
                refuse("row {}, column {} is not a finite number: replace it first, as numpy.nan_to_num does", y, x);
            }
            grid.rows[y][x] = grid.table.id_of(symbol);
        }
    }
    grid.kind = type.kind == 'S' || type.kind == 'U' ? SymbolKind::character : SymbolKind::number;
    return grid;
}

} // namespace fovscope
