// Events for C: a kind and a list of named fields, so that a new kind changes nothing in <fov/fov.h>.
#include "guarded_call.hpp"

#include <fov/fov.hpp>

#include <array>

namespace fov::c_interface {
namespace {

fov_field field_of(int type, std::array<int, 4> values) {
    return {nullptr, type, {values[0], values[1], values[2], values[3]}, 0, nullptr};
}

fov_field value_of(bool truth) {
    return field_of(FOV_FIELD_BOOL, {truth ? 1 : 0});
}

fov_field value_of(int number) {
    return field_of(FOV_FIELD_INT, {number});
}

fov_field value_of(double number) {
    return {nullptr, FOV_FIELD_REAL, {}, number, nullptr};
}

template <class Point>
    requires requires(Point point) { point.x; }
fov_field value_of(Point point) {
    return field_of(FOV_FIELD_PAIR, {point.x, point.y});
}

fov_field value_of(Slope slope) {
    return field_of(FOV_FIELD_PAIR, {slope.rise, slope.run});
}

fov_field value_of(Beam beam) {
    return field_of(FOV_FIELD_TWO_PAIRS, {beam.from.x, beam.from.y, beam.to.x, beam.to.y});
}

fov_field value_of(Line line) {
    return field_of(FOV_FIELD_TWO_PAIRS, {line.near_point.x, line.near_point.y, line.far_point.x, line.far_point.y});
}

fov_field value_of(Intrusion intrusion) {
    return value_of(static_cast<int>(intrusion));
}

fov_field value_of(Rule rule) {
    constexpr std::array names{"range", "arc", "light_walls"};
    return {nullptr, FOV_FIELD_TEXT, {}, 0, names[static_cast<std::size_t>(rule)]};
}

fov_field value_of(Ending ending) {
    constexpr std::array names{"wall", "map_edge", "range", "source_corner"};
    return {nullptr, FOV_FIELD_TEXT, {}, 0, names[static_cast<std::size_t>(ending)]};
}

struct FieldList {
    template <class Value> void operator()(const char* name, const Value& value) {
        fields.push_back(value_of(value));
        fields.back().name = name;
    }

    std::vector<fov_field> fields;
};

} // namespace

extern "C" {

FOV_API fov_status fov_compute_traced(const fov_grid* grid, const fov_query* query, fov_result* result, fov_sink sink,
                                      void* context) {
    return guarded_compute(grid, query, result, {sink, "sink"}, [&] {
        FieldList list;
        const auto describe = [&list](const auto& some) {
            list.fields.clear();
            some.fields(list);
            // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): each kind is a string literal
            return fov_event{some.kind.data(), list.fields.data(), list.fields.size()};
        };
        compute(grid->value, query->value, result->value, [&](const Event& event) {
            const fov_event described = std::visit(describe, event);
            return sink(&described, context) == FOV_GO_ON ? Flow::go_on : Flow::stop;
        });
    });
}

FOV_API const fov_field* fov_event_field(const fov_event* event, const char* name) {
    for (std::size_t index = 0; event != nullptr && name != nullptr && index < event->field_count; ++index) {
        if (std::string_view(name) == event->fields[index].name) {
            return &event->fields[index];
        }
    }
    return nullptr;
}

} // extern "C"
} // namespace fov::c_interface
