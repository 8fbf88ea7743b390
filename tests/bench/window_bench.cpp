// How long the window makes its user wait.
#include "platform/process.hpp"
#include "scene/generators.hpp"
#include "support/scratch.hpp"
#include "ui/window.hpp"

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <algorithm>
#include <ctime>
#include <thread>

namespace {

using namespace fovscope;
using Milliseconds = std::chrono::duration<double, std::milli>;

constexpr Point view_pixels{940, 700}; // the map's frame in a window of 1600×900

Scene square_scene(Terrain terrain, int side, fov::Algorithm algorithm, double radius) {
    Scene scene{generate(terrain, side, side, 1)};
    scene.query = {default_origin(scene.map), algorithm, radius};
    return scene;
}

/// The whole map, or with `close` the cells around the origin at a size that shows every overlay.
Viewport viewport_on(const Scene& scene, bool close) {
    const Rect around =
        Rect{scene.map.geometry().centre(scene.query.origin), scene.map.geometry().centre(scene.query.origin)}.grown(
            11);
    const Projection projection =
        Camera::fitting(close ? around : scene.map.bounds(), view_pixels, 72).projection({{0, 0}, view_pixels});
    return {projection.in_view(), projection.cell_pixels};
}

Document welcome_document() {
    return welcome().document;
}

/// From a change of one wall, through the window's own background jobs, to the drawing of the finished trace.
void edit_to_drawing(benchmark::State& state, fov::Algorithm algorithm, Terrain terrain) {
    Editor editor({square_scene(terrain, 128, algorithm, 30)});
    const Cell wall = editor.scene().query.origin + Cell{20, 9};
    const Viewport viewport = viewport_on(editor.scene(), true);
    for ([[maybe_unused]] auto _ : state) {
        editor.edit().map.set_opaque(wall, !editor.scene().map.opaque(wall));
        do {
            editor.update();
        } while (!editor.ready());
        benchmark::DoNotOptimize(draw_pane(editor.prepared(), 0, viewport));
    }
    state.counters["events"] = static_cast<double>(editor.last());
}

/// The time to draw the result without its steps, which is what the window shows first when a trace is slow.
void edit_to_result(benchmark::State& state, fov::Algorithm algorithm) {
    const Scene scene = square_scene(Terrain::empty, 128, algorithm, 30);
    for ([[maybe_unused]] auto _ : state) {
        const auto story = Story::of(Timeline::of_result(scene));
        benchmark::DoNotOptimize(draw_pane({{story, &story->scene()}, story}, 0, viewport_on(scene, true)));
    }
}

/// The smallest radius that gives a million events, on a map with one pillar in 5,000 cells.
Scene million_event_scene(fov::Algorithm algorithm) {
    Scene scene = square_scene(Terrain::empty, 1001, algorithm, 10);
    for (int pillar = 1; pillar <= 200; ++pillar) {
        scene.map.set_opaque({pillar * 7919 % 1001, pillar * pillar * 31 % 997}, true);
    }
    for (std::size_t events = 0; events < 1'000'000;) {
        scene.query.radius = std::ceil(scene.query.radius * 1.03);
        fov::Visibility seen;
        events = 0;
        fov::compute(scene.map.grid(), scene.query, seen, [&events](const fov::Event&) { ++events; });
    }
    return scene;
}

double heap_bytes() {
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
}

/// A jump to a random step, with its drawing, its sentence and a screenful of its table.
void seek(benchmark::State& state, fov::Algorithm algorithm) {
    const Document document{million_event_scene(algorithm)};
    Progress progress;
    const double before = heap_bytes();
    PreparedView prepared = prepare(document, progress);
    state.counters["bytes_an_event"] = (heap_bytes() - before) / static_cast<double>(prepared.last());
    state.counters["events"] = static_cast<double>(prepared.last());
    std::mt19937 random(1);
    double slowest = 0;
    for ([[maybe_unused]] auto _ : state) {
        const auto start = Clock::now();
        prepared.view_state.step = random() % prepared.last();
        benchmark::DoNotOptimize(draw_pane(prepared, 0, viewport_on(document.scene, random() % 2 == 0)));
        benchmark::DoNotOptimize(prepared.story->narration(prepared.step()));
        const SideTable table = prepared.story->table(prepared.step());
        for (std::size_t row = 0; row < std::min<std::size_t>(table.rows, 20); ++row) {
            benchmark::DoNotOptimize(table.row(row));
        }
        slowest = std::max(slowest, Milliseconds(Clock::now() - start).count());
    }
    state.counters["slowest_ms"] = slowest;
}

ui::Launch launch_with(Document document, const fixtures::Scratch& home) {
    return {.start = {.first = {std::move(document)}},
            .folders = {home.path(), home.path(), home.path()},
            .size = {1600, 900},
            .ui_scale = 1};
}

/// Each frame shows the next step, so that it can reuse nothing from the frame before.
void frame(benchmark::State& state, Document (*make)()) {
    const fixtures::Scratch home;
    ui::Window window(launch_with(make(), home));
    Editor& editor = window.app().session.editor;
    do {
        window.frame();
    } while (!editor.ready());
    Step step = editor.last() * 3 / 4;
    for ([[maybe_unused]] auto _ : state) {
        editor.seek(++step);
        window.frame();
        glFinish();
    }
}

void idle(benchmark::State& state) {
    const fixtures::Scratch home;
    ui::Window window(launch_with(welcome_document(), home));
    for ([[maybe_unused]] auto _ : state) {
        const std::jthread watcher([&state] {
            constexpr int seconds = 5;
            std::this_thread::sleep_for(std::chrono::seconds(1));
            const std::clock_t start = std::clock();
            std::this_thread::sleep_for(std::chrono::seconds(seconds));
            state.counters["cpu_percent"] =
                100.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / seconds;
            SDL_Event quit{SDL_QUIT};
            SDL_PushEvent(&quit);
        });
        window.run();
    }
}

constexpr std::string_view one_frame_flag = "--draw-one-frame";

/// A whole process, from its start to its end, that opens the window and draws once.
void first_frame(benchmark::State& state, const std::string& program) {
    for ([[maybe_unused]] auto _ : state) {
        const platform::ShellJob job{
            "\"$PROGRAM\" " + std::string(one_frame_flag), "", {{"PROGRAM", program}}, std::chrono::seconds(30)};
        if (platform::run_job(job, Progress()).code != 0) {
            state.SkipWithError("the window did not open");
        }
    }
}

template <class... Arguments>
benchmark::internal::Benchmark* add(const std::string& name, const Arguments&... arguments) {
    return benchmark::RegisterBenchmark(name.c_str(), arguments...)->Unit(benchmark::kMillisecond)->UseRealTime();
}

} // namespace

int main(int count, char** words) try {
    if (count == 2 && words[1] == one_frame_flag) {
        const fixtures::Scratch home;
        ui::Window(launch_with(welcome_document(), home)).frame();
        return 0;
    }
    benchmark::Initialize(&count, words);
    for (const fov::AlgorithmInfo& info : fov::algorithms()) {
        const std::string name(info.name);
        add("edit_to_drawing/" + name + "/open", edit_to_drawing, info.algorithm, Terrain::empty)->Iterations(100);
        add("edit_to_drawing/" + name + "/pillars", edit_to_drawing, info.algorithm, Terrain::pillars)->Iterations(100);
        add("edit_to_result/" + name, edit_to_result, info.algorithm)->Iterations(100);
        add("seek/" + name, seek, info.algorithm)->Iterations(200);
    }
    add("frame/welcome", frame, welcome_document)->Iterations(50);
    add(
        "frame/4096_pillars", frame,
        +[] { return Document{square_scene(Terrain::pillars, 4096, fov::Algorithm::spiral, fov::unlimited)}; })
        ->Iterations(50);
    add(
        "frame/4096_open", frame,
        +[] { return Document{square_scene(Terrain::empty, 4096, fov::Algorithm::symmetric, fov::unlimited)}; })
        ->Iterations(50);
    add(
        "frame/76_pillars", frame,
        +[] { return Document{square_scene(Terrain::pillars, 76, fov::Algorithm::permissive, fov::unlimited)}; })
        ->Iterations(50);
    add("first_frame", first_frame, std::string(words[0]))->Iterations(5);
    add("idle", idle)->Iterations(1);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
