#pragma once

#include <array>
#include <climits>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <type_traits>
#include <utility>

#include "model/box.hpp"

// An exercise that is one function states its contract once, in its model.cpp:
//
//   const bool kRegistered = RegisterFunction<unsigned(unsigned)>(
//       "times_four",
//       {.name = "TimesFour",
//        .parameters = {{"x", 0, 1000}},
//        .model = [](unsigned x) { return 4 * x; },
//        .mutants = {{"doubles", [](unsigned x) { return 2 * x; }}}});
//
// contract.cpp derives the check of the domain from that, and suite/function_spec.cpp the rest.

namespace bitlab {

/// A type that a parameter or a result can have. In a call or an answer, its value is one word.
struct Type {
    std::string_view name;
    /// This is the type's name in <cstdint>.
    std::string_view alias;
    unsigned bits = 0;
    long long least = 0;
    long long most = 0;

    long long ValueOf(Word word) const { return least < 0 ? ToInt(word) : std::int64_t{word}; }
};

inline constexpr Type kVoid = {"void"};
inline constexpr std::array<Type, 7> kTypes = {{
    {"bool", "bool", 1, 0, 1},
    {"signed char", "int8_t", 8, SCHAR_MIN, SCHAR_MAX},
    {"unsigned char", "uint8_t", 8, 0, UCHAR_MAX},
    {"short", "int16_t", 16, SHRT_MIN, SHRT_MAX},
    {"unsigned short", "uint16_t", 16, 0, USHRT_MAX},
    {"int", "int32_t", 32, INT_MIN, INT_MAX},
    {"unsigned", "uint32_t", 32, 0, UINT_MAX},
}};

/// A type that is not in kTypes gives a compile error here.
template <typename T>
consteval Type TypeOf() {
    if constexpr (std::is_integral_v<T>) {
        for (const Type& type : kTypes) {
            if (type.bits == std::numeric_limits<T>::digits + std::is_signed_v<T> &&
                (type.least < 0) == std::is_signed_v<T>)
                return type;
        }
    }
    return std::is_void_v<T> ? kVoid : throw "Use bool, or an integer type of up to 32 bits.";
}

/// {"x"} takes every value of its type, and {"n", 0, 31} takes those from 0 to 31.
struct Parameter {
    std::string name;
    long long least = LLONG_MIN;
    long long most = LLONG_MAX;
    /// RegisterFunction fills this in.
    Type type;
};

/// A function's name, types and domain.
struct Signature {
    Type result;
    std::string name;
    std::vector<Parameter> parameters;

    /// The answer of a function without a result is what it prints.
    bool Prints() const { return result.bits == 0; }
    /// Returns all the calls that the contract allows.
    Box AllCalls() const;
    /// Returns the text "int F(int x, unsigned n)", with `attribute` before each parameter.
    std::string Declaration(const std::string& attribute = "") const;
};

/// Returns null for an exercise that is written with words and RegisterModel.
const Signature* FindSignature(const std::string& exercise);

const std::map<std::string, Signature>& AllSignatures();

/// RegisterFunction calls this after it has turned the function's types into a Signature.
bool RegisterContract(const std::string& exercise, Signature signature, Model model);

template <typename Prototype>
struct Function;

template <typename Result, typename... Arguments>
struct Function<Result(Arguments...)> {
    /// A model or a bug. It returns the printed text, or a number that is then wrapped into the
    /// result's type. It may take wider types than the student's function, to have room to compute.
    using Body = std::function<std::conditional_t<std::is_void_v<Result>, std::string, long long>(
        Arguments...)>;
    /// Each name has its sentences in prose.md.
    using Bugs = std::vector<std::pair<std::string, Body>>;

    std::string name;
    Parameter parameters[sizeof...(Arguments)];
    Body model;
    Bugs mutants;
    /// These bugs only serve to explain a student's wrong answers, so adding one changes no score.
    Bugs unplanted;

    bool Register(const std::string& exercise) const {
        Signature signature{TypeOf<Result>(), name};
        for (const Type& type : {TypeOf<Arguments>()...})
            signature.parameters.emplace_back(parameters[signature.parameters.size()]).type = type;
        constexpr std::index_sequence_for<Arguments...> kPlaces;
        Model on_words{.answer = OnWords(model, kPlaces)};
        for (const auto& [bug, body] : mutants)
            on_words.mutants.push_back({.name = bug, .answer = OnWords(body, kPlaces)});
        for (const auto& [bug, body] : unplanted)
            on_words.unplanted.push_back({.name = bug, .answer = OnWords(body, kPlaces)});
        return RegisterContract(exercise, signature, on_words);
    }

private:
    template <std::size_t... kPlace>
    static Implementation OnWords(const Body& body, std::index_sequence<kPlace...> /*places*/) {
        return [body](Words call) {
            const auto value = body(static_cast<Arguments>(call[kPlace])...);
            if constexpr (std::is_void_v<Result>) {
                return FromText(value);
            } else {
                return Answer{ToWord(static_cast<Result>(value))};
            }
        };
    }
};

/// Each specs/NAME/model.cpp of one function calls this to initialise a global variable.
template <typename Prototype>
bool RegisterFunction(const std::string& exercise, const Function<Prototype>& function) {
    return function.Register(exercise);
}

}  // namespace bitlab
