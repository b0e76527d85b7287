#pragma once

#include <array>

/// A subset of {1, ..., M} kept in the smallest number of 32-bit words that can hold M bits.
/// Every `k` below is 1..M. No operation changes an operand. README.md explains the task.
template <unsigned M>
class WideSet {
public:
    /// The empty set.
    WideSet() = default;

    /// Whether `k` is an element.
    bool in([[maybe_unused]] unsigned k) const {
        // TODO: membership. Do this and insertion first: the grader needs them for the rest.
        return false;
    }

    /// This set with `k` added. If `k` is in it already, the result is the same set.
    WideSet operator+([[maybe_unused]] unsigned k) const {
        // TODO: insertion.
        return WideSet();
    }

    /// This set without `k`. If `k` is not in it, the result is the same set.
    WideSet operator-([[maybe_unused]] unsigned k) const {
        // TODO: removal.
        return WideSet();
    }

    /// `set` with `k` added. This cannot be a member, because its left operand is not a set.
    friend WideSet operator+([[maybe_unused]] unsigned k, [[maybe_unused]] const WideSet& set) {
        // TODO: insertion, written the other way round.
        return WideSet();
    }

    /// The number of elements.
    unsigned size() const {
        // TODO: count the elements.
        return 0;
    }

    /// The elements that are in both sets.
    WideSet operator*([[maybe_unused]] const WideSet& other) const {
        // TODO: intersection.
        return WideSet();
    }

    /// The elements that are in at least one of the sets.
    WideSet operator+([[maybe_unused]] const WideSet& other) const {
        // TODO: union.
        return WideSet();
    }

    /// The elements of this set that are not in `other`.
    WideSet operator-([[maybe_unused]] const WideSet& other) const {
        // TODO: difference.
        return WideSet();
    }

    /// The numbers from 1 to M that are not in this set.
    WideSet operator~() const {
        // TODO: complement.
        return WideSet();
    }

    /// Whether every element of `other` is in this set; true for equal sets.
    bool operator>=([[maybe_unused]] const WideSet& other) const {
        // TODO: superset.
        return false;
    }

    /// Whether every element of this set is in `other`; true for equal sets.
    bool operator<=([[maybe_unused]] const WideSet& other) const {
        // TODO: subset.
        return false;
    }

    /// Whether the sets have the same elements.
    bool operator==([[maybe_unused]] const WideSet& other) const {
        // TODO: equality.
        return false;
    }

    /// Whether the sets differ in at least one element.
    bool operator!=([[maybe_unused]] const WideSet& other) const {
        // TODO: inequality.
        return false;
    }

private:
    // TODO: keep the words here, in a std::array of unsigned whose length depends on M.
};
