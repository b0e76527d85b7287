#pragma once

#include <array>
#include <cstdint>

#include "grid.hpp"

namespace bitlab::grids {

/// Completes a grid as an exact cover, with counters and no sets. A move puts a value in a cell.
/// It meets the cell's need for a value and each of its groups' need for that value, and every
/// need must be met once.
class Cover {
public:
    /// `givens` have no clash.
    Cover(const Shape& shape, const Grid& givens)
        : side_(shape.side),
          needs_per_move_(1 + shape.kinds),
          cells_(givens),
          needs_(std::size_t{needs_per_move_} * shape.Cells()),
          moves_(std::size_t{shape.Cells()} * side_) {
        for (Word move = 0; move < moves_.size(); ++move) {
            const Word cell = move / side_;
            for (Word i = 0; i < needs_per_move_; ++i) {
                const Word need =
                    i == 0 ? cell : (side_ + shape.Group(i - 1, cell)) * side_ + move % side_;
                moves_[move].needs[i] = need;
                needs_[need].moves[static_cast<Word>(needs_[need].open_moves++)] = move;
            }
        }
        for (Word cell = 0; cell < givens.size(); ++cell) {
            if (givens[cell] != 0) Mark(cell * side_ + givens[cell] - 1, 1);
        }
    }

    /// Nothing if there is no completion.
    std::optional<Grid> Complete() {
        // An early bad guess can cost hours, so a search that drags on starts again in another
        // order, with more patience.
        for (std::uint64_t patience = 2 * cells_.size();; patience += patience / 4 + 1) {
            steps_left_ = patience;
            if (Search()) return cells_;
            if (steps_left_ > 0) return std::nullopt;
            order_ += 7919;
        }
    }

private:
    struct Need {
        std::array<Word, 32> moves{};
        int open_moves = 0;
        int met = 0;
    };

    struct Move {
        std::array<Word, 4> needs{};
        int rivals_made = 0;
    };

    /// Makes a move with `change` 1, and takes it back with -1.
    void Mark(Word move, int change) {
        cells_[move / side_] = change > 0 ? move % side_ + 1 : 0;
        for (Word i = 0; i < needs_per_move_; ++i) {
            Need& need = needs_[moves_[move].needs[i]];
            need.met += change;
            for (Word j = 0; j < side_; ++j) {
                Move& rival = moves_[need.moves[j]];
                const bool was_open = rival.rivals_made == 0;
                rival.rivals_made += change;
                if (!was_open && rival.rivals_made != 0) continue;
                for (Word k = 0; k < needs_per_move_; ++k)
                    needs_[rival.needs[k]].open_moves -= change;
            }
        }
    }

    /// The unmet need with the fewest open moves; null if all are met.
    const Need* MostUrgent() const {
        const Need* best = nullptr;
        for (const Need& need : needs_) {
            if (need.met != 0 || (best != nullptr && need.open_moves >= best->open_moves)) continue;
            best = &need;
            if (need.open_moves <= 1) break;
        }
        return best;
    }

    bool Search() {
        const Need* need = MostUrgent();
        if (need == nullptr) return true;
        const std::uint64_t first = order_ * steps_left_ / 61;
        for (Word i = 0; i < side_ && steps_left_ > 0; ++i) {
            const Word move = need->moves[(first + i) % side_];
            if (moves_[move].rivals_made != 0) continue;
            --steps_left_;
            Mark(move, 1);
            if (Search()) return true;
            Mark(move, -1);
        }
        return false;
    }

    Word side_;
    Word needs_per_move_;
    Grid cells_;
    std::vector<Need> needs_;
    std::vector<Move> moves_;
    std::uint64_t steps_left_ = 0;
    std::uint64_t order_ = 0;
};

}  // namespace bitlab::grids
