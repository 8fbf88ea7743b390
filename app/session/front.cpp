#include "session/front.hpp"

#include "support/text.hpp"

namespace fovscope {

void Front::complain(std::string title, const std::string& cause) {
    constexpr std::size_t longest = 900;
    const std::string text = cause.size() > longest ? cause.substr(0, longest) + "…" : cause;
    // A message that starts with a file's name keeps the name's own case.
    ask(std::move(title), (text.starts_with("cannot ") || text.starts_with("the ") ? capitalised(text) : text) + ".",
        {{"OK"}});
}

void Front::attempt(std::string_view what, const Action& action) {
    try {
        action();
    } catch (const std::exception& error) {
        complain(fmt::format("{} failed", what), error.what());
    }
}

} // namespace fovscope
