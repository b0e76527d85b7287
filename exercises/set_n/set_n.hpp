#pragma once

/// A subset of {1, ..., 32} kept in one number, its code: element k is bit k - 1.
/// Every `k` below is 1..32. No operation changes an operand. README.md explains the task.
class Set_N {
public:
    /// The empty set.
    Set_N() = default;

    /// The set with this code.
    explicit Set_N([[maybe_unused]] unsigned code) {
        // TODO: store the code. Do this first: the grader needs it to check everything else.
    }

    /// The code of this set.
    unsigned get_n() const { return code_; }

    /// Whether `k` is an element.
    bool in([[maybe_unused]] unsigned k) const {
        // TODO: membership.
        return false;
    }

    /// The elements that are in both sets.
    Set_N operator*([[maybe_unused]] const Set_N& other) const {
        // TODO: intersection.
        return Set_N();
    }

    /// The elements that are in at least one of the sets.
    Set_N operator+([[maybe_unused]] const Set_N& other) const {
        // TODO: union.
        return Set_N();
    }

    /// The elements of this set that are not in `other`.
    Set_N operator-([[maybe_unused]] const Set_N& other) const {
        // TODO: difference.
        return Set_N();
    }

    /// This set with `k` added. If `k` is in it already, the result is the same set.
    Set_N operator+([[maybe_unused]] unsigned k) const {
        // TODO: insertion.
        return Set_N();
    }

    /// This set without `k`. If `k` is not in it, the result is the same set.
    Set_N operator-([[maybe_unused]] unsigned k) const {
        // TODO: removal.
        return Set_N();
    }

    /// Whether every element of `other` is in this set; true for equal sets.
    bool operator>=([[maybe_unused]] const Set_N& other) const {
        // TODO: superset.
        return false;
    }

    /// Whether every element of this set is in `other`; true for equal sets.
    bool operator<=([[maybe_unused]] const Set_N& other) const {
        // TODO: subset.
        return false;
    }

    /// Whether the sets have the same elements.
    bool operator==([[maybe_unused]] const Set_N& other) const {
        // TODO: equality.
        return false;
    }

    /// Whether the sets differ in at least one element.
    bool operator!=([[maybe_unused]] const Set_N& other) const {
        // TODO: inequality.
        return false;
    }

private:
    unsigned code_ = 0;
};

/// `set` with `k` added. This cannot be a member, because its left operand is not a set.
inline Set_N operator+([[maybe_unused]] unsigned k, [[maybe_unused]] const Set_N& set) {
    // TODO: insertion, written the other way round.
    return Set_N();
}
