#include <algorithm>

#include "prove/library.hpp"
#include "prove/unset.hpp"

namespace bitlab::prove {
namespace {

/// A stretch of memory that belongs to the first object, and its counterpart in the other.
struct Pair {
    Number made;
    Number other;
    Number size;
};

Value LoadMembers(const LibraryCall& call, Number address, unsigned width) {
    return call.memory.Load({kAddressBits, address}, width, call.running,
                            {.is_several_members = true});
}

/// Whether two pointers lead to the same place, each within what its own object owns. If that is a
/// block of the heap, it joins the `pairs` to compare. Should two objects share such a block, they
/// either both release it or neither does, and the prover doubts both.
bool PointAlike(const Value& made, const Value& other, const Memory& memory,
                std::vector<Pair>& pairs) {
    if (!made.IsKnown() || !other.IsKnown() || made == other) return false;
    for (const Pair& pair : pairs) {
        if (made.number() - pair.made <= pair.size)
            return made.number() - pair.made == other.number() - pair.other;
    }
    const std::optional<Memory::HeapBlock> block = memory.HeapBlockAt(made.number());
    const auto is_taken = [&](const Pair& pair) { return pair.other == other.number(); };
    if (!block || block != memory.HeapBlockAt(other.number()) ||
        std::ranges::any_of(pairs, is_taken))
        return false;
    pairs.push_back({made.number(), other.number(), block->size});
    return true;
}

/// A bit that is unknown in `made` is left out, since no proved code can depend on it.
Inputs WhereBitsDiffer(const Value& made, const Value& other) {
    const bdd unknown = bdd_ithvar(kUnknownVariable);
    Inputs differ = bddfalse;
    for (unsigned bit = 0; bit < made.width(); ++bit) {
        const Inputs is_unknown = bdd_exist(made[bit], unknown) - bdd_forall(made[bit], unknown);
        differ |= bdd_exist(made[bit] ^ other[bit], unknown) - is_unknown;
    }
    return differ;
}

}  // namespace

Value HasSameMembers(const LibraryCall& call) {
    const Values& arguments = call.arguments;
    std::vector<Pair> pairs = {
        {arguments[0].number(), arguments[1].number(), arguments[2].number()}};
    Inputs differ = bddfalse;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        const Pair pair = pairs[i];
        for (Number place = 0; place < pair.size; place += kAddressBits / 8) {
            const auto width =
                static_cast<unsigned>(std::min<Number>(8 * (pair.size - place), kAddressBits));
            const Value made = LoadMembers(call, pair.made + place, width);
            const Value other = LoadMembers(call, pair.other + place, width);
            if (!PointAlike(made, other, call.memory, pairs))
                differ |= WhereBitsDiffer(made, other);
        }
    }
    return Value(!differ).Resized(call.result_width);
}

}  // namespace bitlab::prove
