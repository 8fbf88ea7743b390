// Times fovlib beside libtcod as a game uses them, on the same maps from the same origins.
#include "library_summary.hpp"
#include "library_timing.hpp"

#ifdef FOVSCOPE_READS_MAPS
#include "formats/import.hpp"
#endif

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <span>

namespace bench {
namespace {

void print_help() {
    std::cout << "usage: library_bench [--quick] [MAP FILE...] [GOOGLE BENCHMARK'S OPTIONS]\n"
                 "  --quick   five runs of each benchmark instead of eleven, and no extreme scenes\n"
                 "Benchmarks are named WHO/MAP/RADIUS. For a ratio, a filter must keep libtcod's mode too:\n"
                 "  --benchmark_filter='^(mrpas|FOV_RESTRICTIVE)/'\n\n";
    benchmark::PrintDefaultHelp();
}

fov::Grid read_grid(const std::filesystem::path& file) {
#ifdef FOVSCOPE_READS_MAPS
    return fovscope::import_file(file, {}).document.scene.map.grid();
#else
    throw std::runtime_error("reading " + file.string() + " needs a build with FOVSCOPE_APP=ON");
#endif
}

void add_map(std::vector<Map>& maps, const std::filesystem::path& file) {
    Map map{file.stem().string(), read_grid(file)};
    if (std::min(map.grid.width(), map.grid.height()) < 3) {
        throw std::runtime_error(file.string() + " is too small for libtcod: each side must be 3 or more");
    }
    while (std::any_of(maps.begin(), maps.end(), [&](const Map& other) { return other.name == map.name; })) {
        map.name += '+';
    }
    maps.push_back(std::move(map));
}

/// One iteration computes one view from each origin, so that both libraries get exactly the same views.
template <class Time> void add_run(std::string_view who, const LibraryScene& scene, const Time& time) {
    const auto run = [time](benchmark::State& state) {
        for ([[maybe_unused]] const auto iteration : state) {
            const Timing timing = time();
            state.SetIterationTime(timing.seconds);
            state.counters["cells"] = timing.cells;
        }
    };
    benchmark::RegisterBenchmark(run_name(who, scene).c_str(), run)
        ->Iterations(1)
        ->UseManualTime()
        ->Unit(benchmark::kMicrosecond);
}

void add_runs(const LibraryScene& scene, bool beside_libtcod) {
    for (const Subject& subject : subjects()) {
        const bool in_reach = fov::reach(scene.map.grid, scene.radius) <= fov::info(subject.query.algorithm).max_reach;
        if (in_reach && (beside_libtcod || !subject.is_preset)) {
            add_run(subject.name, scene, [&scene, subject] { return time_fovlib(scene, subject.query); });
        }
        if (beside_libtcod && subject.is_preset) {
            add_run(subject.peer->mode, scene, [&scene, subject] { return time_libtcod(scene, *subject.peer); });
        }
    }
}

void run(std::vector<std::string> words) {
    const bool quick = std::erase(words, "--quick") > 0;
    // Runs come in a shuffled order, so that a slow spell of the machine falls on both libraries alike.
    words.insert(words.begin() + 1, {quick ? "--benchmark_repetitions=5" : "--benchmark_repetitions=11",
                                     "--benchmark_enable_random_interleaving=true"});
    std::vector<char*> arguments(words.size());
    std::transform(words.begin(), words.end(), arguments.begin(), [](std::string& word) { return word.data(); });
    auto count = static_cast<int>(arguments.size());
    benchmark::Initialize(&count, arguments.data(), print_help);

    std::vector<Map> maps = generated_maps();
    for (const std::string_view word : std::span(arguments).subspan(1, static_cast<std::size_t>(count) - 1)) {
        if (word.starts_with("--")) {
            throw std::runtime_error("there is no option " + std::string(word) + "; try --help");
        }
        add_map(maps, word);
    }
    const std::vector<LibraryScene> games = game_scenes(maps);
    const std::vector<LibraryScene> extremes = quick ? std::vector<LibraryScene>{} : extreme_scenes();
    for (const LibraryScene& scene : games) {
        add_runs(scene, true);
    }
    for (const LibraryScene& scene : extremes) {
        add_runs(scene, false);
    }
    Summary summary;
    benchmark::RunSpecifiedBenchmarks(&summary);
    summary.print_extremes(extremes);
    summary.print_games(games);
    benchmark::Shutdown();
}

} // namespace
} // namespace bench

int main(int argc, char** argv) {
    try {
        bench::run({argv, argv + argc});
    } catch (const std::exception& error) {
        std::cerr << "library_bench: " << error.what() << '\n';
        return 2;
    }
}
