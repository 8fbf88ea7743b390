// The table of algorithms. Each is defined in its own folder under algorithms/.
#include "definition.hpp"
#include "refusal.hpp"

#include <string>

namespace fov {
namespace detail {
extern const Definition spiral, permissive, strict, raycast, bucket, shadowcast, symmetric, bresenham, perimeter,
    diamond_rays, mrpas, rings, bevelled, digital;
}

namespace {

/// In the order of the enumeration.
constexpr std::array rows{&detail::spiral,    &detail::permissive,   &detail::strict,    &detail::raycast,
                          &detail::bucket,    &detail::shadowcast,   &detail::symmetric, &detail::bresenham,
                          &detail::perimeter, &detail::diamond_rays, &detail::mrpas,     &detail::rings,
                          &detail::bevelled,  &detail::digital};

/// The public description of each algorithm, with its `options` filled in from its `settings`.
struct Catalogue {
    Catalogue() {
        for (std::size_t index = 0; index < rows.size(); ++index) {
            infos[index] = rows[index]->info;
            for (const SettingInfo& setting : infos[index].settings) {
                if (setting.type == SettingType::toggle) {
                    toggles[index].push_back({setting.name, setting.title, setting.toggle});
                }
            }
            infos[index].options = toggles[index];
        }
    }

    std::array<AlgorithmInfo, rows.size()> infos{};
    std::array<std::vector<OptionInfo>, rows.size()> toggles;
};

} // namespace

const detail::Definition& detail::definition_of(Algorithm algorithm) {
    const auto index = static_cast<std::size_t>(algorithm);
    if (index >= rows.size()) {
        detail::refuse("there is no algorithm number " + std::to_string(index));
    }
    return *rows[index];
}

std::span<const AlgorithmInfo> algorithms() {
    static const Catalogue& catalogue = *new Catalogue; // never destroyed, so that it outlives every user
    return catalogue.infos;
}

const AlgorithmInfo& info(Algorithm algorithm) {
    return algorithms()[static_cast<std::size_t>(detail::definition_of(algorithm).info.algorithm)];
}

} // namespace fov
