// The steps of each algorithm, as `compute` hands them to a sink. The headers in events/ describe them, a family each.
//
// Every event has `kind`, its name, and `fields(f)`, which calls `f(name, value)` for each member. An event about one
// cell has it as `cell`. All coordinates are the map's. Later releases may add kinds, so give a visitor a default case.
#pragma once

#include <fov/events/bevelled.hpp>
#include <fov/events/bresenham.hpp>
#include <fov/events/common.hpp>
#include <fov/events/diamond_rays.hpp>
#include <fov/events/digital.hpp>
#include <fov/events/lights.hpp>
#include <fov/events/lines.hpp>
#include <fov/events/mrpas.hpp>
#include <fov/events/perimeter.hpp>
#include <fov/events/permissive.hpp>
#include <fov/events/rays.hpp>
#include <fov/events/rings.hpp>
#include <fov/events/shadowcasting.hpp>
#include <fov/events/spiral.hpp>

#include <concepts>
#include <memory>
#include <type_traits>
#include <variant>

namespace fov {

namespace detail {

struct StopControl;

template <class... Events> std::variant<Events...> variant_of(Kinds<Events...> all);
template <class... First, class... Second> Kinds<First..., Second...> operator+(Kinds<First...>, Kinds<Second...>);
template <class... Lists> using VariantOf = decltype(variant_of((Lists{} + ...)));

/// Programs may rely on the index of a kind, so these keep their order and new lists go last.
using FirstKinds =
    Kinds<event::Reveal, event::Withhold, event::Quadrant, event::Octant, event::Dequeue, event::OutOfRange,
          event::Blocked, event::LightPassed, event::TouchUp, event::Enqueue, event::LightMerged, event::FirstView,
          event::Diagonal, event::Visit, event::Case, event::Split, event::ShallowBump, event::SteepBump,
          event::NearPointMoved, event::ViewEnded, event::LineStart, event::LineStep, event::LineBlocked,
          event::LineClear, event::RayStart, event::RayStep, event::RayEnd, event::TableEntry, event::HackTest,
          event::TableSquares, event::RayTraced, event::RayDropped, event::RaySorted, event::LastRay, event::LightPass,
          event::SightPass, event::LightMark, event::Unlit, event::Skip, event::ScanRow, event::ScanCell,
          event::Recurse, event::Narrow, event::Return>;

} // namespace detail

using Event = detail::VariantOf<detail::FirstKinds, event::PassKinds, event::SmallEyeKinds, event::ShadowFaultKinds,
                                event::BresenhamKinds, event::PerimeterKinds, event::DiamondRaysKinds,
                                event::MrpasKinds, event::RingsKinds, event::BevelledKinds, event::DigitalKinds>;

/// What a sink may return. A value of any other type is ignored.
enum class Flow : std::uint8_t { go_on, stop };

/// A non-owning reference to any callable that takes `const Event&`. Make one only as the argument of a call.
class EventSink {
public:
    template <class Callable>
        requires(!std::same_as<std::remove_cvref_t<Callable>, EventSink> && std::invocable<Callable&, const Event&> &&
                 std::is_object_v<std::remove_reference_t<Callable>>)
    EventSink(Callable&& callable) // NOLINT(bugprone-forwarding-reference-overload): the constraint rules out copies
        : target_(const_cast<std::remove_cvref_t<Callable>*>(std::addressof(callable))),
          call_([](const EventSink& self, const Event& event) {
              return send(*static_cast<std::remove_reference_t<Callable>*>(self.target_), event);
          }),
          can_stop_(returns_flow<Callable>) {}

    EventSink(void (*function)(const Event&))
        : function_(reinterpret_cast<void (*)()>(function)), call_(call_function<void>) {}

    EventSink(Flow (*function)(const Event&))
        : function_(reinterpret_cast<void (*)()>(function)), call_(call_function<Flow>), can_stop_(true) {}

    void operator()(const Event& event) const { call_(*this, event); }

    /// Used by the algorithms: true once the caller's sink has returned Flow::stop in this run.
    [[nodiscard]] bool stopped() const { return stopped_ != nullptr && *stopped_; }

private:
    friend struct detail::StopControl;

    template <class Callable>
    static constexpr bool returns_flow =
        std::same_as<std::remove_cvref_t<std::invoke_result_t<Callable&, const Event&>>, Flow>;

    template <class Callable> static Flow send(Callable& callable, const Event& event) {
        if constexpr (returns_flow<Callable>) {
            return callable(event);
        } else {
            callable(event);
            return Flow::go_on;
        }
    }

    template <class Result> static Flow call_function(const EventSink& self, const Event& event) {
        return send(*reinterpret_cast<Result (*)(const Event&)>(self.function_), event);
    }

    void* target_ = nullptr;
    void (*function_)() = nullptr;
    Flow (*call_)(const EventSink&, const Event&);
    const bool* stopped_ = nullptr;
    bool can_stop_ = false;
};

} // namespace fov
