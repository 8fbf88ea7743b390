#include "compare/contact_sheet.hpp"

namespace fovscope {
namespace {

class EnoughSteps : public std::exception {};

SheetEntry sheet_entry(const Map& map, const fov::Query& query, const Progress& progress, std::size_t most) {
    SheetEntry entry{query.algorithm};
    try {
        run_query(map, query, entry.seen, {}, [&](const fov::Event& /*event*/) {
            progress.check();
            if (entry.steps == most) {
                throw EnoughSteps();
            }
            ++entry.steps;
        });
    } catch (const EnoughSteps&) {
        entry.steps_capped = true;
        run_query(map, query, entry.seen, [&progress] { progress.check(); });
    } catch (const fov::Error& error) {
        entry.refusal = error.what();
    }
    return entry;
}

} // namespace

std::vector<SheetEntry> contact_sheet(const Scene& scene, Progress& progress, std::size_t max_steps) {
    std::vector<SheetEntry> sheet;
    fov::Query query = scene.query;
    for (const fov::AlgorithmInfo& algorithm : fov::algorithms()) {
        query.algorithm = algorithm.algorithm;
        sheet.push_back(sheet_entry(scene.map, query, progress, max_steps));
        progress.report(static_cast<double>(sheet.size()) / static_cast<double>(fov::algorithms().size()));
    }
    return sheet;
}

} // namespace fovscope
