// What a subcommand declares and is given. Only cli.cpp knows the argument parser.
#pragma once

#include "support/progress.hpp"

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fovscope::cli {

enum class Exit : std::uint8_t { done = 0, found = 1, bad_input = 2 };

/// Only results go to `out`. Notes and errors go to `err`.
struct Streams {
    std::istream& in;
    std::ostream& out;
    std::ostream& err;
};

enum class Occurs : std::uint8_t { optional, required, repeatable };

struct Parameter {
    std::string names;       ///< "--radius", "-o,--output", or "FILE" for a positional one
    std::string placeholder; ///< "X,Y"; empty for a switch
    std::string help;
    Occurs occurs = Occurs::optional;

    /// The last of its names, by which Arguments knows it.
    [[nodiscard]] std::string key() const { return names.substr(names.rfind(',') + 1); }
};

using Parameters = std::vector<Parameter>;

inline Parameters operator+(Parameters first, const Parameters& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// What was typed, by each parameter's key.
class Arguments {
public:
    void set(const std::string& name, std::vector<std::string> values) { values_[name] = std::move(values); }

    [[nodiscard]] bool has(std::string_view name) const { return values_.contains(name); }

    [[nodiscard]] std::vector<std::string> all(std::string_view name) const {
        const auto found = values_.find(name);
        return found == values_.end() ? std::vector<std::string>{} : found->second;
    }

    [[nodiscard]] std::optional<std::string> get(std::string_view name) const {
        return has(name) ? std::optional(all(name).back()) : std::nullopt;
    }

private:
    std::map<std::string, std::vector<std::string>, std::less<>> values_;
};

struct Subcommand {
    std::string name;
    std::string summary;
    Parameters parameters;
    std::function<Exit(const Arguments&, Streams)> run; ///< throws Problem or fov::Error for bad input
};

/// Does the work. If `err` is a terminal, it meanwhile shows `meter(percent done)` on a line that is wiped at the end.
void with_meter(std::ostream& err, const Progress& progress, const std::function<std::string(float)>& meter,
                const std::function<void()>& work);

Subcommand compute_command();
Subcommand trace_command();
Subcommand explain_command();
Subcommand render_command();
Subcommand convert_command();
Subcommand compare_command();
Subcommand hunt_command();
Subcommand check_lesson_command();
Subcommand list_command();

} // namespace fovscope::cli
