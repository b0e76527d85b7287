#pragma once

#include <array>
#include <string_view>

// The rubric, the scanner, the light route and the messages all take the rules from this table. It
// is in a header because bitlab-scan links no other part of the grader.

namespace bitlab {

/// Something that a rubric can forbid.
struct Forbiddable {
    /// A rubric calls it this.
    std::string_view name;
    /// These words follow "does not allow".
    std::string_view what;
    /// These names of the library break the rule. The scanner finds more, by where they come from.
    std::string_view library_names;
    /// The light route takes one of those names for a use only if this token follows it.
    std::string_view next_token = "(";
};

inline constexpr std::array<Forbiddable, 12> kForbiddable = {{
    {"division", "division and remainder", "divides modulus", "<"},
    {"assembly", "inline assembly", "asm __asm __asm__", ""},
    // Most of what POSIX and GNU add to the C library is harmless, as write and usleep are. These
    // few work on bits, or find any other function by its name.
    {"builtins", "the compiler's builtins",
     "ffs ffsl ffsll dlopen dlmopen dlsym dlvsym __lg __gcd __popcount __popcountsi2 "
     "__popcountdi2"},
    {"bit_header", "the functions of <bit>",
     "popcount countl_zero countr_zero bit_width has_single_bit rotl rotr"},
    {"bitset", "std::bitset", "bitset dynamic_bitset", "<"},
    {"cmath", "the floating-point functions of <cmath>",
     "pow powf powl sqrt exp exp2 ldexp log log2 log10 floor ceil round trunc fmod sin cos tan "
     "sinh cosh tanh asin acos atan atan2 polar"},
    {"div_functions", "div and similar functions", "div ldiv lldiv imaxdiv"},
    {"to_chars", "std::to_chars", "to_chars"},
    {"printf_binary", "printf's %b"},
    {"containers", "the standard containers",
     "array vector deque list forward_list set multiset map multimap unordered_set "
     "unordered_multiset unordered_map unordered_multimap stack queue priority_queue valarray",
     "<"},
    {"loops", "loops",
     "accumulate all_of any_of copy count count_if fill find find_if for_each generate iota "
     "max_element min_element none_of reduce reverse sort transform"},
    {"branches", "branches", "min max minmax clamp abs labs llabs imaxabs fabs fmin fmax"},
}};

/// `name` must be in the table.
constexpr const Forbiddable& RuleCalled(std::string_view name) {
    std::size_t i = 0;
    while (kForbiddable.at(i).name != name) ++i;
    return kForbiddable[i];
}

}  // namespace bitlab
