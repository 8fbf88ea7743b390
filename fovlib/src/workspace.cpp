#include "workspace.hpp"

#include <fov/untraced.hpp>

namespace fov {

/// Lends the shared working memory to a result, and takes it back on destruction.
struct detail::BorrowedWorkspace {
    BorrowedWorkspace(Visibility& seen, fov::Workspace& shared) : borrower(seen), lender(shared.holder_) {
        Access::swap_workspaces(borrower, lender);
    }
    BorrowedWorkspace(const BorrowedWorkspace&) = delete;
    BorrowedWorkspace& operator=(const BorrowedWorkspace&) = delete;
    ~BorrowedWorkspace() { Access::swap_workspaces(borrower, lender); }

    Visibility& borrower;
    Visibility& lender;
};

void compute(const Grid& grid, const Query& query, Visibility& seen, Workspace& workspace) {
    const detail::BorrowedWorkspace borrowed(seen, workspace);
    compute(grid, query, seen);
}

} // namespace fov
