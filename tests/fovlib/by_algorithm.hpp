#pragma once

#include <fov/query.hpp>

#include <map>
#include <stdexcept>
#include <string>
#include <string_view>

namespace checks {

/// A registry of one `Entry` for each algorithm. A file registers its own by making one of these at namespace scope, so
/// no central list is needed.
template <class Entry> class ByAlgorithm {
public:
    ByAlgorithm(std::string_view name, Entry entry) { entries().emplace(name, entry); }

    /// Throws, and so fails the test, if the algorithm has none.
    static const Entry& of(fov::Algorithm algorithm) {
        const std::string name(fov::info(algorithm).name);
        const auto found = entries().find(name);
        if (found == entries().end()) {
            throw std::logic_error("tests/fovlib needs oracles/" + name + ".cpp and event_checks/" + name + ".cpp");
        }
        return found->second;
    }

private:
    static std::map<std::string_view, Entry>& entries() {
        static std::map<std::string_view, Entry> all;
        return all;
    }
};

} // namespace checks
