#pragma once

#include "operations.hpp"
#include "worker/chain_runner.hpp"

// Each operation earns its points alone, so all that may be missing has a way round it.

namespace bitlab::set_n {

template <typename Set>
concept HasCode = requires(Set set) {
    static_cast<Word>(set.get_n());
};

template <typename Set>
concept TakesCode = requires(Word code) {
    Set(code);
};

template <typename Set>
concept Readable = HasCode<Set> || requires(Set set, Word k) {
    static_cast<bool>(set.in(k));
};

template <typename Set>
Set Make(Word code) {
    if constexpr (!TakesCode<Set> && requires(Set set) { set = Set() + code; }) {
        Set set{};
        for (Word k = 1; code != 0; ++k, code >>= 1U) {
            if ((code & 1U) != 0) set = set + k;
        }
        return set;
    } else {
        return Set(code);
    }
}

/// `unknown` where there is no way to tell.
template <typename Set>
Word Read(Set& set, Word unknown = 0) {
    if constexpr (HasCode<Set>) {
        return static_cast<Word>(set.get_n());
    } else if constexpr (Readable<Set>) {
        Word code = 0;
        for (Word k = 1; k <= 32; ++k) code |= set.in(k) ? 1U << (k - 1) : 0;
        return code;
    }
    return unknown;
}

template <typename Set>
bool Construct(Word operation, Word code, Reply& reply) {
    if constexpr (HasCode<Set> && TakesCode<Set> && requires { Set(); }) {
        if (operation == kEmpty) {
            Set set;  // not Set(), which would zero a member that the class forgets
            bitlab::PutWord(set.get_n(), reply);
        } else {
            Set set(code);
            bitlab::PutWord(set.get_n(), reply);
        }
        return true;
    }
    return false;
}

template <typename Set>
bool Operate(Word operation, Set& left, Set& right, Word k, Reply& reply) {
    const auto put_set = [&](Set result) {
        reply.Put(set_n::Read(result));
        return Readable<Set>;
    };
    const sets::PutTruth put_truth{reply};
    switch (operation) {
        case kIn:
            return sets::In(left, k, put_truth);
        case kInsert:
            return sets::Plus(left, k, put_set);
        case kInsertLeft:
            return sets::Plus(k, left, put_set);
        case kRemove:
            return sets::Minus(left, k, put_set);
        case kIntersection:
            return sets::Times(left, right, put_set);
        case kUnion:
            return sets::Plus(left, right, put_set);
        case kDifference:
            return sets::Minus(left, right, put_set);
        case kSuperset:
            return sets::AtLeast(left, right, put_truth);
        case kSubset:
            return sets::AtMost(left, right, put_truth);
        case kEqual:
            return sets::Equal(left, right, put_truth);
        default:
            return sets::Unequal(left, right, put_truth);
    }
}

struct Maker {
    static constexpr bool kHasCode = true;
    static Set_N Make(Word code, Word /*high*/) { return set_n::Make<Set_N>(code); }
};

}  // namespace bitlab::set_n

bool bitlab::Serve(const Word* call, Reply& reply) {
    using namespace set_n;
    if (call[0] == chain::kChain) return chain::Run<Set_N, Maker>(call, reply);
    if (call[0] <= kFromCode) return Construct<Set_N>(call[0], call[1], reply);
    auto left = Make<Set_N>(call[1]);
    auto right = Make<Set_N>(call[2]);
    if (!set_n::Operate(call[0], left, right, call[2], reply)) return false;
    reply.Put(set_n::Read(left, call[1]));
    reply.Put(TakesElement(call[0]) ? call[2] : set_n::Read(right, call[2]));
    return true;
}
