#pragma once

#include "worker/prelude.hpp"
#include "worker/room.hpp"

// These make a student's set from its elements, with + k alone.

namespace bitlab::wide_set {

/// A set that is replaced by each result in turn. Two rooms take turns to hold it.
template <typename Set>
class Builder {
public:
    Builder(const Word* element, const Word* end) : set_(::new (rooms_[0].place()) Set()) {
        for (; element != end; ++element) Keep(::new (OtherPlace()) Set(*set_ + Word{*element}));
    }
    Builder(const Builder&) = delete;
    Builder& operator=(const Builder&) = delete;
    ~Builder() { set_->~Set(); }

    Set& set() { return *set_; }

    bool Complement() {
        if constexpr (requires { static_cast<Set>(~*set_); }) {
            Keep(::new (OtherPlace()) Set(~*set_));
            return true;
        }
        return false;
    }

private:
    Place OtherPlace() { return rooms_[1 - room_].place(); }

    void Keep(Set* result) {
        set_->~Set();
        set_ = result;
        room_ = 1 - room_;
    }

    Room<Set> rooms_[2];
    unsigned room_ = 0;
    Set* set_;
};

template <unsigned M>
struct Maker {
    static constexpr bool kHasCode = false;

    static WideSet<M> Make(Word low, Word high) {
        Word elements[M];
        Word* end = elements;
        for (unsigned long long k = 1, code = 0x100000000ULL * high + low; code != 0;
             ++k, code /= 2) {
            if (code % 2 == 1) *end++ = static_cast<Word>(k);
        }
        if (end == elements) return WideSet<M>();
        return Builder<WideSet<M>>(elements, end - 1).set() + Word{end[-1]};
    }
};

}  // namespace bitlab::wide_set
