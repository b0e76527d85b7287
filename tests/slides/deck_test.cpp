// What can be checked by reading the decks. Their code runs in the tests that translate.cpp writes.
#include "deck.hpp"

#include <gtest/gtest.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <cstdio>
#include <map>
#include <set>

#include "notation.hpp"

namespace slides {
namespace {

const std::filesystem::path kRoot = SLIDES_PROJECT_ROOT;

std::vector<Deck> Lectures() {
    std::vector<Deck> decks;
    for (const auto& entry : std::filesystem::directory_iterator(kRoot / "slides")) {
        const std::string name = entry.path().filename().string();
        if (name.starts_with("lecture-") && name.ends_with(".md")) decks.push_back(ReadDeck(entry));
    }
    return decks;
}

std::vector<Deck> AllDecks() {
    std::vector<Deck> decks = Lectures();
    decks.push_back(ReadDeck(kRoot / "slides/debrief/debrief.md"));
    return decks;
}

/// Calls `check(block)` for each of the decks' blocks of one kind.
void ForEachBlock(const std::vector<Deck>& decks, std::string_view kind, const auto& check) {
    int count = 0;
    for (const Deck& deck : decks) {
        for (const Slide& slide : deck.slides) {
            for (const Block& block : slide.blocks) {
                if (block.kind != kind) continue;
                const testing::ScopedTrace trace(deck.file.c_str(), block.lines.at(0).number, kind);
                check(block);
                ++count;
            }
        }
    }
    EXPECT_GT(count, 0) << "no deck has a block of the kind " << kind;
}

/// Calls `check(block, line)` for each line of those blocks.
void ForEachLine(const std::vector<Deck>& decks, std::string_view kind, const auto& check) {
    ForEachBlock(decks, kind, [&](const Block& block) {
        for (const Line& line : block.lines) {
            SCOPED_TRACE(line.text);
            check(block, line.text);
        }
    });
}

/// A line of C++ without its comment and its spaces.
std::string Bare(const std::string& line) {
    std::string code = line.substr(0, line.find("//"));
    std::erase(code, ' ');
    return code;
}

std::set<std::string> CodeOf(const std::filesystem::path& file) {
    std::set<std::string> code;
    for (const Line& line : ReadLines(file)) code.insert(Bare(line.text));
    return code;
}

/// The lines joined, without comments and spaces, so that an excerpt may be wrapped anew.
std::string Joined(const std::vector<Line>& lines) {
    std::string code;
    for (const Line& line : lines) code += Bare(line.text);
    return code;
}

/// The figures of a chart by label, or of a table's row by column heading.
using Figures = std::map<std::string, std::string>;

Figures BarsOf(const Block& chart) {
    Figures bars;
    for (const Line& line : chart.lines) {
        const std::vector<std::string> words = Split(line.text, " ");
        bars[words.at(0)] = words.at(1);
    }
    return bars;
}

/// Every row of every table in a Markdown file.
std::vector<Figures> TableRowsOf(const std::filesystem::path& file) {
    std::vector<Figures> rows;
    std::vector<std::string> headings;
    for (Line line : ReadLines(file)) {
        std::erase(line.text, '`');
        const std::vector<std::string> cells = Split(line.text, "|");
        if (!line.text.starts_with('|')) {
            headings.clear();
        } else if (headings.empty()) {
            headings = cells;
        } else if (cells.size() == headings.size()) {
            Figures& row = rows.emplace_back();
            for (std::size_t i = 0; i < cells.size(); ++i) row[headings[i]] = cells[i];
        }
    }
    return rows;
}

std::string AsSet(const std::string& bits) {
    std::string elements;
    for (std::size_t k = 1; k <= bits.size(); ++k) {
        if (bits[bits.size() - k] != '1') continue;
        elements += (elements.empty() ? "" : ", ") + std::to_string(k);
    }
    return '{' + elements + '}';
}

TEST(Decks, EverySlideHasTimedNotesThatAddUpToTheDecksLength) {
    for (const Deck& deck : AllDecks()) {
        int total = 0;
        for (const Slide& slide : deck.slides) {
            int minutes = 0;
            char first_letter = 0;
            EXPECT_EQ(std::sscanf(slide.notes.c_str(), "[%d min] %c", &minutes, &first_letter), 2)
                << deck.file << ", slide " << slide.number << ": start the notes with [N min]";
            total += minutes;
        }
        EXPECT_EQ(total, deck.minutes) << deck.file;
    }
}

TEST(Decks, ValuesBesideBitsAreWhatTheBitsMean) {
    ForEachLine(AllDecks(), "bits", [](const Block& block, const std::string& line) {
        const auto row = ParseBitRow(line);
        if (!row || row->IsHidden()) return;
        const long long pattern = std::stoll(row->bits, nullptr, 2);
        const bool is_negative = block.Has("signed") && row->bits[0] == '1';
        const long long number = is_negative ? pattern - (1LL << row->bits.size()) : pattern;
        for (const std::string& value : row->values) {
            if (value.starts_with('{')) {
                EXPECT_EQ(value, AsSet(row->bits));
            } else if (value.starts_with("0x")) {
                EXPECT_EQ(std::stoll(value, nullptr, 16), pattern);
            } else if (value != "?") {
                EXPECT_EQ(value, std::to_string(number));
            }
        }
    });
}

TEST(Decks, ExcerptsAreInTheFileTheyName) {
    ForEachLine(AllDecks(), "cpp", [](const Block& block, const std::string& line) {
        for (const std::string& file : block.Values("from")) {
            EXPECT_NE(Joined(ReadLines(kRoot / file)).find(Bare(line)), std::string::npos)
                << "not in " << file;
        }
    });
}

TEST(Decks, MeasuredChartsAreARowOfThePageTheyName) {
    ForEachBlock(AllDecks(), "chart", [](const Block& chart) {
        const Figures bars = BarsOf(chart);
        const auto has_every_bar = [&](const Figures& row) {
            return std::includes(row.begin(), row.end(), bars.begin(), bars.end());
        };
        for (const std::string& file : chart.Values("from")) {
            EXPECT_TRUE(std::ranges::any_of(TableRowsOf(kRoot / file), has_every_bar))
                << "no row in " << file << " has these figures";
        }
    });
}

TEST(Decks, ScoreChartsShowTheDefaultRubric) {
    const YAML::Node rubric = YAML::LoadFile(kRoot / "course.yaml");
    std::map<std::string, Figures> expected;
    expected["shares"] = rubric["shares"].as<Figures>();
    for (const auto& exercise : rubric["exercises"]) {
        const auto points = exercise.second["points"].as<std::string>("0");
        if (points != "0") expected["points"][exercise.first.Scalar()] = points;
    }
    ForEachBlock(AllDecks(), "chart", [&](const Block& chart) {
        for (const std::string& key : chart.Values("rubric")) {
            EXPECT_EQ(BarsOf(chart), expected[key]);
        }
    });
}

TEST(Lectures, PrintNoLineOfASolutionThatHasABitwiseOperator) {
    std::set<std::string> answers;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(kRoot / "solutions")) {
        if (entry.path().extension() == ".hpp") answers.merge(CodeOf(entry));
    }
    std::erase_if(answers, [](const std::string& code) {
        return code.find_first_of("&|^~<>") == std::string::npos;
    });
    ASSERT_FALSE(answers.empty());
    ForEachLine(Lectures(), "cpp", [&](const Block& block, const std::string& line) {
        EXPECT_FALSE(block.Has("from") || answers.contains(Bare(line)));
    });
}

}  // namespace
}  // namespace slides
