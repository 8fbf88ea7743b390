#include "workspace.hpp"

#include <fov/untraced.hpp>

namespace fov {

/// Gives a result the shared working memory for as long as it lives.
struct detail::Loan {
    Loan(Visibility& seen, fov::Workspace& shared) : borrower(seen), lender(shared.holder_) {
        Access::swap_workspaces(borrower, lender);
    }
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan() { Access::swap_workspaces(borrower, lender); }

    Visibility& borrower;
    Visibility& lender;
};

void compute(const Grid& grid, const Query& query, Visibility& seen, Workspace& workspace) {
    const detail::Loan loan(seen, workspace);
    compute(grid, query, seen);
}

} // namespace fov
