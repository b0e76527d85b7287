#include "grid_model.hpp"

namespace bitlab::latin_square {
namespace {

using namespace grids;

constexpr std::array kBugs = {
    Bug{"ignores_columns", "A value must be new to its column as well as to its row.",
        "Check the columns of a completed grid.", Ignoring<kColumn>},
    Bug{"misses_clash_in_row", kCheckGivens,
        "Try a full grid whose columns are right and whose rows are not.", MissingClashesIn<kRow>},
    Bug{"misses_clash_in_column", kCheckGivens,
        "Try a full grid whose rows are right and whose columns are not.",
        MissingClashesIn<kColumn>},
    Bug{"loses_32",
        "The value 32 is never a candidate. The set {1..32} needs all 32 bits of an "
        "unsigned.",
        "Try n = 32 with an empty cell that needs the value 32.",
        [](const Shape& shape, const Grid& givens) { return StoppingAt(31, shape, givens); }},
};

const bool kRegistered = RegisterModel("latin_square", GridModel(WithoutBoxes, 1, 32, kBugs));

}  // namespace
}  // namespace bitlab::latin_square
