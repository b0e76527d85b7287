#pragma once

#include "builder.hpp"
#include "operations.hpp"
#include "worker/chain_runner.hpp"

// Sets are made with + k and read with in(k), so any layout of the bits is right. Every other
// operation may be missing. Only the calls that test it copy or assign a set, so that a fault there
// costs only the group for construction.

namespace bitlab::wide_set {

template <typename Set>
concept Usable = requires(Set set, Word k) {
    Set();
    static_cast<Set>(set + k);
    static_cast<bool>(set.in(k));
};

template <typename Set>
concept Assignable = Usable<Set> && requires(Set set, const Set& other, Word k) {
    set = set + k;
    set = other;
};

/// Passes the result to `take_set` or `take_number`. Returns false if the class lacks the
/// operation.
template <typename Set>
bool Operate(Word operation, Set& left, Set& right, Word k, const auto& take_set,
             const auto& take_number) {
    const auto take_truth = [&](bool result) { return take_number(result ? 1 : 0); };
    switch (operation) {
        case kEmpty: {
            Set set;  // not Set(), which would zero the words that the class forgets
            return take_set(set);
        }
        case kWordCount:
            return take_number(Word{(sizeof(Set) + sizeof(Word) - 1) / sizeof(Word)});
        case kSize:
            if constexpr (requires { static_cast<Word>(left.size()); })
                return take_number(left.size());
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

bool OperateWithInt(Word operation, auto& set, const int k, const auto& take_set,
                    const auto& take_truth) {
    if (operation == Word{kIn}) return sets::In(set, k, take_truth);
    if (operation == Word{kInsertLeft}) return sets::Plus(k, set, take_set);
    return operation == Word{kInsert} ? sets::Plus(set, k, take_set)
                                      : sets::Minus(set, k, take_set);
}

/// Replaces `a` as `form` says, and passes the new set to `operate`.
template <typename Set>
bool WithReplaced(Word form, Set& a, Set& b, const auto& operate) {
    if constexpr (requires {
                      Set(a);
                      a = b;
                      a = static_cast<Set&&>(b);
                  }) {
        if constexpr (requires { Set(static_cast<Set&&>(a)); }) {
            if (form == Word{kMoved}) {
                Set moved(static_cast<Set&&>(a));
                return operate(moved, b);
            }
        }
        if (form == Word{kCopied}) {
            Set copy(a);
            return operate(copy, b);
        }
        if (form == Word{kSelfAssigned} || form == Word{kAssigned})
            static_cast<void>(a = form == Word{kAssigned} ? b : a);
        if (form == Word{kMoveAssigned}) static_cast<void>(a = static_cast<Set&&>(b));
        return operate(a, b);
    }
    return false;
}

template <typename Set>
struct Outcome {
    Set set = Set();
    Word number = 0;
};

/// Works like the other Operate, but keeps the result.
template <typename Set>
bool Operate(Word operation, Set& left, Set& right, Word k, Outcome<Set>& outcome) {
    const auto take_set = [&](const Set& result) {
        outcome.set = result;
        return true;
    };
    const auto take_number = [&](auto result) {
        outcome.number = static_cast<Word>(result);
        return true;
    };
    return wide_set::Operate(operation, left, right, k, take_set, take_number);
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

/// The elements that an operand had before the operation.
template <unsigned M>
class Before {
public:
    explicit Before(WideSet<M>& set) : set_(set) {
        for (Word k = 1; k <= M; ++k) had_[k - 1] = static_cast<bool>(set.in(Word{k}));
    }

    bool PutIfChanged(Side side, Reply& reply) const {
        for (Word k = 1; k <= M; ++k) {
            if (had_[k - 1] == static_cast<bool>(set_.in(Word{k}))) continue;
            reply.Put(side);
            PutElements<M>(set_, reply);
            return true;
        }
        return false;
    }

private:
    WideSet<M>& set_;
    bool had_[M];
};

template <typename Set>
Set ByAssignment(const Word* element, const Word* end) {
    Set set = Set();
    for (; element != end; ++element) set = set + Word{*element};
    return set;
}

/// Rubrics have their speed bands for these very instructions, assignments included.
template <typename Set>
bool ServeTimed(const Call& call, Reply& reply) {
    if constexpr (Assignable<Set>) {
        Set left = ByAssignment<Set>(call.a, call.b);
        Set right = ByAssignment<Set>(call.b, call.end);
        Outcome<Set> outcome;
        if (!wide_set::Operate(call.operation, left, right, call.k, outcome)) return false;
        if (GivesSet(call.operation)) outcome.number = outcome.set.in(Word{call.k}) ? 1 : 0;
        reply.Put(outcome.number);
        return true;
    }
    return false;
}

template <unsigned M>
bool ServeSize(const Call& call, Reply& reply) {
    using Set = WideSet<M>;
    if constexpr (Usable<Set>) {
        Builder<Set> left(call.a, call.b);
        Builder<Set> right(call.b, call.end);
        const auto put_number = [&](auto number) {
            bitlab::PutWord(number, reply);
            return true;
        };
        const auto put_set = [&](const Set& result) {
            Set& set = const_cast<Set&>(result);  // The student's in() need not be const.
            if (call.form >= kProbed) return put_number(set.in(Word{call.k}) ? 1 : 0);
            Word& count = *reply.next;
            reply.Put(0);
            count = PutElements<M>(set, reply);
            return true;
        };
        const auto operate = [&](Set& a, Set& b) {
            return wide_set::Operate(call.operation, a, b, call.k, put_set, put_number);
        };
        if (call.form == kWithInt)
            return wide_set::OperateWithInt(call.operation, left.set(), static_cast<int>(call.k),
                                            put_set, sets::PutTruth{reply});
        if (call.form == kWithItself) return operate(left.set(), left.set());
        if (call.form >= kCopied)
            return wide_set::WithReplaced(call.form, left.set(), right.set(), operate);
        if (call.form >= kProbed) return operate(left.set(), right.set());
        if (call.form != kPlain && !(call.form == kNotLeft ? left : right).Complement())
            return false;
        const Before<M> left_before(left.set());
        const Before<M> right_before(right.set());
        if (!operate(left.set(), right.set())) return false;
        if (!left_before.PutIfChanged(kLeft, reply) && call.operation >= kIntersection)
            right_before.PutIfChanged(kRight, reply);
        return true;
    }
    return false;
}

template <unsigned M>
bool ServeChain(const Word* call, Reply& reply) {
    if constexpr (Usable<WideSet<M>>) return chain::Run<WideSet<M>, Maker<M>>(call, reply);
    return false;
}

}  // namespace bitlab::wide_set

bool bitlab::Serve(const Word* call, Reply& reply) {
    if (call[0] == chain::kChain) return wide_set::ServeChain<wide_set::kChainedSize>(call, reply);
    const wide_set::Call named(call);
    if (named.form == wide_set::kTimed) return wide_set::ServeTimed<WideSet<1000>>(named, reply);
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
