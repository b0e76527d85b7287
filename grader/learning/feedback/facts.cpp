#include "feedback/facts.hpp"

#include <map>

#include "support/text.hpp"

namespace bitlab {

std::vector<SourceFact> SourceFacts::Of(const std::string& kind) const {
    std::vector<SourceFact> some = all;
    std::erase_if(some, [&](const SourceFact& fact) { return fact.kind != kind; });
    return some;
}

std::string NamesAndLines(const std::vector<SourceFact>& facts) {
    std::vector<std::string> names;
    names.reserve(facts.size());
    for (const SourceFact& fact : facts)
        names.push_back(fact.name + " (line " + std::to_string(fact.line) + ")");
    return Printable(Join(names, ", "), 200);
}

const std::string& ForbiddenThings(const std::string& rule) {
    static const std::map<std::string, std::string> kWhat = {
        {"division", "division and remainder"},
        {"assembly", "inline assembly"},
        {"builtins", "the compiler's builtins"},
        {"bit_header", "the functions of <bit>"},
        {"bitset", "std::bitset"},
        {"cmath", "the floating-point functions of <cmath>"},
        {"div_functions", "div and similar functions"},
        {"to_chars", "std::to_chars"},
        {fact::kBinaryFormat, fact::kPrintedBinary},
        {"containers", "the standard containers"},
        {fact::kLoop, "loops"},
        {fact::kBranch, "branches"}};
    return kWhat.at(rule);
}

}  // namespace bitlab
