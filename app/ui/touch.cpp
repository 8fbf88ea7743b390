#include "ui/touch.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fovscope::ui {
namespace {

using TouchKind = TouchStep::Kind;

auto finger_among(std::vector<Finger>& fingers, Finger finger) {
    return std::find_if(fingers.begin(), fingers.end(), [finger](Finger each) { return each.id == finger.id; });
}

} // namespace

Touch::Steps Touch::down(Finger finger, bool on_map) {
    Steps steps;
    if (finger_among(fingers_, finger) != fingers_.end()) { // the event for its lifting never came
        steps = dragging() ? Steps{{TouchKind::release}} : Steps{};
        fingers_.clear();
    }
    if (fingers_.empty()) {
        state_ = State::waiting;
        fingers_.push_back(finger);
        steps.push_back({TouchKind::land, finger.place});
    } else if (fingers_.size() == 1 && (on_map || state_ == State::panning)) {
        if (dragging()) {
            steps = {{TouchKind::take_back}, {TouchKind::release}};
        }
        state_ = State::pinching;
        fingers_.push_back(finger);
    }
    return steps;
}

Touch::Steps Touch::pinch_to(Finger finger) {
    const auto middle = [this] { return (fingers_.front().place + fingers_.back().place) / 2.0; };
    const auto spread = [this] {
        constexpr double least = 20; // fingers that cross would otherwise zoom without bound
        return std::max(glm::distance(fingers_.front().place, fingers_.back().place), least);
    };
    const Point middle_before = middle();
    const double spread_before = spread();
    finger_among(fingers_, finger)->place = finger.place;
    return {{TouchKind::pinch, middle(), middle() - middle_before, spread() / spread_before}};
}

Touch::Steps Touch::move(Finger finger, bool on_map, double slop) {
    const auto known = finger_among(fingers_, finger);
    if (known == fingers_.end()) {
        return {};
    }
    if (state_ == State::pinching || state_ == State::panning) {
        return pinch_to(finger);
    }
    const Point by = finger.place - known->place;
    Steps steps;
    if (state_ == State::waiting) {
        if (glm::length(by) < slop) {
            return {};
        }
        // Outside the map, only a sideways move is a drag, since every slider is horizontal.
        state_ = on_map || std::abs(by.x) > std::abs(by.y) ? State::dragging : State::scrolling;
        if (dragging()) {
            steps.push_back({TouchKind::press});
        }
    }
    known->place = finger.place;
    steps.push_back({dragging() ? TouchKind::point : TouchKind::scroll, finger.place, by});
    return steps;
}

Touch::Steps Touch::up(Finger finger) {
    const auto known = finger_among(fingers_, finger);
    if (known == fingers_.end()) {
        return {};
    }
    fingers_.erase(known);
    switch (std::exchange(state_, fingers_.empty() ? State::idle : State::panning)) {
    case State::waiting: return {{TouchKind::tap}, {TouchKind::release}, {TouchKind::leave}};
    case State::dragging: return {{TouchKind::point, finger.place}, {TouchKind::release}, {TouchKind::leave}};
    case State::pinching: return {};
    default: return {{TouchKind::leave}};
    }
}

} // namespace fovscope::ui
