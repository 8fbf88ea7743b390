#pragma once

#include "stories/mrpas/record.hpp"

namespace fovscope::mrpas {

std::string sentence_for(const Timeline& timeline, const ScanState& now, Step step);

/// Why the current cell is lit: follows "is visible: ".
std::string why_lit(const Timeline& timeline, const ScanState& now, Step reveal);

/// What left the cell dark in this run: follows "is hidden by …: ". Empty if the run has no steps that say.
std::string why_dark(const Timeline& timeline, const Record& record, Cell cell);

} // namespace fovscope::mrpas
