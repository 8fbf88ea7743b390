#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <mutex>
#include <vector>

namespace fov::detail {

/// A least-recently-used cache of read-only tables, keyed by reach. A table that is evicted lives until its users
/// finish.
template <class Table> class TableCache {
public:
    template <class Build> std::shared_ptr<const Table> get(int reach, Build build) {
        if (auto table = find(reach)) {
            return table;
        }
        // Built outside the lock, so that a large table never stalls the users of a small one.
        auto table = std::make_shared<const Table>(build());
        keep(table);
        return table;
    }

private:
    static constexpr std::size_t max_tables = 64;
    static constexpr std::size_t max_bytes = std::size_t{128} << 20;

    auto position(int reach) {
        return std::find_if(tables_.begin(), tables_.end(),
                            [reach](const auto& table) { return table->reach == reach; });
    }

    std::shared_ptr<const Table> find(int reach) {
        const std::scoped_lock lock(mutex_);
        const auto found = position(reach);
        if (found == tables_.end()) {
            return nullptr;
        }
        std::rotate(tables_.begin(), found, found + 1);
        return tables_.front();
    }

    void keep(const std::shared_ptr<const Table>& table) {
        const std::scoped_lock lock(mutex_);
        if (position(table->reach) != tables_.end()) {
            return;
        }
        tables_.insert(tables_.begin(), table);
        bytes_ += table->bytes();
        while (tables_.size() > 1 && (tables_.size() > max_tables || bytes_ > max_bytes)) {
            bytes_ -= tables_.back()->bytes();
            tables_.pop_back();
        }
    }

    std::mutex mutex_;
    std::vector<std::shared_ptr<const Table>> tables_; // most recently used first
    std::size_t bytes_ = 0;
};

} // namespace fov::detail
