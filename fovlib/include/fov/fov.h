/* fovlib for C99, and for other languages through it. The C++ headers say more about what each setting means.
 *
 * A function that can fail returns a status, and then changes nothing; fov_last_error() says what was wrong. A null
 * pointer where an object is needed is FOV_BAD_ARGUMENT. Functions that cannot fail treat null as an empty object.
 * A library that was built without exceptions aborts where this one would return FOV_OUT_OF_MEMORY.
 * (0, 0) is the top left cell, and y grows downwards. Strides are in bytes, and may be negative. */
#ifndef FOV_FOV_H
#define FOV_FOV_H

/* NOLINTBEGIN(modernize-*, performance-enum-size, readability-identifier-naming): this header is C */
#include <fov/export.h>

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum fov_status { FOV_OK = 0, FOV_BAD_ARGUMENT = 1, FOV_OUT_OF_MEMORY = 2 } fov_status;

/* The message of the calling thread's latest failure; empty if there was none. It lasts until the next. */
FOV_API const char* fov_last_error(void);

typedef struct fov_cell {
    int x;
    int y;
} fov_cell;

/* The names that fov_query_set_algorithm and fov_query_set_preset take. Null past the last. */
FOV_API const char* fov_algorithm_name(size_t index);
FOV_API const char* fov_preset_name(size_t index);

/* The algorithms' settings that fov_query_set takes, each once. Null past the last. */
FOV_API const char* fov_setting_name(size_t index);

/* Whether that is the name of one of those settings, and it is on or off rather than a number. */
FOV_API bool fov_setting_is_switch(const char* name);

/* ---- Which cells block sight. Threads may share one while none changes it. */

typedef struct fov_grid fov_grid;

/* All open. Each side must be 1 to 32767. */
FOV_API fov_status fov_grid_create(int width, int height, fov_grid** grid);
FOV_API void fov_grid_destroy(fov_grid* grid);

FOV_API fov_status fov_grid_set_opaque(fov_grid* grid, int x, int y, bool opaque);

/* True off the map. */
FOV_API bool fov_grid_opaque(const fov_grid* grid, int x, int y);

/* Sets every cell from an array of the map's size, with a byte for each, in which `first` is the byte for (0, 0).
 * A byte other than 0 is opaque if `set_is_opaque`, and otherwise transparent. */
FOV_API fov_status fov_grid_fill(fov_grid* grid, const void* first, ptrdiff_t x_stride, ptrdiff_t y_stride,
                                 bool set_is_opaque);

/* ---- What to compute. What depends on the map, such as whether the origin is on it, is checked when it is used. */

typedef struct fov_query fov_query;

enum {
    FOV_SHAPE_CIRCLE = 0,
    FOV_SHAPE_SQUARE = 1,
    FOV_SHAPE_DIAMOND = 2,
    FOV_SHAPE_OPEN_CIRCLE = 3,
    FOV_SHAPE_WIDE_CIRCLE = 4
};

/* From (0, 0) with "spiral", all round, with no limit of range and no lights. */
FOV_API fov_status fov_query_create(fov_query** query);
FOV_API void fov_query_destroy(fov_query* query);

FOV_API fov_status fov_query_set_origin(fov_query* query, int x, int y);
FOV_API fov_status fov_query_set_algorithm(fov_query* query, const char* name);

/* Sets the algorithm, its settings, the shape, and the radius that the game passes to that program. */
FOV_API fov_status fov_query_set_preset(fov_query* query, const char* name, double radius);

/* Any number from 0, or INFINITY. */
FOV_API fov_status fov_query_set_radius(fov_query* query, double radius);
FOV_API fov_status fov_query_set_shape(fov_query* query, int shape);

/* Degrees, counter-clockwise on the screen from east. 0 to 360 is all round. */
FOV_API fov_status fov_query_set_arc(fov_query* query, double from, double to);

/* "light_walls", "sealed", "lighting", or any algorithm's setting, such as "permissiveness". A switch is 0 or 1. */
FOV_API fov_status fov_query_set(fov_query* query, const char* name, int value);

/* Lights count once "lighting" is set, and always with "bucket". */
FOV_API fov_status fov_query_add_light(fov_query* query, int x, int y, double radius);
FOV_API void fov_query_clear_lights(fov_query* query);

/* ---- What is seen. A result also keeps the working memory, so reuse one for each viewer or thread. */

typedef struct fov_result fov_result;

FOV_API fov_status fov_result_create(fov_result** result);
FOV_API void fov_result_destroy(fov_result* result);

/* After FOV_OUT_OF_MEMORY the result is empty. */
FOV_API fov_status fov_compute(const fov_grid* grid, const fov_query* query, fov_result* result);

/* Working memory that many results can share, one at a time, so that each keeps only its cells. */
typedef struct fov_workspace fov_workspace;

FOV_API fov_status fov_workspace_create(fov_workspace** workspace);
FOV_API void fov_workspace_destroy(fov_workspace* workspace);
FOV_API fov_status fov_compute_in(const fov_grid* grid, const fov_query* query, fov_result* result,
                                  fov_workspace* workspace);

/* Whether fov_compute would put the cell in its result, for less work. */
FOV_API fov_status fov_sees(const fov_grid* grid, const fov_query* query, int x, int y, bool* sees);

FOV_API bool fov_result_contains(const fov_result* result, int x, int y);
FOV_API size_t fov_result_count(const fov_result* result);

/* Whether the query's light with that index reaches the cell, seen or not. */
FOV_API bool fov_result_lit_by(const fov_result* result, int x, int y, size_t light);

/* Writes the first `capacity` cells in reading order, and returns how many it wrote. */
FOV_API size_t fov_result_cells(const fov_result* result, fov_cell* cells, size_t capacity);

typedef struct fov_run {
    fov_cell first;
    int length;
} fov_run;

/* Writes the first `capacity` unbroken runs of cells in a row, in reading order, and returns how many there are in all.
 * `runs` may be null, to count them. */
FOV_API size_t fov_result_runs(const fov_result* result, fov_run* runs, size_t capacity);

/* The corners of the smallest rectangle that holds every cell. False, with nothing written, if there are no cells. */
FOV_API bool fov_result_bounds(const fov_result* result, fov_cell* first, fov_cell* last);

/* Writes a byte, 1 or 0, for each cell of a rectangle, to an array in which `first` is the byte for (x, y).
 * The rectangle may reach off the map, by up to 32767 cells. */
FOV_API fov_status fov_result_write(const fov_result* result, void* first, ptrdiff_t x_stride, ptrdiff_t y_stride,
                                    int x, int y, int width, int height);

/* Adds the other's cells. */
FOV_API fov_status fov_result_join(fov_result* result, const fov_result* other);
FOV_API void fov_result_clear(fov_result* result);

/* ---- The steps of a run. The headers in fov/events/ describe each kind and its fields. Later releases may add kinds.
 */

enum {
    FOV_FIELD_BOOL = 0,      /* values[0] */
    FOV_FIELD_INT = 1,       /* values[0] */
    FOV_FIELD_REAL = 2,      /* real */
    FOV_FIELD_PAIR = 3,      /* values[0] and [1]: x and y, or a slope's rise and run */
    FOV_FIELD_TWO_PAIRS = 4, /* values[0] to [3]: a beam's two directions, or a line's two points */
    FOV_FIELD_TEXT = 5       /* text, such as "map_edge" */
};

typedef struct fov_field {
    const char* name;
    int type;
    int values[4];
    double real;
    const char* text;
} fov_field;

/* It and its fields last until the sink returns. Their strings stay valid for ever. */
typedef struct fov_event {
    const char* kind; /* such as "reveal" */
    const fov_field* fields;
    size_t field_count;
} fov_event;

/* Null if the event has no field of that name. An event about one cell has "cell". */
FOV_API const fov_field* fov_event_field(const fov_event* event, const char* name);

enum { FOV_GO_ON = 0, FOV_STOP = 1 };

/* Returns FOV_GO_ON or FOV_STOP. It must not use the run's result, or change its grid or query. */
typedef int (*fov_sink)(const fov_event* event, void* context);

/* fov_compute, with each step sent to `sink`. A stop is no failure: the result then holds exactly the cells whose
 * "reveal" the sink was given, and no lights. */
FOV_API fov_status fov_compute_traced(const fov_grid* grid, const fov_query* query, fov_result* result, fov_sink sink,
                                      void* context);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*, performance-enum-size, readability-identifier-naming) */

#endif
