#include "session/findings.hpp"

namespace fovscope {
namespace {

template <class Key, class Value, class Compute>
Finding<Value> finding_from(Cached<Key, Value>& cached, const Key& key, const Compute& compute) {
    // Quick work is waited for, so that a list does not flicker at every edit.
    auto value = cached.get(key, compute, Clock::now() + std::chrono::milliseconds(8));
    return {std::move(value), cached.failure()};
}

} // namespace

Finding<std::vector<PropertyResult>> Findings::checks() {
    return finding_from(checks_, editor_.prepared().scene, [](const SceneHandle& scene, Progress& progress) {
        std::vector<PropertyResult> results;
        for (const Property& property : properties()) {
            results.push_back(check_property(property, *scene, progress));
        }
        return results;
    });
}

Finding<Matches> Findings::matches(const CellSet& pasted) {
    return finding_from(matches_, std::pair(editor_.prepared().scene, pasted), [](const auto& key, Progress& progress) {
        return closest_matches(*key.first, key.second, progress);
    });
}

Finding<std::vector<MonsterSight>> Findings::monsters() {
    const PreparedView& prepared = editor_.prepared();
    if (prepared.stale) {
        return {};
    }
    return finding_from(monsters_, prepared.scene,
                        [story = prepared.story](const SceneHandle& scene, Progress& progress) {
                            return monster_sight(*scene, story->timeline().result(), progress);
                        });
}

} // namespace fovscope
