// Uses every public C++ name that fovlib 1.1.0 added. It must keep compiling unchanged, and print program_1_1.txt.
#include "printing.hpp"

#include <fov/error.hpp>
#include <fov/fov.hpp>
#include <fov/lighting.hpp>
#include <fov/line.hpp>
#include <fov/presets.hpp>
#include <fov/sealing.hpp>
#include <fov/untraced.hpp>

#include <iterator>

namespace {

using namespace printing;
using fov::Algorithm;
using std::cout;
namespace event = fov::event;

constexpr std::array algorithms_of_1_1{
    Algorithm::spiral,     Algorithm::permissive, Algorithm::strict,    Algorithm::raycast,   Algorithm::bucket,
    Algorithm::shadowcast, Algorithm::symmetric,  Algorithm::bresenham, Algorithm::perimeter, Algorithm::diamond_rays,
    Algorithm::mrpas,      Algorithm::rings,      Algorithm::bevelled,  Algorithm::digital};
constexpr std::size_t preset_count = 17;

void arrays() {
    constexpr std::array<int, 6> numbers{0, 7, 0, 0, 0, 2};
    constexpr fov::Strides by_rows{.x = sizeof(int), .y = 3 * sizeof(int)};
    fov::Grid grid(3, 2);
    grid.fill(numbers.data(), by_rows);
    print("filled", grid.opaque({0, 0}), grid.opaque({1, 0}), grid.opaque({2, 1}), by_rows.at(numbers.data(), {2, 1}));
    grid.fill(&numbers[3], {by_rows.x, -by_rows.y}, [](int number) { return number == 2; });
    print("upside down", grid.opaque({2, 0}), grid.opaque({1, 1}));
    const fov::Bounds bounds = grid.bounds();
    print("bounds", bounds.first, bounds.last, bounds == fov::Bounds{.first = {0, 0}, .last = {2, 1}});
}

void queries() {
    const fov::Query plain;
    const fov::Options in_order{true, true, true, 8, 8, false, false, false, false, false, false, false, false, false};
    const fov::Options by_name{.permissiveness = 3,
                               .topology = 4,
                               .symmetric_floors = true,
                               .touchup_past_range = true,
                               .no_touchup_from_wall = true,
                               .doubles = true,
                               .skipped_shadow = true,
                               .blind_in_wall = true,
                               .lopsided = true,
                               .singles = true,
                               .inverted_beams = true};
    print("defaults", plain.options == in_order, plain.sealed, plain.lighting);
    const fov::Query all{{6, 4}, Algorithm::rings, 3, fov::Shape::open_circle, {}, true, by_name, {}, true, false};
    print("in order", all.sealed, all.lighting, fov::Shape::open_circle, fov::Shape::wide_circle);
    print("setting types", fov::SettingType::toggle, fov::SettingType::number, fov::SettingType::choice);

    for (const Algorithm algorithm : algorithms_of_1_1) {
        const fov::AlgorithmInfo& row = fov::info(algorithm);
        print(row.name, row.algorithm, row.title, row.author, row.max_reach, row.depends_on_extent);
        for (const fov::SettingInfo& setting : row.settings) {
            fov::Options changed;
            setting.set(changed, setting.values.front());
            const int kept = setting.toggle != nullptr ? int{changed.*setting.toggle} : changed.*setting.number;
            print("  setting", setting.name, setting.title, setting.about.empty(), setting.type, setting.values.size(),
                  setting.copied_fault, setting.default_value(), setting.get(by_name), kept);
        }
    }
}

void refusals() {
    const fov::Refusal none = fov::check(cave(), {{12, 8}});
    const fov::Refusal wrong = fov::check(cave(), {.algorithm = Algorithm::rings, .options = {.topology = 6}});
    print("checked", static_cast<bool>(none), static_cast<bool>(fov::Refusal()), static_cast<bool>(wrong),
          wrong.what());
    print("own refusal", fov::Refusal("a user's own").what());
    try {
        fov::Options options;
        fov::info(Algorithm::permissive).settings.front().set(options, 9);
    } catch (const fov::Error& error) {
        print("error", error.what());
    }
}

void presets() {
    for (const fov::Preset& preset : fov::presets().first(preset_count)) {
        fov::Query query{.origin = {6, 4}, .radius = 0};
        const bool matched_before = preset.matches(query);
        preset.apply(query);
        print(preset.name, preset.program, preset.mode, preset.algorithm, preset.shape, preset.options == query.options,
              preset.zero_is_unlimited, query.radius == fov::unlimited, matched_before, preset.matches(query),
              fov::find_preset(preset.name) == &preset);
    }
    print("unknown preset", fov::find_preset("none") == nullptr);
}

void lines() {
    static_assert(std::forward_iterator<fov::BresenhamLine::Iterator>);
    constexpr fov::BresenhamLine line({6, 4}, {10, 2});
    cout << "line:";
    for (const fov::Cell cell : line) {
        cout << ' ' << text(cell);
    }
    print("\nsteps", line.steps(), line[3], *line.begin()++, line.first_wall(cave()).has_value(),
          fov::BresenhamLine({6, 4}, {8, 4}).first_wall(cave()).value());
}

void sealing_and_faces() {
    const fov::Gap gap = fov::gap_before(cave(), {6, 6}, {8, 4}).value();
    print("gap", gap.row_wall, gap.column_wall, gap == fov::Gap{.row_wall = {7, 4}, .column_wall = {8, 5}},
          fov::gap_before(cave(), {6, 6}, {6, 5}).has_value(), fov::with_plugs(cave(), {6, 6}).opaque({8, 4}));
    const fov::Faces faces = fov::faces(cave(), {2, 3}, {4, 5});
    print("faces", faces.count, faces.steps[0], *faces.begin(), *(faces.end() - 1));
    print("shared", fov::shared_face(cave(), {2, 3}, {4, 5}, {4, 1}).value(),
          fov::shared_face(cave(), {2, 3}, {4, 3}, {0, 3}).has_value());
    print("uses lights", fov::uses_lights({.lights = {{}}}), fov::uses_lights({.lights = {{}}, .lighting = true}));
}

void results() {
    const fov::Query query{{1, 4}, Algorithm::digital, 2};
    fov::Workspace workspace;
    fov::Visibility seen;
    fov::Visibility other;
    fov::compute(cave(), query, seen, workspace);
    fov::compute(cave(), {{11, 0}, Algorithm::mrpas, 1}, other, workspace);
    print("sees", fov::sees(cave(), query, {2, 3}), fov::sees(cave(), query, {9, 4}));
    seen.join(other);
    print("joined", seen.count(), seen.bounds().value().first, seen.bounds().value().last);
    seen.for_each_run([](fov::Cell first, int length) { print("  run", first, length); });
    std::array<int, 4> written{};
    seen.write(written.data(), {sizeof(int), 2 * sizeof(int)}, {{-1, 3}, {0, 4}});
    print("written", written[0], written[1], written[2], written[3]);
    seen.clear();
    print("cleared", seen.count(), seen.bounds().has_value());
}

template <class... Events> std::size_t count_of(fov::Kinds<Events...> /*kinds*/) {
    return sizeof...(Events);
}

fov::Flow stop_at_once(const fov::Event& /*event*/) {
    return fov::Flow::stop;
}

void sinks() {
    const auto print_event = [](const fov::Event& some) { cout << some.index() << ' ' << text(some) << '\n'; };
    std::apply([&](const auto&... samples) { (print_event(samples), ...); }, released::events_1_1);
    print("kinds", count_of(event::PassKinds{}), count_of(event::SmallEyeKinds{}), count_of(event::ShadowFaultKinds{}),
          count_of(event::BresenhamKinds{}), count_of(event::PerimeterKinds{}), count_of(event::DiamondRaysKinds{}),
          count_of(event::MrpasKinds{}), count_of(event::RingsKinds{}), count_of(event::BevelledKinds{}),
          count_of(event::DigitalKinds{}));
    print("faults", event::TouchUpPastRange::fault, event::NoTouchUpFromWall::fault, event::StartRounded::fault,
          event::TieRounded::fault, event::ShadowSkipped::fault, event::BlindInWall::fault, event::PointOfLight::fault,
          event::RoundedEdge::fault, event::InvertedBeam::fault, event::InvertedLight::fault);
    print("members", event::TieRounded::the_edge, event::SmallEye{}.units,
          event::ArcOpen{.cells = 8, .from = {1, 16}, .to = {2, 16}}.share());

    fov::Visibility seen;
    int events = 0;
    fov::compute(cave(), {{6, 4}}, seen,
                 [&](const fov::Event&) { return ++events < 30 ? fov::Flow::go_on : fov::Flow::stop; });
    print("stopped", events, seen.count());
    fov::compute(cave(), {{6, 4}}, seen, stop_at_once);
    print("stopped at once", seen.count(), fov::EventSink(stop_at_once).stopped());
}

void traces() {
    for (const Algorithm algorithm : algorithms_of_1_1) {
        cout << fov::info(algorithm).name << '\n';
        run("wide circle and arc", {{6, 3}, algorithm, 4, fov::Shape::wide_circle, fov::Arc{300, 100}});
        run("open circle from a wall, unlit walls", {{0, 5}, algorithm, 5, fov::Shape::open_circle, {}, false});
        run("sealed", {.origin = {6, 6}, .algorithm = algorithm, .sealed = true});
        run("lighting",
            {.origin = {6, 4}, .algorithm = algorithm, .lights = {{{10, 3}, 3}, {{2, 7}, 3}}, .lighting = true});
    }
    cout << "presets\n";
    for (const fov::Preset& preset : fov::presets().first(preset_count)) {
        fov::Query query{.origin = {5, 5}, .radius = 6};
        preset.apply(query);
        run(preset.name, query);
    }
}

} // namespace

int main() try {
    arrays();
    queries();
    refusals();
    presets();
    lines();
    sealing_and_faces();
    results();
    sinks();
    traces();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
