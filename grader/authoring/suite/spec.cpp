#include "suite/spec.hpp"

#include <map>

#include "suite/chain_text.hpp"
#include "suite/function_spec.hpp"
#include "suite/show.hpp"
#include "support/error.hpp"

namespace bitlab {
namespace {

std::map<std::string, Spec>& Specs() {
    static std::map<std::string, Spec> specs = {{kNoExercise, {}}};
    return specs;
}

}  // namespace

SetClass::Groups SetClass::UsualGroups(Groups more) {
    using namespace chain;
    for (const Action action :
         {kDefault, kDeclareDefault, kDeclare, kMove, kAssign, kAssignTwice, kReassign})
        more.emplace(action, "construction");
    more.insert({{kIn, "membership"},
                 {kInsert, "insertion"},
                 {kInsertLeft, "left_insertion"},
                 {kRemove, "removal"},
                 {kIntersection, "intersection"},
                 {kUnion, "union"},
                 {kDifference, "difference"},
                 {kSuperset, "superset"},
                 {kSubset, "subset"},
                 {kEqual, "equality"},
                 {kUnequal, "inequality"}});
    return more;
}

std::string SetClass::FunctionOf(const std::string& group) {
    static const std::map<std::string, std::string> kFunctions = {
        {"membership", "in sk"},
        {"insertion", "operator+ sk"},
        {"left_insertion", "operator+ ks"},
        {"removal", "operator- sk"},
        {"intersection", "operator* ss"},
        {"union", "operator+ ss"},
        {"difference", "operator- ss"},
        {"superset", "operator>= ss"},
        {"subset", "operator<= ss"},
        {"equality", "operator== ss"},
        {"inequality", "operator!= ss"},
        {"size", "size s"},
        {"complement", "operator~ s"}};
    return kFunctions.contains(group) ? kFunctions.at(group) : "";
}

bool Spec::Accepts(Words call, Words expected, Words got) const {
    return IsTheSame(call, expected, got) || (accepts && accepts(call, expected, got));
}

bool RegisterSpec(const std::string& exercise, Spec spec) {
    if (spec.set_class) chain::ShowChainsToo(spec);
    return Specs().emplace(exercise, std::move(spec)).second;
}

void CompleteSpecs() {
    for (const auto& [exercise, signature] : AllSignatures()) {
        if (Specs()[exercise].adapter.empty()) CompleteSpec(signature, Specs()[exercise]);
    }
}

const std::map<std::string, Spec>& AllSpecs() {
    return Specs();
}

const Spec& FindSpec(const std::string& exercise) {
    if (!Specs().contains(exercise)) throw Fault("the spec of " + exercise + " is not loaded.");
    return Specs().at(exercise);
}

}  // namespace bitlab
