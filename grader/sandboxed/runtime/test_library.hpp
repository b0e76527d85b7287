#pragma once

// The compiler reads this in place of gtest.h, which halves the time to compile a student's
// tests. Tests that do not build with it are built again with the whole of gtest.h.
//
// A precompiled header spares GCC the parsing only. In every unit it still instantiates all the
// templates that the header's inline functions mention, and makes code for those that are called.

// test_library.cpp defines this as nothing, and so holds the code of the list at the end.
#ifndef BITLAB_PREBUILT
#define BITLAB_PREBUILT extern

// These include guards leave out matchers, parameterised tests and the workings of death tests.
#define GOOGLETEST_INCLUDE_GTEST_GTEST_MATCHERS_H_
#define GOOGLETEST_INCLUDE_GTEST_GTEST_PARAM_TEST_H_
#define GOOGLETEST_INCLUDE_GTEST_INTERNAL_GTEST_DEATH_TEST_INTERNAL_H_

// The rest of GoogleTest needs only the names of these classes.
namespace testing::internal {
class DefaultDeathTestFactory;
class ParameterizedTestSuiteRegistry;
template <class>
class ParameterizedTestFactory;
}  // namespace testing::internal
#endif

#include <gtest/gtest.h>

#include <cassert>  // The parts that are left out would bring it along.
#include <memory>
#include <sstream>
#include <string>

#if !defined(__clang__) && __cpp_lib_constexpr_string >= 201907L
namespace bitlab {

// What a constant expression calls is instantiated at once, and so is precompiled too.
template <typename... Char>
constexpr bool UseStringsOf() {
    const auto use = [](auto character) {
        const decltype(character) too_long_for_a_short_string[40] = {};
        const auto* text = too_long_for_a_short_string;
        std::basic_string a(text, 39), b(text, text + 39), c(a), d(text);
        c = b;
        c = std::move(a);
        c += d;
        c.append(text);
    };
    (use(Char()), ...);
    return true;
}
static_assert(UseStringsOf<char, wchar_t, char8_t, char16_t, char32_t>());

}  // namespace bitlab
#endif

BITLAB_PREBUILT template class std::basic_string<char>;
BITLAB_PREBUILT template class std::unique_ptr<std::string>;
BITLAB_PREBUILT template class std::unique_ptr<std::stringstream>;
BITLAB_PREBUILT template std::string testing::PrintToString(const bool&);
BITLAB_PREBUILT template std::string testing::PrintToString(const int&);
BITLAB_PREBUILT template std::string testing::PrintToString(const unsigned&);
BITLAB_PREBUILT template std::string testing::PrintToString(const long long&);
BITLAB_PREBUILT template std::string testing::PrintToString(const unsigned long long&);
BITLAB_PREBUILT template std::string testing::PrintToString(const char* const&);
BITLAB_PREBUILT template std::string testing::PrintToString(const std::string&);
