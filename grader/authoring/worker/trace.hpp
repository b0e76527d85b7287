#pragma once

// A traced copy of a student's header calls these around its expressions. They change no value, and
// do nothing while the compiler works out a constant. Like prelude.hpp, this includes no library.

namespace bitlab_trace {

/// The log has a line for each event: this letter, the number of the site, and then as noted.
enum Event : char {
    kBegin = 'B',
    kValue =
        'V',  // The type's width, which is 0 unless it is an integer; if it is signed; the bits.
    kPrinted = 'P',  // The number of each byte.
    kEnterLoop = 'L',
    kTurn = 'T',
    kLeaveLoop = 'X',
    kFull = 'F',
};

inline constexpr int kLogFd = 5;

/// Nothing is logged before this, which leaves out the initialisation of global variables. A call
/// that is known to hang `ends_when_full`.
bool StartLog(bool ends_when_full);
void Log(Event event, int site, int width = 0, bool is_signed = false, unsigned long long bits = 0);
void LogPrinted(int site);

constexpr bool Mark(Event event, int site) {
    if (!__builtin_is_constant_evaluated()) Log(event, site);
    return false;
}

template <typename T>
constexpr void Note(int site, const T& value) {
    if (__builtin_is_constant_evaluated()) return;
    if constexpr (!__is_class(T) && !__is_enum(T) && sizeof(T) <= 8 && requires { value % 2; }) {
        Log(kValue, site, __is_same(T, bool) ? 1 : 8 * sizeof(T), T(-1) < T(0),
            static_cast<unsigned long long>(value));
    } else {
        Log(kValue, site);
    }
}

/// In Step(site).Copy(expression), C++ makes the Step before it works out the expression. So if
/// that crashes, the log ends with the beginning of this step.
struct Step {
    constexpr explicit Step(int number) : site(number) { Mark(kBegin, site); }

    /// This takes a copy, so it works for a bit-field too.
    template <typename T>
    constexpr T Copy(T value) const {
        Note(site, value);
        return value;
    }

    /// This keeps a reference, for an expression that may be one, or whose type is still open.
    template <typename T>
    constexpr T Pass(T&& value) const {
        Note(site, value);
        return static_cast<T&&>(value);
    }

    int site;
};

struct Loop {
    constexpr explicit Loop(int number) : site(number) { Mark(kEnterLoop, site); }
    constexpr ~Loop() { Mark(kLeaveLoop, site); }
    int site;
};

}  // namespace bitlab_trace
