#include "model/contract.hpp"

namespace bitlab {
namespace {

std::map<std::string, Signature>& Signatures() {
    static std::map<std::string, Signature> signatures;
    return signatures;
}

}  // namespace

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
    model.in_domain = [parameters = signature.parameters](Words call) {
        return std::equal(call.begin(), call.end(), parameters.begin(), parameters.end(),
                          [](Word word, const Parameter& parameter) {
                              const long long value = parameter.type.ValueOf(word);
                              return parameter.least <= value && value <= parameter.most;
                          });
    };
    Signatures().emplace(exercise, std::move(signature));
    return RegisterModel(exercise, std::move(model));
}

}  // namespace bitlab
