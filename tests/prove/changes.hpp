#pragma once

#include <map>
#include <regex>

#include "prove/variants.hpp"

namespace bitlab::test {

inline std::uint64_t Seed() {
    return static_cast<std::uint64_t>(ParseInteger(Environment("BITLAB_TEST_SEED")).value_or(1));
}

/// Returns each way to change one operator or number of `code` that is sure to compile.
inline std::vector<std::string> OneTokenChanges(const std::string& code) {
    const std::map<std::string, std::vector<std::string>> others = {{" + ", {" - ", " | "}},
                                                                    {" - ", {" + ", " ^ "}},
                                                                    {" & ", {" | ", " ^ "}},
                                                                    {" << ", {" >> "}},
                                                                    {" >> ", {" << "}},
                                                                    {" < ", {" <= ", " > "}},
                                                                    {" > ", {" >= ", " != "}},
                                                                    {" >= ", {" > ", " == "}},
                                                                    {" == ", {" != ", " <= "}},
                                                                    {" != ", {" == ", " > "}},
                                                                    {" && ", {" || "}},
                                                                    {" += ", {" |= "}},
                                                                    {" &= ", {" ^= "}},
                                                                    {"0U", {"0"}},
                                                                    {"1U", {"1"}},
                                                                    {"1LL", {"1"}},
                                                                    {" 0", {" 1"}},
                                                                    {" 1", {" 2", " 0"}},
                                                                    {" 31", {" 30", " 32"}},
                                                                    {" 32", {" 31", " 33"}},
                                                                    {" 2", {" 3"}},
                                                                    {" 4", {" 3"}},
                                                                    {" 15", {" 14", " 31"}},
                                                                    {" 24", {" 25"}}};
    const std::regex token(R"( [-+&<>=!]{1,2} |\b(0U|1U|1LL)\b| \d+\b)");
    std::vector<std::string> changed;
    for (std::sregex_iterator at(code.begin(), code.end(), token), end; at != end; ++at) {
        if (!others.contains(at->str())) continue;
        for (const std::string& other : others.at(at->str()))
            changed.push_back(std::string(code.begin(), (*at)[0].first) + other +
                              at->suffix().str());
    }
    return changed;
}

/// Returns `count` changes of the samples, which the seed chooses.
inline std::vector<std::string> SomeOneTokenChanges(const std::vector<Sample>& samples,
                                                    std::size_t count) {
    std::vector<std::string> versions;
    for (const Sample& sample : samples) {
        for (const std::string& changed : OneTokenChanges(sample.code)) versions.push_back(changed);
    }
    Random(Seed()).Shuffle(versions);
    versions.resize(count);
    return versions;
}

}  // namespace bitlab::test
