// What the functions of <fov/fov.h> share. No exception leaves them, and they need none to report a bad argument.
#pragma once

#include "refusal.hpp"

#include <fov/fov.h>
#include <fov/untraced.hpp>

#include <exception>
#include <initializer_list>
#include <new>

// NOLINTBEGIN(readability-identifier-naming): the names are C's
struct fov_grid {
    fov::Grid value;
};

struct fov_query {
    fov::Query value;
};

struct fov_result {
    fov::Visibility value;
};

struct fov_workspace {
    fov::Workspace value;
};
// NOLINTEND(readability-identifier-naming)

namespace fov::c_interface {

/// Stores `message` followed by `more` for fov_last_error, and returns `status`.
fov_status fail(fov_status status, const char* message, const char* more = "");

/// An argument that may not be null.
struct RequiredPointer {
    template <class Pointer>
    RequiredPointer(Pointer pointer, const char* called) : given(pointer != nullptr), name(called) {}

    bool given;
    const char* name;
};

/// Checks that no argument is null, runs the action, and turns any failure into a status. The action returns nothing,
/// or a Refusal.
template <class Action> fov_status guarded_call(std::initializer_list<RequiredPointer> arguments, Action action) {
    for (const RequiredPointer& argument : arguments) {
        if (!argument.given) {
            return fail(FOV_BAD_ARGUMENT, argument.name, " is null");
        }
    }
    const auto run = [&action] {
        if constexpr (std::is_void_v<decltype(action())>) {
            action();
        } else if (const Refusal refusal = action()) {
            return fail(FOV_BAD_ARGUMENT, refusal.what());
        }
        return FOV_OK;
    };
#if FOV_HAS_EXCEPTIONS
    try {
        return run();
    } catch (const std::bad_alloc&) {
        return fail(FOV_OUT_OF_MEMORY, "out of memory");
    } catch (const std::exception& error) {
        return fail(FOV_BAD_ARGUMENT, error.what());
    }
#else
    return run();
#endif
}

/// The same for an action that must not run unless `test` returns no Refusal.
template <class Test, class Action>
fov_status guarded_call(std::initializer_list<RequiredPointer> arguments, Test test, Action action) {
    return guarded_call(arguments, [&] {
        Refusal refusal = test();
        if (!refusal) {
            action();
        }
        return refusal;
    });
}

/// The same for an action that computes `result`. `other` is any further argument that it needs.
template <class Action>
fov_status guarded_compute(const fov_grid* grid, const fov_query* query, fov_result* result, RequiredPointer other,
                           Action action) {
    const fov_status status = guarded_call(
        {{grid, "grid"}, {query, "query"}, {result, "result"}, other}, [&] { return check(grid->value, query->value); },
        action);
    if (status == FOV_OUT_OF_MEMORY) {
        fov_result_clear(result);
    }
    return status;
}

} // namespace fov::c_interface
