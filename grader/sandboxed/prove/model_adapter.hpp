#pragma once

#include "model/contract.hpp"
#include "worker/prelude.hpp"

// This is compiled for the prover, together with one exercise's model.cpp. It lets the model answer
// calls as an adapter lets a student's code. After its BITLAB_CALL_WORDS words, a call has one
// more: 0 for the model itself, or the number of a mutant from 1 upwards.

namespace bitlab {

Model* registered = nullptr;

bool RegisterModel(const std::string& /*exercise*/, Model model) {
    registered = new Model(std::move(model));
    return true;
}

bool RegisterContract(const std::string& exercise, Signature /*signature*/, Model model) {
    return RegisterModel(exercise, std::move(model));
}

bool Serve(const Word* call, Reply& reply) {
    const Word mutant = call[BITLAB_CALL_WORDS];
    const Implementation& answer =
        mutant == 0 ? registered->answer : registered->mutants[mutant - 1].answer;
    for (const Word word : answer({call, BITLAB_CALL_WORDS})) reply.Put(word);
    return true;
}

}  // namespace bitlab
