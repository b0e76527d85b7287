#pragma once

#include <array>
#include <bit>

/// A subset of {1, ..., M} kept in the smallest number of 32-bit words that can hold M bits.
/// Every `k` below is 1..M. No operation changes an operand.
///
/// The words form one long row of bits in which element k is bit k - 1, so each operation is
/// Set_N's, done word by word. The spare bits of the last word are always zero, which lets
/// size() and the comparisons treat that word like any other.
template <unsigned M>
class WideSet {
public:
    /// The empty set.
    WideSet() = default;

    /// Whether `k` is an element.
    bool in(unsigned k) const { return (words_[Word(k)] & Bit(k)) != 0; }

    /// This set with `k` added. If `k` is in it already, the result is the same set.
    WideSet operator+(unsigned k) const {
        WideSet result = *this;
        result.words_[Word(k)] |= Bit(k);
        return result;
    }

    /// This set without `k`. If `k` is not in it, the result is the same set.
    WideSet operator-(unsigned k) const {
        WideSet result = *this;
        result.words_[Word(k)] &= ~Bit(k);
        return result;
    }

    /// `set` with `k` added. This cannot be a member, because its left operand is not a set.
    friend WideSet operator+(unsigned k, const WideSet& set) { return set + k; }

    /// The number of elements.
    unsigned size() const {
        int count = 0;
        for (const unsigned word : words_) count += std::popcount(word);
        return static_cast<unsigned>(count);
    }

    /// The elements that are in both sets.
    WideSet operator*(const WideSet& other) const {
        WideSet result = *this;
        for (unsigned i = 0; i < kWords; ++i) result.words_[i] &= other.words_[i];
        return result;
    }

    /// The elements that are in at least one of the sets.
    WideSet operator+(const WideSet& other) const {
        WideSet result = *this;
        for (unsigned i = 0; i < kWords; ++i) result.words_[i] |= other.words_[i];
        return result;
    }

    /// The elements of this set that are not in `other`.
    WideSet operator-(const WideSet& other) const {
        WideSet result = *this;
        for (unsigned i = 0; i < kWords; ++i) result.words_[i] &= ~other.words_[i];
        return result;
    }

    /// The numbers from 1 to M that are not in this set.
    WideSet operator~() const {
        WideSet result;
        for (unsigned i = 0; i < kWords; ++i) result.words_[i] = ~words_[i];
        result.words_.back() &= ~0U >> kSpareBits;
        return result;
    }

    /// Whether every element of `other` is in this set; true for equal sets.
    bool operator>=(const WideSet& other) const { return other <= *this; }

    /// Whether every element of this set is in `other`; true for equal sets.
    bool operator<=(const WideSet& other) const {
        for (unsigned i = 0; i < kWords; ++i) {
            if ((words_[i] & ~other.words_[i]) != 0) return false;
        }
        return true;
    }

    /// Whether the sets have the same elements.
    bool operator==(const WideSet& other) const { return words_ == other.words_; }

    /// Whether the sets differ in at least one element.
    bool operator!=(const WideSet& other) const { return words_ != other.words_; }

private:
    static constexpr unsigned kWords = (M + 31) / 32;  // M / 32, rounded up
    static constexpr unsigned kSpareBits = kWords * 32 - M;

    /// The index of the word that holds `k`: the high bits of k - 1.
    static unsigned Word(unsigned k) { return (k - 1) >> 5; }

    /// The mask of `k` within its word, from the low five bits of k - 1.
    static unsigned Bit(unsigned k) { return 1U << ((k - 1) & 31U); }

    std::array<unsigned, kWords> words_{};
};
