#include "../latin_square/grid_model.hpp"

namespace bitlab::sudoku {
namespace {

using namespace grids;

constexpr std::array kBugs = {
    Bug{"ignores_boxes", "A value must be new to its box as well as to its row and its column.",
        "Check the boxes of a solved grid that had few givens or none.", Ignoring<kBox>},
    Bug{"misses_clash_in_box", kCheckGivens,
        "Try a full grid whose rows and columns are right and whose boxes are not.",
        MissingClashesIn<kBox>},
    Bug{"stops_at_9", "The values run up to n * n, which is 9 only for n = 3.",
        "Try n = 4 or 5 with an empty cell that needs a value above 9.",
        [](const Shape& shape, const Grid& givens) { return StoppingAt(9, shape, givens); }},
    Bug{"stops_at_16",
        "No value above 16 is ever placed. The values run up to n * n, which is 25 for n = 5.",
        "Try n = 5 with an empty cell that needs a value above 16.",
        [](const Shape& shape, const Grid& givens) { return StoppingAt(16, shape, givens); }},
};

const bool kRegistered = RegisterModel("sudoku", GridModel(WithBoxes, 2, 5, kBugs));

}  // namespace
}  // namespace bitlab::sudoku
