#pragma once

#include "worker/chain_steps.hpp"
#include "worker/result.hpp"
#include "worker/room.hpp"
#include "worker/set_operators.hpp"

// This runs a chain on a student's class. It makes and destroys the same objects, and chooses the
// same overloads, as the C++ that the student is shown.

// A plain 5 is an int, and its conversion to unsigned is the very thing to try.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-conversion"

namespace bitlab::chain {

/// C++ may choose another overload for each of these.
enum Use { kAsVariable, kAsConst, kAsTemporary };

/// A proof must also be sure that each result is the set class itself, and no stand-in for one.
enum Strictness { kWithoutConst, kWithConst, kForProof };

enum Outcome { kDone, kLeftOut, kMissing };

template <typename A, typename B>
inline constexpr bool kAreSame = false;
template <typename A>
inline constexpr bool kAreSame<A, A> = true;

/// This only serves to name a type without its const and reference.
template <typename T>
T Plain(const T& value);

#define BITLAB_PASS(operand) static_cast<decltype(operand)>(operand)

#define BITLAB_MAKE(expression)                                             \
    if constexpr (requires {                                                \
                      Accept(expression);                                   \
                      requires kIsASet<decltype(chain::Plain(expression))>; \
                  }) {                                                      \
        if constexpr (kAreSame<decltype((expression)), Set&> ||             \
                      kAreSame<decltype((expression)), const Set&>) {       \
            return Push(expression);                                        \
        } else {                                                            \
            return Push(Keep(::new (NextPlace()) Set(expression)));         \
        }                                                                   \
    }                                                                       \
    return false

/// `Maker::Make(low, high)` returns the new set that has this code. The exercise has get_n() if
/// `Maker::kHasCode`, and otherwise size() and ~. Any other member is the student's own affair.
template <typename Set, typename Maker, Strictness kStrictness>
class Runner {
public:
    explicit Runner(Reply& reply) : reply_(reply), start_(reply.next) {}
    Runner(const Runner&) = delete;
    Runner& operator=(const Runner&) = delete;
    ~Runner() { Destroy(false); }

    Outcome Do(const Step& step) {
        const unsigned count = OperandCount(step.action);
        depth_ -= count;
        const Operand left = count > 0 ? stack_[depth_] : Operand();
        const Operand right = count > 1 ? stack_[depth_ + 1] : Operand();
        if (IsQuestion(step.action)) reply_.next = start_;
        const bool compiles = count == 0 ? Begin(step) : WithLeft(step, left, right);
        if (!GivesSet(step.action)) Destroy(true);
        if (compiles) return kDone;
        reply_.next = start_;
        const bool must_compile =
            right.use == kAsVariable && step.action != kAssignTwice &&
            (left.use == kAsVariable || (left.use == kAsTemporary && step.action == kAssign));
        return must_compile ? kMissing : kLeftOut;
    }

    Set& Variable(Word number) const { return *variables_[number].set; }

private:
    struct Operand {
        Set* set;
        Use use;
    };

    static void Accept(Set set);

    /// A number may convert to a set, but in a + 1 + 3 it would stay a number.
    template <typename Result>
    static constexpr bool kIsASet = kStrictness == kForProof ? kAreSame<Result, Set>
                                                             : __is_class(Result);

    Place NextPlace() { return rooms_[made_].place(); }

    bool Push(Operand operand) {
        stack_[depth_++] = operand;
        return true;
    }
    bool Push(Set& set) { return Push(Operand{__builtin_addressof(set), kAsVariable}); }
    bool Push(const Set& set) {
        return Push(Operand{const_cast<Set*>(__builtin_addressof(set)), kAsConst});
    }
    /// Takes charge of the object that has just been made in NextPlace.
    Operand& Keep(Set* set) { return objects_[made_++] = {set, kAsTemporary}; }

    /// Makes a variable of `object`, so that it outlives its statement.
    bool Name(const Step& step, Operand& object) {
        object.use = step.detail == 1 ? kAsConst : kAsVariable;
        variables_[step.number] = object;
        return true;
    }

    void Destroy(bool temporaries_only) {
        for (unsigned i = made_; i-- > 0;) {
            Operand& object = objects_[i];
            if (object.set == nullptr || (temporaries_only && object.use != kAsTemporary)) continue;
            object.set->~Set();
            object.set = nullptr;
        }
    }

    static void MoveAway(Set& set, bool by_assignment) {
        if constexpr (requires { Set(static_cast<Set&&>(set)); }) {
            if (!by_assignment) static_cast<void>(Set(static_cast<Set&&>(set)));
        }
        if constexpr (requires {
                          Set();
                          set = static_cast<Set&&>(set);
                      }) {
            if (!by_assignment) return;
            Set moved = Set();
            static_cast<void>(moved = static_cast<Set&&>(set));
        }
    }

    bool Begin(const Step& step) {
        if (step.action == kVariable) return Push(variables_[step.number]);
        if (step.action == kNew)
            return Push(Keep(::new (NextPlace()) Set(Maker::Make(step.number, step.detail))));
        if (step.action == kFromInt) {
            const int code = static_cast<int>(step.number);
            if constexpr (Maker::kHasCode && requires { Set(+code); })
                return Push(Keep(::new (NextPlace()) Set(+code)));
            return false;
        }
        if constexpr (requires { Set(); }) {
            if (step.action == kDefault) return Push(Keep(::new (NextPlace()) Set()));
            return Name(step, Keep(::new (NextPlace()) Set));
        }
        return false;
    }

    // These two give each operand the type that it has in the C++. All that take a step return
    // false if it does not compile.
    bool WithLeft(const Step& step, Operand left, Operand right) {
        // C++ makes a variable of a temporary without a copy.
        if (left.use == kAsTemporary && step.action == kDeclare)
            return Name(step, objects_[made_ - 1]);
        if (left.use == kAsTemporary) return WithRight(step, static_cast<Set&&>(*left.set), right);
        if (left.use == kAsVariable) return WithRight(step, *left.set, right);
        if constexpr (kStrictness != kWithoutConst)
            return WithRight(step, static_cast<const Set&>(*left.set), right);
        return false;
    }

    bool WithRight(const Step& step, auto&& left, Operand right) {
        if (TakesElement(step.action)) {
            // Members need not be const. With a const set, C++ may then take k for a set's code.
            constexpr bool kIsConst = kAreSame<decltype(left), const Set&>;
            if (kStrictness != kForProof && kIsConst && !requires { left.in(1U); }) return false;
            return step.detail == 1 ? WithElement<Word>(step, BITLAB_PASS(left))
                                    : WithElement<int>(step, BITLAB_PASS(left));
        }
        if (right.set == nullptr) return WithOne(step, BITLAB_PASS(left));
        if (right.use == kAsTemporary)
            return WithTwo(step, BITLAB_PASS(left), static_cast<Set&&>(*right.set));
        if (right.use == kAsVariable) return WithTwo(step, BITLAB_PASS(left), *right.set);
        if constexpr (kStrictness != kWithoutConst)
            return WithTwo(step, BITLAB_PASS(left), static_cast<const Set&>(*right.set));
        return false;
    }

    bool WithOne(const Step& step, auto&& set) {
        switch (step.action) {
            case kComplement:
                if constexpr (!Maker::kHasCode) {
                    BITLAB_MAKE(~BITLAB_PASS(set));
                }
                return false;
            case kReassign:
                MoveAway(Variable(step.number), step.detail == 1);
                [[fallthrough]];
            case kAssign:
                if constexpr (requires { Variable(step.number) = BITLAB_PASS(set); }) {
                    static_cast<void>(Variable(step.number) = BITLAB_PASS(set));
                    return true;
                }
                return false;
            case kAssignTwice:
                if constexpr (requires { Variable(0) = Variable(0) = BITLAB_PASS(set); }) {
                    static_cast<void>(Variable(step.number) = Variable(step.detail) =
                                          BITLAB_PASS(set));
                    return true;
                }
                return false;
            case kCode:
                if constexpr (Maker::kHasCode &&
                              requires { static_cast<Word>(BITLAB_PASS(set).get_n()); }) {
                    bitlab::PutWord(BITLAB_PASS(set).get_n(), reply_);
                    return true;
                }
                return false;
            case kSize:
                if constexpr (!Maker::kHasCode &&
                              requires { static_cast<Word>(BITLAB_PASS(set).size()); }) {
                    bitlab::PutWord(BITLAB_PASS(set).size(), reply_);
                    return true;
                }
                return false;
            default:
                if constexpr (requires { Accept(BITLAB_PASS(set)); }) {
                    Operand& copy = Keep(::new (NextPlace()) Set(BITLAB_PASS(set)));
                    return step.action == kMove ? Push(copy) : Name(step, copy);
                }
                return false;
        }
    }

    template <typename Element>
    bool WithElement(const Step& step, auto&& set) {
        const Word k = step.number;
        switch (step.action) {
            case kInsert:
                BITLAB_MAKE(BITLAB_PASS(set) + static_cast<Element>(k));
            case kInsertLeft:
                BITLAB_MAKE(static_cast<Element>(k) + BITLAB_PASS(set));
            case kRemove:
                BITLAB_MAKE(BITLAB_PASS(set) - static_cast<Element>(k));
            default:
                if constexpr (requires { truth_(BITLAB_PASS(set).in(static_cast<Element>(k))); })
                    return truth_(BITLAB_PASS(set).in(static_cast<Element>(k)));
                return false;
        }
    }

    bool WithTwo(const Step& step, auto&& left, auto&& right) {
        switch (step.action) {
            case kIntersection:
                BITLAB_MAKE(BITLAB_PASS(left) * BITLAB_PASS(right));
            case kUnion:
                BITLAB_MAKE(BITLAB_PASS(left) + BITLAB_PASS(right));
            case kDifference:
                BITLAB_MAKE(BITLAB_PASS(left) - BITLAB_PASS(right));
            case kSuperset:
                return sets::AtLeast(BITLAB_PASS(left), BITLAB_PASS(right), truth_);
            case kSubset:
                return sets::AtMost(BITLAB_PASS(left), BITLAB_PASS(right), truth_);
            case kEqual:
                return sets::Equal(BITLAB_PASS(left), BITLAB_PASS(right), truth_);
            default:
                return sets::Unequal(BITLAB_PASS(left), BITLAB_PASS(right), truth_);
        }
    }

    Reply& reply_;
    Word* start_;
    sets::PutTruth truth_{reply_};
    Room<Set> rooms_[kMostSets];
    Operand objects_[kMostSets];
    unsigned made_ = 0;
    Operand variables_[kMostSets];
    Operand stack_[kMostSets];
    unsigned depth_ = 0;
};

#undef BITLAB_MAKE
#undef BITLAB_PASS

/// Fills the stack, so that an unset member holds the same whatever has run before. Memcheck still
/// takes such a member for unset.
template <unsigned kBytes>
void FillStack() {
    volatile unsigned long long words[kBytes / 8];
    for (auto& word : words) word = 0xA5A5A5A5A5A5A5A5;
}

template <typename ChainRunner>
bool RunSteps(const Word* call, Reply& reply) {
    ChainRunner runner(reply);
    Outcome outcome = kDone;
    for (unsigned i = 0; i < call[2] && outcome == kDone; ++i) outcome = runner.Do(StepOf(call, i));
    return outcome != kMissing;
}

/// Answers a chain, and returns false if the class lacks something that it must have.
template <typename Set, typename Maker>
bool Run(const Word* call, Reply& reply) {
#ifdef BITLAB_WITHOUT_CONST_SETS
    using ChainRunner = Runner<Set, Maker, kWithoutConst>;
#else
    using ChainRunner = Runner<Set, Maker, kWithConst>;
#endif
    FillStack<sizeof(ChainRunner) + 512>();
    return chain::RunSteps<ChainRunner>(call, reply);
}

}  // namespace bitlab::chain

#pragma GCC diagnostic pop
