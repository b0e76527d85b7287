// The standard library's ways to keep a set, behind Set_N's operators, so that the same benchmark
// and the same solver run on all of them.
#pragma once

#include <algorithm>
#include <bitset>
#include <functional>
#include <iterator>
#include <set>
#include <vector>

/// A set as a std::set: a tree with a heap node per element.
class TreeSet {
public:
    bool in(unsigned k) const { return elements_.contains(k); }
    unsigned size() const { return static_cast<unsigned>(elements_.size()); }
    void Insert(unsigned k) { elements_.insert(k); }
    void Remove(unsigned k) { elements_.erase(k); }

    TreeSet operator*(const TreeSet& other) const {
        return Merge(std::ranges::set_intersection, other);
    }
    TreeSet operator+(const TreeSet& other) const { return Merge(std::ranges::set_union, other); }
    TreeSet operator-(const TreeSet& other) const {
        return Merge(std::ranges::set_difference, other);
    }
    bool operator<=(const TreeSet& other) const {
        return std::ranges::includes(other.elements_, elements_);
    }
    bool operator==(const TreeSet& other) const = default;

private:
    template <class Algorithm>
    TreeSet Merge(const Algorithm& algorithm, const TreeSet& other) const {
        TreeSet result;
        algorithm(elements_, other.elements_,
                  std::inserter(result.elements_, result.elements_.end()));
        return result;
    }

    std::set<unsigned> elements_;
};

/// A subset of {1, ..., M} as a std::bitset.
template <unsigned M>
class BitsetSet {
public:
    BitsetSet() = default;

    bool in(unsigned k) const { return bits_[k - 1]; }
    unsigned size() const { return static_cast<unsigned>(bits_.count()); }
    void Insert(unsigned k) { bits_[k - 1] = true; }
    void Remove(unsigned k) { bits_[k - 1] = false; }

    BitsetSet operator*(const BitsetSet& other) const { return BitsetSet(bits_ & other.bits_); }
    BitsetSet operator+(const BitsetSet& other) const { return BitsetSet(bits_ | other.bits_); }
    BitsetSet operator-(const BitsetSet& other) const { return BitsetSet(bits_ & ~other.bits_); }
    bool operator<=(const BitsetSet& other) const { return (bits_ & ~other.bits_).none(); }
    bool operator==(const BitsetSet& other) const = default;

private:
    explicit BitsetSet(const std::bitset<M>& bits) : bits_(bits) {}

    std::bitset<M> bits_;
};

/// A subset of {1, ..., M} as a std::vector<bool>. It packs its bits into words, but offers no
/// operation on a whole word, so everything here goes element by element. It avoids && and ||,
/// whose branches are costly on random sets.
template <unsigned M>
class BoolVectorSet {
public:
    bool in(unsigned k) const { return flags_[k - 1]; }
    unsigned size() const {
        return static_cast<unsigned>(std::count(flags_.begin(), flags_.end(), true));
    }
    void Insert(unsigned k) { flags_[k - 1] = true; }
    void Remove(unsigned k) { flags_[k - 1] = false; }

    BoolVectorSet operator*(const BoolVectorSet& other) const {
        return Combine(std::bit_and<bool>(), other);
    }
    BoolVectorSet operator+(const BoolVectorSet& other) const {
        return Combine(std::bit_or<bool>(), other);
    }
    BoolVectorSet operator-(const BoolVectorSet& other) const {
        return Combine(std::greater<bool>(), other);
    }
    bool operator<=(const BoolVectorSet& other) const {
        return std::equal(flags_.begin(), flags_.end(), other.flags_.begin(),
                          std::less_equal<bool>());
    }
    bool operator==(const BoolVectorSet& other) const = default;

private:
    template <class Rule>
    BoolVectorSet Combine(Rule rule, const BoolVectorSet& other) const {
        BoolVectorSet result;
        std::transform(flags_.begin(), flags_.end(), other.flags_.begin(), result.flags_.begin(),
                       rule);
        return result;
    }

    std::vector<bool> flags_ = std::vector<bool>(M);
};

/// A set that changes in place, as the library's do and the course's do not.
template <class Set>
concept ChangesInPlace = requires(Set set) {
    set.Insert(1U);
    set.Remove(1U);
};

template <ChangesInPlace Set>
Set operator+(Set set, unsigned k) {
    set.Insert(k);
    return set;
}

template <ChangesInPlace Set>
Set operator-(Set set, unsigned k) {
    set.Remove(k);
    return set;
}
