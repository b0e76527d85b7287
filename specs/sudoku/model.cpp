#include "../latin_square/grid_model.hpp"

namespace bitlab::sudoku {
namespace {

using namespace grids;

constexpr std::array kBugs = {
    Bug{"ignores_boxes", Ignoring<kBox>},
    Bug{"misses_clash_in_box", MissingClashesIn<kBox>},
    Bug{"stops_at_9",
        [](const Shape& shape, const Grid& givens) { return StoppingAt(9, shape, givens); }},
    Bug{"stops_at_16",
        [](const Shape& shape, const Grid& givens) { return StoppingAt(16, shape, givens); }},
};

const bool kRegistered = RegisterModel("sudoku", GridModel(WithBoxes, 2, 5, kBugs));

}  // namespace
}  // namespace bitlab::sudoku
