#pragma once

#include <concepts>

#include "adapter.hpp"
#include "worker/stand_in.hpp"

/// Derived from the student's class, so that tests may use whatever else that offers.
class bitlab_Set_N : public Set_N {
public:
    bitlab_Set_N() : bitlab_Set_N(Known{Ask(bitlab::set_n::kEmpty, 0, 0)[0]}) {}
    bitlab_Set_N(unsigned code) : bitlab_Set_N(Known{Ask(bitlab::set_n::kFromCode, code, 0)[0]}) {}
    bitlab_Set_N(Set_N own) : bitlab_Set_N(Known{bitlab::set_n::Read(own)}) {}

    unsigned get_n() const {
        // A member of the student's own, such as +=, may have changed the set.
        if (const unsigned now = OwnCode(); now != own_code_) code_ = own_code_ = now;
        return code_;
    }

    bool in(unsigned k) const { return With(bitlab::set_n::kIn, k) != 0; }

    // Any integer type fits exactly, so that no free operator of the student's fits better.
    bitlab_Set_N operator+(std::integral auto k) const {
        return Known{With(bitlab::set_n::kInsert, static_cast<unsigned>(k))};
    }
    bitlab_Set_N operator-(std::integral auto k) const {
        return Known{With(bitlab::set_n::kRemove, static_cast<unsigned>(k))};
    }
    friend bitlab_Set_N operator+(std::integral auto k, const bitlab_Set_N& set) {
        return Known{set.With(bitlab::set_n::kInsertLeft, static_cast<unsigned>(k))};
    }

    bitlab_Set_N operator*(const bitlab_Set_N& other) const {
        return Known{With(bitlab::set_n::kIntersection, other)};
    }
    bitlab_Set_N operator+(const bitlab_Set_N& other) const {
        return Known{With(bitlab::set_n::kUnion, other)};
    }
    bitlab_Set_N operator-(const bitlab_Set_N& other) const {
        return Known{With(bitlab::set_n::kDifference, other)};
    }
    bool operator>=(const bitlab_Set_N& other) const {
        return With(bitlab::set_n::kSuperset, other) != 0;
    }
    bool operator<=(const bitlab_Set_N& other) const {
        return With(bitlab::set_n::kSubset, other) != 0;
    }
    bool operator==(const bitlab_Set_N& other) const {
        return With(bitlab::set_n::kEqual, other) != 0;
    }
    bool operator!=(const bitlab_Set_N& other) const {
        return With(bitlab::set_n::kUnequal, other) != 0;
    }

private:
    struct Known {
        explicit Known(unsigned value) : code(value) {}
        unsigned code;
    };

    bitlab_Set_N(Known known) : Set_N(bitlab::set_n::Make<Set_N>(known.code)), code_(known.code) {}

    static const unsigned* Ask(unsigned operation, unsigned left, unsigned right) {
        return bitlab::AskFew({operation, left, right});
    }

    unsigned OwnCode() const {
        return bitlab::set_n::Read<Set_N>(const_cast<bitlab_Set_N&>(*this));
    }

    unsigned With(unsigned operation, unsigned k) const {
        const unsigned* answer = Ask(operation, get_n(), k);
        code_ = answer[1];
        return answer[0];
    }

    unsigned With(unsigned operation, const bitlab_Set_N& other) const {
        const unsigned* answer = Ask(operation, get_n(), other.get_n());
        other.code_ = answer[2];
        code_ = answer[1];
        return answer[0];
    }

    /// Mutable, because a mutant may change an operand.
    mutable unsigned code_;
    mutable unsigned own_code_ = OwnCode();
};
#define Set_N bitlab_Set_N
