// The functions of <fov/fov.h>, as wrappers of the C++ interface. Those for events are in events.cpp.
#include "guarded_call.hpp"

#include <array>
#include <cstdio>
#include <string>

static_assert(FOV_SHAPE_CIRCLE == static_cast<int>(fov::Shape::circle) &&
              FOV_SHAPE_SQUARE == static_cast<int>(fov::Shape::square) &&
              FOV_SHAPE_DIAMOND == static_cast<int>(fov::Shape::diamond) &&
              FOV_SHAPE_OPEN_CIRCLE == static_cast<int>(fov::Shape::open_circle) &&
              FOV_SHAPE_WIDE_CIRCLE == static_cast<int>(fov::Shape::wide_circle));

namespace fov::c_interface {
namespace {

// The buffer has a fixed size, so that running out of memory can be reported too.
thread_local std::array<char, 1024> last_error{};

template <class Row> const Row* row_named(std::span<const Row> table, std::string_view name) {
    for (const Row& row : table) {
        if (row.name == name) {
            return &row;
        }
    }
    return nullptr;
}

template <class Row> Refusal check_name(std::span<const Row> table, std::string_view name, const char* what) {
    if (row_named(table, name) != nullptr) {
        return {};
    }
    std::string message = std::string("there is no ") + what + " named \"" + std::string(name.substr(0, 60)) + '"';
    for (const Row& row : table) {
        message.append(&row == table.data() ? ": it must be one of " : ", ").append(row.name);
    }
    return Refusal(message);
}

// The names in the tables are string literals, so they are null-terminated.
template <class Row> const char* name_at(std::span<const Row> table, std::size_t index) {
    return index < table.size() ? table[index].name.data()
                                : nullptr; // NOLINT(bugprone-suspicious-stringview-data-usage)
}

/// The settings of all the algorithms, each listed once.
std::span<const SettingInfo> every_setting() {
    static const std::vector<SettingInfo>& all = *[] { // never destroyed, so that it outlives every user
        std::vector<SettingInfo> found;
        for (const AlgorithmInfo& algorithm : algorithms()) {
            for (const SettingInfo& setting : algorithm.settings) {
                if (row_named<SettingInfo>(found, setting.name) == nullptr) {
                    found.push_back(setting);
                }
            }
        }
        return new std::vector(std::move(found));
    }();
    return all;
}

/// Checks the parts of a query that do not depend on the map.
Refusal check_without_map(const Query& query) {
    static const Grid& one_cell = *new Grid(1, 1);
    return check(one_cell, query);
}

Refusal set_by_name(Query& query, const char* name, int value) {
    for (const auto& [known, member] : {std::pair{"light_walls", &Query::light_walls},
                                        std::pair{"sealed", &Query::sealed}, std::pair{"lighting", &Query::lighting}}) {
        if (std::string_view(name) == known) {
            if (value != 0 && value != 1) {
                return Refusal(std::string(name) + " " + std::to_string(value) + " is not valid: it must be 0 or 1");
            }
            query.*member = value == 1;
            return {};
        }
    }
    const SettingInfo* setting = row_named(every_setting(), name);
    if (setting == nullptr) {
        return check_name(every_setting(), name, "setting");
    }
    Refusal refusal = detail::check_setting(*setting, value);
    if (!refusal) {
        setting->set(query.options, value);
    }
    return refusal;
}

Refusal check_area(int x, int y, int width, int height) {
    const auto fits = [](int start, int length) {
        return start >= -Grid::max_side && length >= 0 &&
               std::int64_t{start} + length <= std::int64_t{2} * Grid::max_side;
    };
    if (!fits(x, width) || !fits(y, height)) {
        return Refusal("an area of " + std::to_string(width) + "x" + std::to_string(height) + " at " +
                       std::to_string(x) + "," + std::to_string(y) +
                       " is not valid: no side may be negative, and it must lie within " +
                       std::to_string(Grid::max_side) + " cells of the largest map");
    }
    return {};
}

} // namespace

fov_status fail(fov_status status, const char* message, const char* more) {
    std::snprintf(last_error.data(), last_error.size(), "%s%s", message, more);
    return status;
}

// With C linkage these are the header's functions, whatever namespace they are defined in. But GCC does not carry
// FOV_API into a namespace, so it is repeated.
extern "C" {

FOV_API const char* fov_last_error() {
    return last_error.data();
}

FOV_API const char* fov_algorithm_name(size_t index) {
    const char* name = nullptr;
    guarded_call({}, [&] { name = name_at(algorithms(), index); });
    return name;
}

FOV_API const char* fov_preset_name(size_t index) {
    return name_at(presets(), index);
}

FOV_API const char* fov_setting_name(size_t index) {
    const char* name = nullptr;
    guarded_call({}, [&] { name = name_at(every_setting(), index); });
    return name;
}

FOV_API bool fov_setting_is_switch(const char* name) {
    const SettingInfo* setting = nullptr;
    if (name != nullptr) {
        guarded_call({}, [&] { setting = row_named(every_setting(), name); });
    }
    return setting != nullptr && setting->type == SettingType::toggle;
}

FOV_API fov_status fov_grid_create(int width, int height, fov_grid** grid) {
    return guarded_call(
        {{grid, "grid"}}, [&] { return detail::check_size(width, height); },
        [&] { *grid = new fov_grid{Grid(width, height)}; });
}

FOV_API void fov_grid_destroy(fov_grid* grid) {
    delete grid;
}

FOV_API fov_status fov_grid_set_opaque(fov_grid* grid, int x, int y, bool opaque) {
    return guarded_call(
        {{grid, "grid"}}, [&] { return detail::check_on_map(grid->value, {x, y}, "cell"); },
        [&] { grid->value.set_opaque({x, y}, opaque); });
}

FOV_API bool fov_grid_opaque(const fov_grid* grid, int x, int y) {
    return grid == nullptr || grid->value.opaque({x, y});
}

FOV_API fov_status fov_grid_fill(fov_grid* grid, const void* first, ptrdiff_t x_stride, ptrdiff_t y_stride,
                                 bool set_is_opaque) {
    return guarded_call({{grid, "grid"}, {first, "first"}}, [&] {
        grid->value.fill(static_cast<const unsigned char*>(first), {x_stride, y_stride},
                         [set_is_opaque](unsigned char byte) { return (byte != 0) == set_is_opaque; });
    });
}

FOV_API fov_status fov_query_create(fov_query** query) {
    return guarded_call({{query, "query"}}, [&] { *query = new fov_query{}; });
}

FOV_API void fov_query_destroy(fov_query* query) {
    delete query;
}

FOV_API fov_status fov_query_set_origin(fov_query* query, int x, int y) {
    return guarded_call({{query, "query"}}, [&] { query->value.origin = {x, y}; });
}

FOV_API fov_status fov_query_set_algorithm(fov_query* query, const char* name) {
    return guarded_call(
        {{query, "query"}, {name, "name"}}, [&] { return check_name(algorithms(), name, "algorithm"); },
        [&] { query->value.algorithm = row_named(algorithms(), name)->algorithm; });
}

FOV_API fov_status fov_query_set_preset(fov_query* query, const char* name, double radius) {
    return guarded_call(
        {{query, "query"}, {name, "name"}},
        [&] {
            return find_preset(name) != nullptr ? check_without_map({.radius = radius})
                                                : check_name(presets(), name, "preset");
        },
        [&] {
            query->value.radius = radius;
            find_preset(name)->apply(query->value);
        });
}

FOV_API fov_status fov_query_set_radius(fov_query* query, double radius) {
    return guarded_call(
        {{query, "query"}}, [&] { return check_without_map({.radius = radius}); },
        [&] { query->value.radius = radius; });
}

FOV_API fov_status fov_query_set_shape(fov_query* query, int shape) {
    return guarded_call(
        {{query, "query"}},
        [&] {
            const bool known = shape >= FOV_SHAPE_CIRCLE && shape <= FOV_SHAPE_WIDE_CIRCLE;
            return known ? Refusal() : Refusal("there is no shape number " + std::to_string(shape));
        },
        [&] { query->value.shape = static_cast<Shape>(shape); });
}

FOV_API fov_status fov_query_set_arc(fov_query* query, double from, double to) {
    return guarded_call(
        {{query, "query"}}, [&] { return check_without_map({.arc = Arc{from, to}}); },
        [&] { query->value.arc = Arc{from, to}; });
}

FOV_API fov_status fov_query_set(fov_query* query, const char* name, int value) {
    return guarded_call({{query, "query"}, {name, "name"}}, [&] { return set_by_name(query->value, name, value); });
}

FOV_API fov_status fov_query_add_light(fov_query* query, int x, int y, double radius) {
    return guarded_call(
        {{query, "query"}}, [&] { return check_without_map({.radius = radius}); },
        [&] { query->value.lights.push_back({{x, y}, radius}); });
}

FOV_API void fov_query_clear_lights(fov_query* query) {
    if (query != nullptr) {
        query->value.lights.clear();
    }
}

FOV_API fov_status fov_result_create(fov_result** result) {
    return guarded_call({{result, "result"}}, [&] { *result = new fov_result{}; });
}

FOV_API void fov_result_destroy(fov_result* result) {
    delete result;
}

FOV_API fov_status fov_compute(const fov_grid* grid, const fov_query* query, fov_result* result) {
    return guarded_compute(grid, query, result, {result, "result"},
                           [&] { compute(grid->value, query->value, result->value); });
}

FOV_API fov_status fov_workspace_create(fov_workspace** workspace) {
    return guarded_call({{workspace, "workspace"}}, [&] { *workspace = new fov_workspace{}; });
}

FOV_API void fov_workspace_destroy(fov_workspace* workspace) {
    delete workspace;
}

FOV_API fov_status fov_compute_in(const fov_grid* grid, const fov_query* query, fov_result* result,
                                  fov_workspace* workspace) {
    return guarded_compute(grid, query, result, {workspace, "workspace"},
                           [&] { compute(grid->value, query->value, result->value, workspace->value); });
}

FOV_API fov_status fov_sees(const fov_grid* grid, const fov_query* query, int x, int y, bool* sees) {
    return guarded_call(
        {{grid, "grid"}, {query, "query"}, {sees, "sees"}}, [&] { return check(grid->value, query->value); },
        [&] { *sees = fov::sees(grid->value, query->value, {x, y}); });
}

FOV_API bool fov_result_contains(const fov_result* result, int x, int y) {
    return result != nullptr && result->value.contains({x, y});
}

FOV_API size_t fov_result_count(const fov_result* result) {
    return result == nullptr ? 0 : result->value.count();
}

FOV_API bool fov_result_lit_by(const fov_result* result, int x, int y, size_t light) {
    return result != nullptr && result->value.lit_by({x, y}, light);
}

FOV_API size_t fov_result_cells(const fov_result* result, fov_cell* cells, size_t capacity) {
    size_t written = 0;
    if (result != nullptr && cells != nullptr) {
        for (auto cell = result->value.begin(); cell != result->value.end() && written < capacity; ++cell) {
            cells[written++] = {(*cell).x, (*cell).y};
        }
    }
    return written;
}

FOV_API size_t fov_result_runs(const fov_result* result, fov_run* runs, size_t capacity) {
    size_t count = 0;
    if (result != nullptr) {
        result->value.for_each_run([&](Cell first, int length) {
            if (runs != nullptr && count < capacity) {
                runs[count] = {{first.x, first.y}, length};
            }
            ++count;
        });
    }
    return count;
}

FOV_API bool fov_result_bounds(const fov_result* result, fov_cell* first, fov_cell* last) {
    const auto bounds = result == nullptr ? std::nullopt : result->value.bounds();
    if (bounds && first != nullptr) {
        *first = {bounds->first.x, bounds->first.y};
    }
    if (bounds && last != nullptr) {
        *last = {bounds->last.x, bounds->last.y};
    }
    return bounds.has_value();
}

FOV_API fov_status fov_result_write(const fov_result* result, void* first, ptrdiff_t x_stride, ptrdiff_t y_stride,
                                    int x, int y, int width, int height) {
    return guarded_call(
        {{result, "result"}, {first, "first"}}, [&] { return check_area(x, y, width, height); },
        [&] {
            result->value.write(static_cast<unsigned char*>(first), {x_stride, y_stride},
                                {{x, y}, {x + width - 1, y + height - 1}});
        });
}

FOV_API fov_status fov_result_join(fov_result* result, const fov_result* other) {
    return guarded_call({{result, "result"}, {other, "other"}}, [&] { result->value.join(other->value); });
}

FOV_API void fov_result_clear(fov_result* result) {
    if (result != nullptr) {
        result->value.clear();
    }
}

} // extern "C"
} // namespace fov::c_interface
