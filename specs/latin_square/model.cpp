#include "grid_model.hpp"

namespace bitlab::latin_square {
namespace {

using namespace grids;

constexpr std::array kBugs = {
    Bug{"ignores_columns", Ignoring<kColumn>},
    Bug{"misses_clash_in_row", MissingClashesIn<kRow>},
    Bug{"misses_clash_in_column", MissingClashesIn<kColumn>},
    Bug{"loses_32",
        [](const Shape& shape, const Grid& givens) { return StoppingAt(31, shape, givens); }},
};

const bool kRegistered = RegisterModel("latin_square", GridModel(WithoutBoxes, 1, 32, kBugs));

}  // namespace
}  // namespace bitlab::latin_square
