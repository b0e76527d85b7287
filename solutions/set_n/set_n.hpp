#pragma once

/// A subset of {1, ..., 32} kept in one number, its code: element k is bit k - 1.
/// Every `k` below is 1..32. No operation changes an operand.
///
/// A bitwise operator asks the same question about all 32 elements at once: "in both?" is &,
/// "in either?" is |, "not in?" is ~. The other operations are built from those.
class Set_N {
public:
    /// The empty set.
    Set_N() = default;

    /// The set with this code. It is explicit, so that `a * 5` cannot silently mean `a * {1, 3}`.
    explicit Set_N(unsigned code) : code_(code) {}

    /// The code of this set.
    unsigned get_n() const { return code_; }

    /// Whether `k` is an element.
    bool in(unsigned k) const { return (code_ & Bit(k)) != 0; }

    /// The elements that are in both sets.
    Set_N operator*(const Set_N& other) const { return Set_N(code_ & other.code_); }

    /// The elements that are in at least one of the sets.
    Set_N operator+(const Set_N& other) const { return Set_N(code_ | other.code_); }

    /// The elements of this set that are not in `other`.
    Set_N operator-(const Set_N& other) const { return Set_N(code_ & ~other.code_); }

    /// This set with `k` added. If `k` is in it already, the result is the same set.
    Set_N operator+(unsigned k) const { return Set_N(code_ | Bit(k)); }

    /// This set without `k`. If `k` is not in it, the result is the same set.
    Set_N operator-(unsigned k) const { return Set_N(code_ & ~Bit(k)); }

    /// Whether every element of `other` is in this set; true for equal sets.
    bool operator>=(const Set_N& other) const { return other <= *this; }

    /// Whether every element of this set is in `other`; true for equal sets.
    bool operator<=(const Set_N& other) const { return (code_ & ~other.code_) == 0; }

    /// Whether the sets have the same elements.
    bool operator==(const Set_N& other) const { return code_ == other.code_; }

    /// Whether the sets differ in at least one element.
    bool operator!=(const Set_N& other) const { return code_ != other.code_; }

private:
    /// The code of {k}.
    static unsigned Bit(unsigned k) { return 1U << (k - 1); }

    unsigned code_ = 0;
};

/// `set` with `k` added. This cannot be a member, because its left operand is not a set.
inline Set_N operator+(unsigned k, const Set_N& set) {
    return set + k;
}
