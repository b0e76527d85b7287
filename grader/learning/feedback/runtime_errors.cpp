#include "feedback/runtime_errors.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "support/text.hpp"

namespace bitlab {
namespace {

struct Translation {
    const char* sign;
    /// {} stands for the word after the sign.
    const char* plain;
};

constexpr std::array<Translation, 15> kUndefined = {{
    {"shift exponent 4294967295 ",
     "This shifts by 4294967295 places, which is what 0 - 1 gives in an unsigned. Bits are counted "
     "from 0, and an int can be shifted only by 0 to 31 places."},
    {"shift exponent -1 ",
     "This shifts by -1 places. Bits are counted from 0, and an int can be shifted only by 0 to 31 "
     "places."},
    {"shift exponent ",
     "This shifts by {} places. The number of places must be from 0 to one less than the number of "
     "bits in the type. For an int, that is 0 to 31."},
    {"negation of ",
     "This negates {}, the smallest value of its type, and the result does not fit. Convert it to "
     "long long before you negate it, and keep the result in a long long too."},
    {"signed integer overflow: ",
     "A signed value overflows here: {} does not fit in its type. Do this one step in a type that "
     "has room for the result. A long long holds any sum or product of two ints."},
    {"reached the end of a value-returning",
     "The function that starts here ends without a return statement for this input. Every path "
     "through the function needs one."},
    {"division by zero", "This divides by zero."},
    {"division of ", "This divides {} by -1, and the result does not fit."},
    {"runtime error: index ", "This uses index {}, which lies outside the array."},
    {"insufficient space", "This reaches past the end of an object."},
    {"null pointer", "This uses a null pointer."},
    {"is not a valid value for type", "This reads a bool or an enum that holds no valid value."},
    {"outside the range of representable",
     "This converts a floating-point value to an integer type that cannot hold it."},
    {"misaligned address", "This reads memory as a type that it was not made for."},
    {"", "This does something that has no meaning in C++."},
}};

std::string InPlainWords(const std::string& line) {
    for (const Translation& translation : kUndefined) {
        const std::size_t at = line.find(translation.sign);
        if (at == std::string::npos) continue;
        const std::string rest = line.substr(at + std::string_view(translation.sign).size());
        const std::size_t end = std::min(
            {rest.find(" cannot"), rest.find(" is "), rest.find(" out "), rest.find(" by ")});
        return ReplaceAll(translation.plain, "{}", PrintableLine(rest.substr(0, end), 60));
    }
    return "";
}

}  // namespace

Message AtFirstPlace(const std::string& text, const Staged& staged, std::string sentence) {
    std::size_t first = std::string::npos;
    Message message{sentence};
    for (std::size_t file = 0; file < staged.header_files; ++file) {
        const std::string name = fs::path(Staged::NameOf(file)).filename().string() + ":";
        const std::size_t at = text.find(name);
        if (at >= first) continue;
        first = at;
        const long line = std::strtol(text.substr(at + name.size(), 7).c_str(), nullptr, 10);
        message = staged.At(file, static_cast<int>(line), sentence);
    }
    return message;
}

Failure ExplainLibraryAssertion(const std::string& words) {
    const std::string misuse = Contains(words, "operator[]")
                                   ? "Your code uses an index outside a string, array or vector."
                                   : "Your code uses a library type in a way that is not allowed, "
                                     "such as calling front() on an empty vector.";
    return {.kind = Failure::kUndefinedBehaviour,
            .what = {misuse + " That is undefined behaviour."}};
}

std::optional<Failure> ExplainErrorOutput(const std::string& errors, const Staged& staged) {
    std::vector<std::string> lines = Split(errors, '\n');
    std::reverse(lines.begin(), lines.end());  // Debug prints come before the error.
    for (const std::string& line : lines) {
        if (Contains(line, "runtime error: ")) {
            return Failure{.kind = Failure::kUndefinedBehaviour,
                           .what = AtFirstPlace(line, staged,
                                                InPlainWords(line) +
                                                    "\nUndefined behaviour like this fails the "
                                                    "check, even if the answer is right.")};
        }
        // This is the C++ library's own. The C libraries word a failed assert() in two other ways.
        if (Contains(line, "Assertion '")) return ExplainLibraryAssertion(line);
        if (Contains(line, "Assertion `") || Contains(line, "Assertion failed")) {
            return Failure{
                .kind = Failure::kCrash,
                .what = AtFirstPlace(
                    line, staged,
                    "Your assertion fails, although this input is one that the exercise allows.")};
        }
        if (Contains(line, "stack smashing")) {
            return Failure{
                .kind = Failure::kUndefinedBehaviour,
                .what = {
                    "Your code writes past the end of a local array. That is undefined behaviour. "
                    "If the array holds a C string, it needs room for the closing zero."}};
        }
        if (Contains(line, "double free")) {
            return Failure{.kind = Failure::kUndefinedBehaviour,
                           .what = {"Your code deletes the same memory twice, or has damaged it. "
                                    "That is undefined behaviour."}};
        }
        if (Contains(line, "terminate called") || Contains(line, "uncaught exception")) {
            return Failure{.kind = Failure::kException,
                           .what = {"Your code throws an exception that nothing can catch."}};
        }
    }
    return std::nullopt;
}

Failure ExplainMemcheck(const std::string& report, const Staged& staged, const SourceFacts& facts) {
    const std::string first_error = report.substr(0, report.find("== \n"));
    if (!Contains(first_error, "ninitialised")) {
        return {.kind = Failure::kUndefinedBehaviour,
                .what = AtFirstPlace(first_error, staged,
                                     "This uses memory that is not its own: past the end of an "
                                     "array, or already deleted. That is undefined behaviour.")};
    }
    const std::string lesson =
        "It holds whatever was in memory before, so a right answer is only luck. Give it a "
        "starting value.";
    const std::vector<SourceFact> unset = facts.Of(fact::kUnset);
    if (unset.size() == 1) {
        return {.kind = Failure::kUninitialised,
                .what = staged.At(
                    unset[0].file, unset[0].line,
                    Format("A value is read before it is set, and {} is declared without one. {}",
                           unset[0].name, lesson))};
    }
    const std::string list =
        unset.empty() ? "" : " Declared without one: " + NamesAndLines(unset) + ".";
    return {
        .kind = Failure::kUninitialised,
        .what = AtFirstPlace(first_error, staged,
                             "A variable or member is read before it is set. " + lesson + list)};
}

}  // namespace bitlab
