#include "feedback/facts.hpp"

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

}  // namespace bitlab
