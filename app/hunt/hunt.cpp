#include "hunt/hunt.hpp"

#include "compare/difference.hpp"
#include "compare/paths.hpp"
#include "hunt/fault_check.hpp"
#include "hunt/random_maps.hpp"
#include "scene/names.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <cassert>
#include <tuple>

namespace fovscope {
namespace {

using HuntClock = std::chrono::steady_clock;
using HuntSeconds = std::chrono::duration<double>;

constexpr HuntSeconds least_shrinking_time{10};
constexpr double search_share = 0.9; // of the progress bar

class OutOfTime : public std::exception {};

/// What is under test. A run of the library takes microseconds, and a run of a program thousands of times as long.
enum class Subject : std::uint8_t { library, program };

/// Turns "bucket, skip off" into "bucket (skip off)", which reads better inside a sentence.
std::string bracketed(std::string name) {
    if (const std::size_t comma = name.find(", "); comma != std::string::npos) {
        name.replace(comma, 2, " (").append(")");
    }
    return name;
}

SideNames side_names_of(const HuntRequest& request, Subject subject) {
    fov::Query usual = request.query;
    usual.options = {};
    const auto* goal = std::get_if<fov::Query>(&request.goal);
    const auto [first, second] =
        side_names(subject == Subject::program ? usual : request.query, goal != nullptr ? *goal : usual);
    return {subject == Subject::program ? "the program" : bracketed(first), bracketed(second)};
}

class Hunter {
public:
    Hunter(const HuntRequest& request, FovUnderTest& tested, Subject subject, Progress& progress)
        : request_(request), query_(request.query), subject_(subject), progress_(progress), random_(request.seed),
          names_(side_names_of(request, subject)), check_(request, tested, names_, [this] { keep_time(); }) {
        if (!request.from || check_.property() != nullptr || subject == Subject::program) {
            query_.lights.clear();
        }
    }

    HuntResult run() {
        try {
            search();
        } catch (const OutOfTime&) {
            out_of_time_ = true;
            if (best_) {
                best_->smallest = false;
            }
        }
        return {best_, maps_, best_ ? account_of(*best_) : account_of_nothing()};
    }

private:
    void search() {
        try {
            if (request_.from) {
                shrink_given({*request_.from, query_});
                return;
            }
            while (!best_ && maps_ < request_.max_maps) {
                progress_.report(search_share * std::min(elapsed() / request_.time_limit, 1.0));
                if (maps_ > 0 && elapsed() > request_.time_limit) {
                    return;
                }
                const int side = next_side();
                const Scene scene = random_map(random_, map_kind(), side, query_);
                best_ = test(scene);
                largest_ = std::max({largest_, scene.map.width(), scene.map.height()});
                ++maps_;
            }
        } catch (const FailedOn& failure) {
            ++maps_;
            failed_ = true;
            best_ = Counterexample{failure.scene, {failure.what(), failure.scene.query.origin}};
            start_shrinking();
            shrink(*best_, [&](const Scene& scene, Cell) { return check_.fails(scene, failure.kind); });
            return;
        }
        if (best_) {
            start_shrinking();
            minimise(*best_);
            seek_fewer_walls();
            seek_smaller_map();
        }
    }

    /// The fault of a difference or of one-way sight stays at its cell, and the same way round.
    void shrink_given(const Scene& scene) {
        const auto at_cell = [this](const Scene& tried, Cell cell) {
            return looks_back() ? check_.both_ways(tried, cell) : check_.differs(tried, cell);
        };
        const bool has_cell = looks_back() || check_.property() == nullptr;
        if (has_cell && request_.at) {
            best_ = at_cell(scene, *request_.at);
        } else {
            best_ = check_.property() == nullptr ? check_.differs(scene) : check_.from_origin(scene);
        }
        if (!best_) {
            return;
        }
        const auto kind_of_fault = [](const Counterexample& find) {
            const Map& map = find.scene.map;
            return std::tuple(find.seen->contains(witness_of(find)), map.opaque(witness_of(find)),
                              map.opaque(find.scene.query.origin));
        };
        start_shrinking();
        shrink(*best_, [&, kind = kind_of_fault(*best_)](const Scene& tried, Cell witness) {
            auto found = unless_failing([&] { return has_cell ? at_cell(tried, witness) : check_.from_origin(tried); });
            return found && (!has_cell || kind_of_fault(*found) == kind) ? found : std::nullopt;
        });
    }

    [[nodiscard]] MapKind map_kind() const {
        return check_.property() != nullptr ? check_.property()->map_kind : MapKind::any;
    }
    [[nodiscard]] bool looks_back() const { return check_.property() != nullptr && check_.property()->looks_back; }
    [[nodiscard]] HuntSeconds elapsed() const { return HuntClock::now() - start_; }

    /// The longest side of the next map. Most are small, for speed, but some have room for long lines and for the
    /// radius.
    int next_side() {
        if (looks_back() && subject_ == Subject::program) {
            return std::min(6 + static_cast<int>(maps_) / 3, 12); // Each floor cell costs a run.
        }
        int side = random_.percent(looks_back() ? 97 : 70) ? random_.between(subject_ == Subject::program ? 10 : 6, 14)
                                                           : random_.between(15, 24);
        const auto* other = std::get_if<fov::Query>(&request_.goal);
        const double radius = std::min(query_.radius, other != nullptr ? other->radius : fov::unlimited);
        if (!looks_back() && radius < 64 && random_.percent(25)) {
            side = std::max(side, static_cast<int>(radius * 1.5) + 3);
        }
        return side;
    }

    std::optional<Counterexample> test(const Scene& scene) {
        return looks_back() ? check_.from_anywhere(scene) : check_.from_origin(scene);
    }

    void start_shrinking() {
        progress_.report(search_share);
        shrinking_ = true;
        start_ = request_.from ? start_ : HuntClock::now();
    }

    void keep_time() const {
        progress_.check();
        const HuntSeconds limit =
            shrinking_ && !request_.from ? std::max(request_.time_limit, least_shrinking_time) : request_.time_limit;
        // The first random map is always finished, so that "none found" never means that none was tried.
        if ((request_.from || shrinking_ || maps_ > 0) && elapsed() > limit) {
            throw OutOfTime();
        }
    }

    /// A crash or a hang while shrinking is not the fault being shrunk, so it only rules that map out.
    template <class Test> static std::optional<Counterexample> unless_failing(Test run) {
        try {
            return run();
        } catch (const FailedOn&) {
            return std::nullopt;
        }
    }

    /// The cheap tests go first, and leave little for the thorough one.
    void minimise(Counterexample& find) {
        shrink(find, [this](const Scene& scene, Cell witness) {
            return unless_failing(
                [&] { return looks_back() ? check_.both_ways(scene, witness) : check_.from_origin(scene); });
        });
        if (subject_ == Subject::library || looks_back()) {
            shrink(find, [this](const Scene& scene, Cell) {
                return unless_failing([&] { return check_.from_anywhere(scene); });
            });
        }
    }

    /// Shrinking stops when no single wall can go, but a different map may need fewer walls, so sparse ones are tried.
    void seek_fewer_walls() {
        const int few = subject_ == Subject::library ? 1 : 2;
        const int attempts = subject_ == Subject::library ? 1500 : (looks_back() ? 4 : 150);
        for (int attempt = 0; attempt < attempts && map_kind() == MapKind::any; ++attempt) {
            const auto walls = static_cast<int>(walls_of(best_->scene.map).size());
            if (walls <= few) {
                return;
            }
            const int side = looks_back() ? 7 : 14;
            const Scene scene = sparse_map(random_, std::min(walls - 1, 2 + attempt % 3), side, query_);
            try {
                if (auto found = unless_failing([&] { return test(scene); })) {
                    minimise(*found);
                    best_ = std::move(found);
                }
            } catch (const OutOfTime&) {
                return; // The earlier find is fully shrunk, so it stands.
            }
        }
    }

    /// A map from which nothing can go may still be far larger than another, above all where its size aims the rays. So
    /// every smaller map with no more walls is tried, the smallest first, as far as a fixed number of maps allows.
    void seek_smaller_map() {
        constexpr std::size_t most_views = 60'000;
        if (subject_ == Subject::program || !request_.seeks_least_area || map_kind() != MapKind::any) {
            return;
        }
        std::size_t views = 0;
        const Map& map = best_->scene.map;
        try {
            for_small_maps(map.width() * map.height() - 1, static_cast<int>(walls_of(map).size()), [&](Map small_map) {
                views += CellBox::of(small_map).area();
                Scene scene{std::move(small_map), query_};
                scene.query.origin = {};
                auto found = check_.from_anywhere(scene);
                if (found) {
                    minimise(*found);
                    best_ = found;
                }
                return !found && views < most_views;
            });
        } catch (const OutOfTime&) {
            return; // The earlier find is fully shrunk, so it stands.
        }
    }

    [[nodiscard]] std::string account_of(const Counterexample& find) const {
        const auto [tested, other] = names_;
        const Map& map = find.scene.map;
        const std::size_t walls = walls_of(map).size();
        const std::string where = fmt::format("this {}x{} map with {}", map.width(), map.height(),
                                              walls == 0 ? "no walls" : counted(walls, "wall"));
        const std::string source =
            request_.from ? fmt::format("Shrunk from {}x{}", request_.from->width(), request_.from->height())
                          : fmt::format("Found after {} with seed {}", counted(maps_, "map"), request_.seed);
        const std::string search =
            fmt::format("{}; {}.", source,
                        find.smallest ? "no wall, row or column can go" : "time ran out before it was fully shrunk");
        if (failed_) {
            return fmt::format(
                "On {}, the program {}\n{}{}", where, find.violation.sentence, search,
                maps_ == 1 && !request_.from ? " It failed on the very first map, so check the command itself." : "");
        }
        const std::string fault =
            check_.property() != nullptr ? fmt::format("breaks {}", check_.property()->name) : "differs from " + other;
        return fmt::format("On {}, {} {}: {}.\n{}", where, tested, fault, find.violation.sentence, search);
    }

    [[nodiscard]] std::string account_of_nothing() const {
        const auto [tested, other] = names_;
        const std::string kept =
            check_.property() != nullptr ? fmt::format("kept {}", check_.property()->name) : "agreed with " + other;
        if (request_.from && out_of_time_) {
            return fmt::format(
                "None found in {:g} s, which was too short to check the whole map: allow more seconds{}.",
                request_.time_limit.count(), looks_back() ? ", or name the cell" : "");
        }
        if (request_.from) {
            return fmt::format("Nothing to shrink: from {}{}, {} {}.{}", query_.origin,
                               request_.at ? fmt::format(" at {}", *request_.at) : "", tested, kept,
                               query_.lights == request_.query.lights ? "" : " The lights were left out.");
        }
        return fmt::format("None found: {} tried, up to {} cells a side, with seed {}. On all of them {} {}.{}",
                           counted(maps_, "map"), largest_, request_.seed, tested, kept,
                           maps_ < 100 ? " That is few: allow more seconds for a real test." : "");
    }

    const HuntRequest& request_;
    fov::Query query_;
    Subject subject_;
    Progress& progress_;
    Random random_;
    SideNames names_;
    FaultCheck check_;
    HuntClock::time_point start_ = HuntClock::now();
    std::optional<Counterexample> best_;
    std::size_t maps_ = 0;
    int largest_ = 0;
    bool shrinking_ = false;
    bool failed_ = false;
    bool out_of_time_ = false;
};

void check_request(const HuntRequest& request) {
    if (request.from && request.at && !request.from->contains(*request.at)) {
        refuse("cell {},{} is off the {}x{} map", request.at->x, request.at->y, request.from->width(),
               request.from->height());
    }
    const auto* const* property = std::get_if<const Property*>(&request.goal);
    assert(property == nullptr || *property != nullptr);
    if (property != nullptr && !can_hunt(**property, request.query)) {
        refuse("{} does not apply while walls are not lit", (*property)->name);
    }
}

} // namespace

bool can_hunt(const Property& property, const fov::Query& query) {
    return property.map_kind != MapKind::closed_rooms || query.light_walls;
}

HuntResult hunt(const HuntRequest& request, Progress& progress) {
    check_request(request);
    LibraryFov tested;
    return Hunter(request, tested, Subject::library, progress).run();
}

HuntResult hunt(const HuntRequest& request, FovUnderTest& program, Progress& progress) {
    check_request(request);
    return Hunter(request, program, Subject::program, progress).run();
}

} // namespace fovscope
