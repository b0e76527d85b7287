#include "model/contract.hpp"

#include <algorithm>

namespace bitlab {
namespace {

std::map<std::string, Signature>& Signatures() {
    static std::map<std::string, Signature> signatures;
    return signatures;
}

}  // namespace

Box Signature::AllCalls() const {
    Box box;
    for (const Parameter& parameter : parameters) box.push_back({parameter.least, parameter.most});
    return box;
}

std::string Signature::Declaration(const std::string& attribute) const {
    std::string list;
    for (const Parameter& parameter : parameters)
        list += (list.empty() ? "" : ", ") + attribute + std::string(parameter.type.name) + " " +
                parameter.name;
    return std::string(result.name) + " " + name + "(" + list + ")";
}

const Signature* FindSignature(const std::string& exercise) {
    return Signatures().contains(exercise) ? &Signatures().at(exercise) : nullptr;
}

const std::map<std::string, Signature>& AllSignatures() {
    return Signatures();
}

bool RegisterContract(const std::string& exercise, Signature signature, Model model) {
    for (Parameter& parameter : signature.parameters) {
        parameter.least = std::max(parameter.least, parameter.type.least);
        parameter.most = std::min(parameter.most, parameter.type.most);
    }
    model.in_domain = [box = signature.AllCalls()](Words call) { return Holds(box, call); };
    Signatures().emplace(exercise, std::move(signature));
    return RegisterModel(exercise, std::move(model));
}

}  // namespace bitlab
