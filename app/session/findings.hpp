#pragma once

#include "compare/closest_match.hpp"
#include "compare/monsters.hpp"
#include "hunt/properties.hpp"
#include "session/editor.hpp"

namespace fovscope {

template <class Value> struct Finding {
    std::shared_ptr<const Value> value; ///< null until it is ready, and if the work failed
    std::string failure;
};

/// Results that are worked out only while a panel asks for them. Each is keyed by the scene that it is for, so that an
/// answer about an earlier scene is never returned.
class Findings {
public:
    explicit Findings(const Editor& editor) : editor_(editor) {}

    /// One result for each of `properties()`.
    Finding<std::vector<PropertyResult>> checks();
    Finding<Matches> matches(const CellSet& pasted);
    Finding<std::vector<MonsterSight>> monsters();

private:
    using SceneHandle = std::shared_ptr<const Scene>;

    const Editor& editor_;
    Cached<SceneHandle, std::vector<PropertyResult>> checks_;
    Cached<std::pair<SceneHandle, CellSet>, Matches> matches_;
    Cached<SceneHandle, std::vector<MonsterSight>> monsters_;
};

} // namespace fovscope
