// Links, and the scenes and lessons inside them.
#include "formats/link/packing.hpp"
#include "fuzz/probe.hpp"
#include "lessons/catalogue.hpp"

namespace {

using namespace fovscope;
using namespace fovscope::lessons;

void probe_link(std::string_view link) {
    Linked first;
    try {
        first = read_link(link);
    } catch (const Problem& problem) {
        const std::string_view message = problem.what();
        fuzz::require(message.starts_with("the link: ") && message.find('\n') == std::string_view::npos,
                      "a refusal is one line that names the link");
        return;
    }
    const std::string made = fragment_for(first);
    fuzz::require(is_link(made), "a link that we make is known for one");
    fuzz::require(fragment_for(read_link(made)) == made, "what opens can be linked to, and opens the same");
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view bytes = fuzz::as_bytes(data, size);
    if (is_link(bytes)) {
        probe_link(bytes);
    } else { // the checksum would keep nearly every change away from the readers
        const std::string inside = packed(bytes, size);
        probe_link("#v=1&scene=" + inside);
        probe_link("#v=1&pages=" + inside);
    }
    return 0;
}
