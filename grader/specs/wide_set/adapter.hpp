#pragma once

#include "operations.hpp"
#include "worker/prelude.hpp"
#include "worker/set_operators.hpp"

// Sets are made with + k and read with in(k), so any layout of the bits is right. Every other
// operation may be missing.

namespace bitlab::wide_set {

template <typename Set>
concept Usable = requires(Set set, Word k) {
    set = set + k;
    static_cast<bool>(set.in(k));
};

template <typename Set>
struct Outcome {
    Set set = Set();
    Word number = 0;
};

/// Returns false if the class lacks the operation.
template <typename Set>
bool Operate(Word operation, Set& left, Set& right, Word k, Outcome<Set>& outcome) {
    const auto take_set = [&](const Set& result) {
        outcome.set = result;
        return true;
    };
    const auto take_truth = [&](bool result) {
        outcome.number = result ? 1 : 0;
        return true;
    };
    switch (operation) {
        case kEmpty: {
            Set set;  // not Set(), which would zero the words that the class forgets
            return take_set(set);
        }
        case kWordCount:
            outcome.number = (sizeof(Set) + sizeof(Word) - 1) / sizeof(Word);
            return true;
        case kSize:
            if constexpr (requires { static_cast<Word>(left.size()); }) {
                outcome.number = static_cast<Word>(left.size());
                return true;
            }
            return false;
        case kComplement:
            if constexpr (requires { take_set(~left); }) return take_set(~left);
            return false;
        case kIn:
            return sets::In(left, k, take_truth);
        case kInsert:
            return sets::Plus(left, k, take_set);
        case kInsertLeft:
            return sets::Plus(k, left, take_set);
        case kRemove:
            return sets::Minus(left, k, take_set);
        case kIntersection:
            return sets::Times(left, right, take_set);
        case kUnion:
            return sets::Plus(left, right, take_set);
        case kDifference:
            return sets::Minus(left, right, take_set);
        case kSuperset:
            return sets::AtLeast(left, right, take_truth);
        case kSubset:
            return sets::AtMost(left, right, take_truth);
        case kEqual:
            return sets::Equal(left, right, take_truth);
        default:
            return sets::Unequal(left, right, take_truth);
    }
}

template <typename Set>
Set FromElements(const Word* element, const Word* end) {
    Set set = Set();
    for (; element != end; ++element) set = set + Word{*element};
    return set;
}

/// Returns how many there are.
template <unsigned M>
Word PutElements(WideSet<M>& set, Reply& reply) {
    Word count = 0;
    for (Word k = 1; k <= M; ++k) {
        if (!set.in(Word{k})) continue;
        reply.Put(k);
        ++count;
    }
    return count;
}

template <unsigned M>
bool PutIfChanged(Side side, WideSet<M>& before, WideSet<M>& after, Reply& reply) {
    for (Word k = 1; k <= M; ++k) {
        if (!before.in(Word{k}) == !after.in(Word{k})) continue;
        reply.Put(side);
        PutElements<M>(after, reply);
        return true;
    }
    return false;
}

template <unsigned M>
bool ServeSize(const Call& call, Reply& reply) {
    using Set = WideSet<M>;
    if constexpr (Usable<Set>) {
        Set left = FromElements<Set>(call.a, call.b);
        Set right = FromElements<Set>(call.b, call.end);
        Outcome<Set> outcome;
        if (call.form == kProbed) {
            if (!wide_set::Operate(call.operation, left, right, call.k, outcome)) return false;
            if (GivesSet(call.operation)) outcome.number = outcome.set.in(Word{call.k}) ? 1 : 0;
            reply.Put(outcome.number);
            return true;
        }
        if (call.form != kPlain) {
            Set& operand = call.form == kNotLeft ? left : right;
            if (!wide_set::Operate(kComplement, operand, operand, 0, outcome)) return false;
            operand = outcome.set;
        }
        Set left_before = left;
        Set right_before = right;
        if (!wide_set::Operate(call.operation, left, right, call.k, outcome)) return false;
        Word& first = *reply.next;
        reply.Put(outcome.number);
        if (GivesSet(call.operation)) first = PutElements<M>(outcome.set, reply);
        if (!PutIfChanged<M>(kLeft, left_before, left, reply) && call.operation >= kIntersection)
            PutIfChanged<M>(kRight, right_before, right, reply);
        return true;
    }
    return false;
}

}  // namespace bitlab::wide_set

bool bitlab::Serve(const Word* call, Reply& reply) {
    const wide_set::Call named(call);
    switch (named.m) {
        case 1:
            return wide_set::ServeSize<1>(named, reply);
        case 31:
            return wide_set::ServeSize<31>(named, reply);
        case 32:
            return wide_set::ServeSize<32>(named, reply);
        case 33:
            return wide_set::ServeSize<33>(named, reply);
        case 64:
            return wide_set::ServeSize<64>(named, reply);
        default:
            return wide_set::ServeSize<1000>(named, reply);
    }
}
