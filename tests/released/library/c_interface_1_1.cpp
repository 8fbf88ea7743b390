// Uses every name of <fov/fov.h> in fovlib 1.1.0. It must keep compiling unchanged, and print c_interface_1_1.txt.
// The layout of the structs counts too, since bindings for other languages repeat it.
#include <fov/fov.h>

#include <array>
#include <iostream>

namespace {

void print(const char* title, const auto&... values) {
    std::cout << title << ':';
    ((std::cout << ' ' << values), ...);
    std::cout << '\n';
}

void names() {
    for (size_t index = 0; index < 14; ++index) {
        print("algorithm", fov_algorithm_name(index));
    }
    for (size_t index = 0; index < 17; ++index) {
        print("preset", fov_preset_name(index));
    }
    for (size_t index = 0; index < 14; ++index) {
        print("setting", fov_setting_name(index), fov_setting_is_switch(fov_setting_name(index)));
    }
    print("past the last", fov_algorithm_name(1000) == nullptr, fov_preset_name(1000) == nullptr,
          fov_setting_name(1000) == nullptr);
    print("statuses", FOV_OK, FOV_BAD_ARGUMENT, FOV_OUT_OF_MEMORY);
    print("shapes", FOV_SHAPE_CIRCLE, FOV_SHAPE_SQUARE, FOV_SHAPE_DIAMOND, FOV_SHAPE_OPEN_CIRCLE,
          FOV_SHAPE_WIDE_CIRCLE);
    print("fields", FOV_FIELD_BOOL, FOV_FIELD_INT, FOV_FIELD_REAL, FOV_FIELD_PAIR, FOV_FIELD_TWO_PAIRS, FOV_FIELD_TEXT);
    print("flow", FOV_GO_ON, FOV_STOP);
}

/// Prints each event, and stops after as many as `context` points at.
int print_event(const fov_event* event, void* context) {
    const auto& [kind, fields, field_count] = *event;
    print(kind, event->field_count, fov_event_field(event, "cell") != nullptr);
    for (size_t index = 0; index < field_count; ++index) {
        const auto& [name, type, values, real, text] = fields[index];
        print("  field", name, type, values[0], values[1], values[2], values[3], real, text != nullptr ? text : "-");
    }
    return --*static_cast<int*>(context) > 0 ? FOV_GO_ON : FOV_STOP;
}

fov_grid* new_grid() {
    fov_grid* grid = nullptr;
    const fov_status refused = fov_grid_create(0, 3, &grid);
    print("no width", refused, fov_last_error());
    print("grid", fov_grid_create(6, 3, &grid));
    constexpr std::array<char, 18> open{1, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    print("fill", fov_grid_fill(grid, open.data(), 1, 6, false));
    print("set", fov_grid_set_opaque(grid, 1, 2, true));
    print("opaque", fov_grid_opaque(grid, 0, 0), fov_grid_opaque(grid, 2, 1), fov_grid_opaque(grid, 1, 2));
    return grid;
}

fov_query* new_query() {
    fov_query* query = nullptr;
    print("query", fov_query_create(&query));
    print("origin", fov_query_set_origin(query, 0, 1));
    print("algorithm", fov_query_set_algorithm(query, "symmetric"));
    print("radius", fov_query_set_radius(query, 3.5));
    print("shape", fov_query_set_shape(query, FOV_SHAPE_SQUARE));
    print("arc", fov_query_set_arc(query, -45, 90));
    print("switches", fov_query_set(query, "light_walls", 1), fov_query_set(query, "sealed", 1),
          fov_query_set(query, "lighting", 1));
    print("settings", fov_query_set(query, "permissiveness", 4), fov_query_set(query, "topology", 5));
    print("light", fov_query_add_light(query, 1, 0, 1.5));
    return query;
}

void print_result(const fov_result* result) {
    print("result", fov_result_count(result), fov_result_contains(result, 1, 0), fov_result_lit_by(result, 2, 0, 0));
    std::array<fov_cell, 3> cells{};
    for (size_t index = 0, count = fov_result_cells(result, cells.data(), cells.size()); index < count; ++index) {
        const auto [x, y] = cells[index];
        print("  cell", x, y);
    }
    std::array<fov_run, 1> runs{};
    const size_t run_count = fov_result_runs(result, runs.data(), runs.size());
    const auto [start, length] = runs[0];
    print("  runs", run_count, start.x, runs[0].first.y, length, runs[0].length);
    fov_cell first{};
    fov_cell last{};
    const bool any = fov_result_bounds(result, &first, &last);
    print("  bounds", any, first.x, first.y, last.x, last.y);
    std::array<bool, 4> bytes{};
    const fov_status status = fov_result_write(result, bytes.data(), 1, 2, 2, 0, 2, 2);
    print("  written", status, bytes[0], bytes[1], bytes[2], bytes[3]);
}

void trace(const fov_grid* grid, fov_query* query, fov_result* result, const char* algorithm, int events) {
    const fov_sink sink = print_event;
    fov_query_set_algorithm(query, algorithm);
    const fov_status status = fov_compute_traced(grid, query, result, sink, &events);
    print("traced", status, fov_result_count(result));
}

} // namespace

int main() {
    names();
    fov_grid* grid = new_grid();
    fov_query* query = new_query();
    fov_result* result = nullptr;
    fov_result* other = nullptr;
    fov_workspace* workspace = nullptr;
    print("made", fov_result_create(&result), fov_result_create(&other), fov_workspace_create(&workspace));

    print("compute", fov_compute(grid, query, result));
    print_result(result);
    bool sees = false;
    const fov_status status = fov_sees(grid, query, 2, 0, &sees);
    print("sees", status, sees);

    fov_query_clear_lights(query);
    print("preset", fov_query_set_preset(query, "libtcod-shadow", 0));
    print("compute in", fov_compute_in(grid, query, other, workspace));
    print("join", fov_result_join(result, other));
    print_result(result);
    fov_result_clear(result);
    print_result(result);

    // Between them, these runs have a field of every type.
    trace(grid, query, result, "permissive", 4);
    trace(grid, query, result, "rings", 8);
    trace(grid, query, result, "mrpas", 6);
    trace(grid, query, result, "symmetric", 5);

    fov_workspace_destroy(workspace);
    fov_result_destroy(other);
    fov_result_destroy(result);
    fov_query_destroy(query);
    fov_grid_destroy(grid);
}
