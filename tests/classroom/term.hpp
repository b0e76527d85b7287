#pragma once

#include "classroom/small_class.hpp"
#include "support/text.hpp"

namespace bitlab::test {

/// The small class beside a Canvas gradebook, which also has Ed, who has handed in nothing.
class Term : public Class {
protected:
    using Cells = std::vector<std::string>;

    /// Runs on an export with these grades for Ann, Bo, Cy, Di and Ed, and returns import.csv's.
    Cells Import(const Cells& grades, std::vector<std::string> flags = {}) {
        const Cells people = {"\"Lee, Ann\",1,ann", "\"Roy, Bo\",2,bo", "\"Oak, Cy\",3,cy",
                              "\"Elm, Di\",4,di", "\"Öz, Ed\",5,ed"};
        std::string sheet = "Student,ID,SIS Login ID,Lab (8)\nPoints Possible,,,30\n";
        for (std::size_t i = 0; i < people.size(); ++i)
            sheet += people[i] + "," + (i < grades.size() ? grades[i] : "") + "\n";
        home_.Write({{"canvas.csv", sheet}});
        flags.insert(flags.begin(),
                     {"class", "class", "--out", "marks", "--gradebook", "canvas.csv"});
        const Ran ran = Run(flags);
        EXPECT_EQ(ran.status, 0) << ran.err;
        printed_ = ran.out;
        const Sheet imported(ReadFile(home_ / "marks/import.csv"), ',');
        Cells cells;
        for (std::size_t row = 2; row < imported.Rows(); ++row)
            cells.push_back(imported.At(row, 3));
        return cells;
    }

    std::vector<std::string> Adjusting(const std::string& rows) const {
        home_.Write({{"changes.csv", "student,add,set,extension,reason\n" + rows}});
        return {"--adjustments", "changes.csv"};
    }

    Cells Grades(const std::string& title) const { return Column(home_ / "marks", title); }

    std::string printed_;
};

}  // namespace bitlab::test
