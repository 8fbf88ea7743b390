#pragma once

#include "scene/annotation.hpp"
#include "scene/cells.hpp"
#include "scene/scene.hpp"
#include "scene/user_steps.hpp"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace fovscope {

/// Every event with this `kind`.
struct EventKind {
    std::string name;

    friend bool operator==(const EventKind&, const EventKind&) = default;
};

/// A line of an algorithm's procedure listing, from 0.
struct ProcedureLine {
    fov::Algorithm algorithm = fov::Algorithm::spiral;
    int line = 0;

    friend bool operator==(const ProcedureLine&, const ProcedureLine&) = default;
};

using Breakpoint = std::variant<Cell, EventKind, ProcedureLine>;

/// The overlays that were switched on or off, by name. Any other keeps its default.
using OverlayChoices = std::map<std::string, bool, std::less<>>;

/// A second algorithm, or second settings, on the same scene. What it leaves unset follows the scene.
struct OtherSettings {
    fov::Algorithm algorithm = fov::Algorithm::spiral;
    fov::Options options{};
    std::optional<double> radius{};
    std::optional<fov::Shape> shape{};
    std::optional<bool> light_walls{};
    bool walls_only = false; ///< leaves out lights and sealing, as a shot does
    std::optional<bool> sealed{};

    [[nodiscard]] fov::Query applied_to(fov::Query query) const {
        query.algorithm = algorithm;
        query.options = options;
        query.radius = radius.value_or(query.radius);
        query.shape = shape.value_or(query.shape);
        query.light_walls = light_walls.value_or(query.light_walls);
        if (walls_only) {
            query.lights.clear();
            query.sealed = false;
        }
        query.sealed = sealed.value_or(query.sealed);
        return query;
    }

    friend bool operator==(const OtherSettings&, const OtherSettings&) = default;
};

/// Every algorithm at once.
struct ContactSheet {
    friend bool operator==(ContactSheet, ContactSheet) = default;
};

/// A CellSet is what another program saw, on a map of the scene's size.
using Comparison = std::variant<std::monostate, OtherSettings, CellSet, ContactSheet>;

/// How a scene is being looked at.
struct ViewState {
    std::optional<std::size_t> step{}; ///< the finished result if absent
    std::vector<Breakpoint> breakpoints{};
    OverlayChoices overlays{};
    std::optional<Cell> explained{};
    Comparison comparison{};
    SharedSteps user_steps{}; ///< how the other program came to its result; `step` then counts these
    Annotations annotations{};
    bool result_outdated = false; ///< the walls or the origin have changed since the pasted result came

    std::size_t explained_pane = 0; ///< which pane of a comparison `explained` asks about, from 0

    friend bool operator==(const ViewState&, const ViewState&) = default;
};

/// What a scene file holds: enough for someone else to see exactly the same.
struct Document {
    Scene scene{};
    ViewState view_state{};

    friend bool operator==(const Document&, const Document&) = default;
};

} // namespace fovscope
