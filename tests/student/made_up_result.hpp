#pragma once

#include <bitset>
#include <string>

#include "result/result.hpp"

namespace bitlab::test {

inline Value IntValue(int number) {
    return {std::to_string(number), std::bitset<32>(static_cast<unsigned>(number)).to_string()};
}

/// One exercise with something to say in every part. `text` stands wherever a student's words can.
inline Result MadeUpResult(const std::string& text = "x >> n") {
    const Failure wrong{.kind = Failure::kWrongAnswer,
                        .call = "Div2(-7, 1)",
                        .expected = IntValue(-3),
                        .got = IntValue(-4),
                        .misconception = "rounds_down",
                        .advice = "Div2 rounds toward zero."};
    const Failure undefined{.kind = Failure::kUndefinedBehaviour,
                            .call = "Div2(INT_MIN, 1)",
                            .what = {"This overflows.", "div2/div2.hpp", 2, text}};
    ExerciseResult div2{.name = "div2",
                        .status = Status::kFailed,
                        .score = 7.5,
                        .max_score = 15,
                        .file = "div2/div2.hpp",
                        .source = "int Div2(int x, unsigned n) {\n" + text + "\n// three\n}\n",
                        .notes = {{text, text, 1, text}}};
    div2.correctness = {{3.5, 10.5, 33, true},
                        {{.name = "basics"},
                         {.name = "negatives", .failure = wrong},
                         {.name = "extremes", .failure = undefined},
                         {.name = "sweep", .failure = wrong}}};
    div2.coverage = {{0.5, 1.5, 33, true}, {{1, 5, 2, 1}, {3, 0, 0, 0}, {4, 0, 0, 0}}};
    div2.mutants = {{0.75, 1.5, 50, true},
                    {{"rounds_down", "Test a negative x.", ""}, {"off_by_one", "Test 0.", text}},
                    {{text, "it fails on right code."}}};
    div2.speed = {{1.5, 1.5, 100, true}, 20, 2.5, 10, 1.5, 40};
    return {.score = 7.5,
            .max_score = 100,
            .exercises = {div2, {.name = "set_n", .status = Status::kNotStarted, .max_score = 35}},
            .notes = {text},
            .next_step = "Fix Div2(-7, 1)."};
}

}  // namespace bitlab::test
