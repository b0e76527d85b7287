#include "judge/finding.hpp"

#include <sstream>

namespace bitlab {
namespace {

std::vector<Word> WordsIn(std::istream& text) {
    std::vector<Word> words;
    for (Word word = 0; text >> word;) words.push_back(word);
    return words;
}

}  // namespace

std::optional<Finding> ReadFinding(const std::string& output) {
    std::istringstream text(output);
    std::string first;
    text >> first;
    if (std::size_t obstacle = 0;
        first == prove::kDoubt && text >> obstacle && obstacle < prove::kObstacleWords.size()) {
        return Finding{prove::kObstacleWords[obstacle], WordsIn(text),
                       static_cast<prove::Obstacle>(obstacle)};
    }
    if (first != prove::kDone) return std::nullopt;
    Finding proof;
    for (std::string line; std::getline(text >> std::ws, line);) {
        std::istringstream words(line);
        proof.tour.Add(WordsIn(words));
    }
    return proof;
}

}  // namespace bitlab
