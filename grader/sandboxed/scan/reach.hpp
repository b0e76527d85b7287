#pragma once

#include <set>

#include "scan/cursor.hpp"

namespace bitlab::scan {

/// Finds the code that can run, by following calls, names and types, each declaration once. Calls
/// are followed through the library too, but only the student's code is visited.
class Reachability {
public:
    /// This gets a node of the syntax tree, and the declaration that holds it.
    using Visitor = std::function<void(CXCursor part, CXCursor declaration)>;

    /// Calls `visit` on all that `root` can run and that was not reached before. Assertions and
    /// operands that are never evaluated are put off until FromUnevaluated.
    void From(CXCursor root, const Visitor& visit);

    /// Works like From for the declarations that `root` names, but does not visit `root` itself.
    void FromTargetsOf(CXCursor root, const Visitor& visit);

    /// Marks as reached what only the compiler evaluates.
    void FromUnevaluated();

    /// A template counts as reached with any of its instances.
    bool Has(CXCursor declaration) const { return offsets_.contains(PlaceOf(declaration).offset); }

    /// Returns the reached declarations that lead to `declaration` in one step.
    std::vector<CXCursor> UsersOf(CXCursor declaration) const;

private:
    void Add(CXCursor declaration, CXCursor user);
    void VisitPending(const Visitor& visit);

    /// Each reached declaration is a key.
    CursorMap<std::vector<CXCursor>> users_;
    std::set<unsigned> offsets_;
    std::vector<CXCursor> pending_;
    std::vector<CXCursor> unevaluated_;
};

}  // namespace bitlab::scan
