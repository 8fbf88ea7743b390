#pragma once

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace released {

/// The one way in which a stored format may change without a new version: its objects gain members.
inline void expect_only_added_members(const nlohmann::json& before, const nlohmann::json& after) {
    for (const nlohmann::json& change : nlohmann::json::diff(before, after)) {
        const nlohmann::json::json_pointer place(change.at("path").get<std::string>());
        EXPECT_TRUE(change.at("op") == "add" && before.at(place.parent_pointer()).is_object()) << change;
    }
}

} // namespace released
