#include "model/model.hpp"

namespace bitlab {
namespace {

std::map<std::string, Model>& Models() {
    static std::map<std::string, Model> models = {{kNoExercise, {}}};
    return models;
}

}  // namespace

std::vector<const Mutant*> Model::KnownBugs() const {
    std::vector<const Mutant*> bugs;
    for (const auto* list : {&mutants, &unplanted}) {
        for (const Mutant& bug : *list) bugs.push_back(&bug);
    }
    return bugs;
}

const Mutant* Model::FindMutant(const std::string& name) const {
    for (const Mutant& mutant : mutants) {
        if (mutant.name == name) return &mutant;
    }
    return nullptr;
}

bool RegisterModel(const std::string& exercise, Model model) {
    return Models().emplace(exercise, std::move(model)).second;
}

const std::map<std::string, Model>& AllModels() {
    return Models();
}

const Model& FindModel(const std::string& exercise) {
    return Models().at(exercise);
}

}  // namespace bitlab
