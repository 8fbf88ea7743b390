/* The C interface, from C: presets, options, events, and errors, which need no exceptions in the library. */
#include "expect.h"

#include <fov/fov.h>

#include <string.h>

static int count_three_reveals(const fov_event* event, void* context) {
    int* reveals = context;
    if (strcmp(event->kind, "reveal") == 0) {
        EXPECT(fov_event_field(event, "cell")->type == FOV_FIELD_PAIR);
        ++*reveals;
    }
    return *reveals == 3 ? FOV_STOP : FOV_GO_ON;
}

static bool refused(fov_status status, const char* words) {
    return status == FOV_BAD_ARGUMENT && strstr(fov_last_error(), words) != NULL;
}

int main(void) {
    fov_grid* grid = NULL;
    fov_query* query = NULL;
    fov_result* seen = NULL;
    fov_workspace* shared = NULL;
    int reveals = 0;
    bool sees = false;
    EXPECT(!fov_grid_create(11, 11, &grid) && !fov_query_create(&query) && !fov_result_create(&seen));
    EXPECT(!fov_workspace_create(&shared) && !fov_query_set_origin(query, 5, 5));

    /* A square of side 9, and then a diamond of radius 4. */
    EXPECT(!fov_query_set_preset(query, "rotjs-precise", 4) && !fov_compute(grid, query, seen));
    EXPECT(fov_result_count(seen) == 81 && fov_result_runs(seen, NULL, 0) == 9);
    EXPECT(!fov_query_set(query, "topology", 4) && !fov_query_set_shape(query, FOV_SHAPE_DIAMOND));
    EXPECT(!fov_compute_in(grid, query, seen, shared) && fov_result_count(seen) == 41);

    EXPECT(!fov_compute_traced(grid, query, seen, count_three_reveals, &reveals));
    EXPECT(reveals == 3 && fov_result_count(seen) == 3);

    EXPECT(refused(fov_grid_create(0, 5, &grid), "0x5"));
    EXPECT(refused(fov_grid_set_opaque(grid, 11, 0, true), "11,0 is off"));
    EXPECT(refused(fov_query_set_algorithm(query, "none"), "\"none\""));
    EXPECT(refused(fov_query_set_radius(query, -1), "radius -1"));
    EXPECT(refused(fov_query_set(query, "topology", 5), "4 or 8"));
    EXPECT(refused(fov_compute(grid, NULL, seen), "query is null"));
    EXPECT(!fov_query_set_origin(query, 5, 11));
    EXPECT(refused(fov_compute(grid, query, seen), "origin 5,11"));
    EXPECT(refused(fov_compute_traced(grid, query, seen, count_three_reveals, &reveals), "origin 5,11"));
    EXPECT(refused(fov_sees(grid, query, 0, 0, &sees), "origin 5,11"));
    EXPECT(fov_result_count(seen) == 3);

    fov_workspace_destroy(shared);
    fov_result_destroy(seen);
    fov_query_destroy(query);
    fov_grid_destroy(grid);
    return 0;
}
