#pragma once

#include <concepts>
#include <cstring>
#include <map>
#include <stdexcept>

#include "adapter.hpp"
#include "worker/stand_in.hpp"

/// Derived from the student's class, so that tests may use whatever else that offers. Tests choose
/// any M, so the student's code is called here and not through Serve.
template <unsigned M>
class bitlab_WideSet : public WideSet<M> {
    using Own = WideSet<M>;
    using Elements = std::vector<unsigned>;
    using Op = bitlab::wide_set::Operation;

public:
    using Own::Own;
    bitlab_WideSet() : bitlab_WideSet(bitlab_WideSet(Own()).AskSet(Op::kEmpty)) {}
    bitlab_WideSet(const Own& own) : Own(own) {}
    bitlab_WideSet(const bitlab_WideSet& other) : Own(other.AsOwn()) { CopyShadow(other); }
    bitlab_WideSet& operator=(const bitlab_WideSet& other) {
        AsOwn() = other.AsOwn();
        CopyShadow(other);
        return *this;
    }
    ~bitlab_WideSet() { Shadows().erase(this); }

    bool in(unsigned k) const { return AskNumber(Op::kIn, nullptr, k) != 0; }
    unsigned size() const { return AskNumber(Op::kSize); }
    bitlab_WideSet operator~() const { return AskSet(Op::kComplement); }

    // Any integer type fits exactly, so that no free operator of the student's fits better.
    bitlab_WideSet operator+(std::integral auto k) const { return AskWith(Op::kInsert, k); }
    bitlab_WideSet operator-(std::integral auto k) const { return AskWith(Op::kRemove, k); }
    friend bitlab_WideSet operator+(std::integral auto k, const bitlab_WideSet& set) {
        return set.AskWith(Op::kInsertLeft, k);
    }

    bitlab_WideSet operator*(const bitlab_WideSet& b) const {
        return AskSet(Op::kIntersection, &b);
    }
    bitlab_WideSet operator+(const bitlab_WideSet& b) const { return AskSet(Op::kUnion, &b); }
    bitlab_WideSet operator-(const bitlab_WideSet& b) const { return AskSet(Op::kDifference, &b); }
    bool operator>=(const bitlab_WideSet& b) const { return AskNumber(Op::kSuperset, &b) != 0; }
    bool operator<=(const bitlab_WideSet& b) const { return AskNumber(Op::kSubset, &b) != 0; }
    bool operator==(const bitlab_WideSet& b) const { return AskNumber(Op::kEqual, &b) != 0; }
    bool operator!=(const bitlab_WideSet& b) const { return AskNumber(Op::kUnequal, &b) != 0; }

private:
    /// What a set holds according to the model or a mutant, and the student's object at that time.
    struct Shadow {
        Elements elements;
        Own own = Own();
    };

    /// Outside the objects, so that a test of sizeof sees the student's class.
    static std::map<const void*, Shadow>& Shadows() {
        static std::map<const void*, Shadow> shadows;
        return shadows;
    }

    Own& AsOwn() const { return const_cast<bitlab_WideSet&>(*this); }

    void CopyShadow(const bitlab_WideSet& other) {
        if (const auto found = Shadows().find(&other); found != Shadows().end()) {
            Shadows()[this] = found->second;
        } else {
            Shadows().erase(this);
        }
    }

    /// Whether a member of the student's own, such as +=, has changed the set.
    bool HasLeft(const Shadow& shadow) const {
        if constexpr (std::has_unique_object_representations_v<Own>)
            return std::memcmp(&shadow.own, &AsOwn(), sizeof(Own)) != 0;
        return false;
    }

    const Elements& ShadowElements() const {
        const auto found = Shadows().find(this);
        if (found != Shadows().end() && !HasLeft(found->second)) return found->second.elements;
        Elements elements;
        if constexpr (bitlab::wide_set::Usable<Own>) {
            for (unsigned k = 1; k <= M; ++k) {
                if (AsOwn().in(unsigned{k})) elements.push_back(k);
            }
        }
        return (Shadows()[this] = {elements, AsOwn()}).elements;
    }

    /// `own` with these elements, as far as it has room for them.
    static Own WithAll(Own own, const Elements& elements) {
        if constexpr (bitlab::wide_set::Assignable<Own>) {
            for (const unsigned k : elements) {
                if (k <= M) own = own + unsigned{k};
            }
        }
        return own;
    }

    static bool IsForOwnCode(Op operation, unsigned k) {
        return bitlab::RunsOwnCode() || (TakesElement(operation) && (k < 1 || k > M));
    }

    auto AskOwnCode(Op operation, const bitlab_WideSet* b, unsigned k) const {
        bitlab::wide_set::Outcome<Own> outcome;
        if (!bitlab::wide_set::Operate(operation, AsOwn(), (b ? b : this)->AsOwn(), k, outcome))
            throw std::logic_error("the header lacks an operation");
        return outcome;
    }

    /// A set's elements, or one number.
    Elements AskModel(Op operation, const bitlab_WideSet* b, unsigned k) const {
        const Elements none;
        const Elements& left = ShadowElements();
        const Elements& right = b ? b->ShadowElements() : none;
        Elements call = {
            operation, bitlab::wide_set::kPlain,           M,
            k,         static_cast<unsigned>(left.size()), static_cast<unsigned>(right.size())};
        call.insert(call.end(), left.begin(), left.end());
        call.insert(call.end(), right.begin(), right.end());
        const Elements answer = bitlab::Ask(call);
        const auto rest = answer.begin() + 1 + (GivesSet(operation) ? answer[0] : 0);
        if (rest != answer.end()) {
            Shadows()[*rest == bitlab::wide_set::kLeft ? this : b].elements.assign(rest + 1,
                                                                                   answer.end());
        }
        return {answer.begin() + (GivesSet(operation) ? 1 : 0), rest};
    }

    unsigned AskNumber(Op operation, const bitlab_WideSet* b = nullptr, unsigned k = 0) const {
        return IsForOwnCode(operation, k) ? AskOwnCode(operation, b, k).number
                                          : AskModel(operation, b, k)[0];
    }

    bitlab_WideSet AskSet(Op operation, const bitlab_WideSet* b = nullptr, unsigned k = 0) const {
        if (IsForOwnCode(operation, k)) return AskOwnCode(operation, b, k).set;
        const Elements elements = AskModel(operation, b, k);
        // Tests fill large sets one element at a time, which must not start from nothing each time.
        bitlab_WideSet result(operation == Op::kInsert && elements.size() > ShadowElements().size()
                                  ? WithAll(AsOwn(), {k})
                                  : WithAll(Own(), elements));
        Shadows()[&result] = {elements, result.AsOwn()};
        return result;
    }

    bitlab_WideSet AskWith(Op operation, std::integral auto k) const {
        return AskSet(operation, nullptr, static_cast<unsigned>(k));
    }
};
#define WideSet bitlab_WideSet
