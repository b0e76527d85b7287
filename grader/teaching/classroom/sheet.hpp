#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace bitlab {

enum class Quoting { kWhereNeeded, kAlways };

/// A CSV file that remembers how each cell was written, so that a change leaves other bytes alone.
class Sheet {
public:
    /// `text` is in any encoding that extends ASCII.
    Sheet(std::string_view text, char separator);

    char separator() const { return separator_; }

    /// Blank lines do not count as rows.
    std::size_t Rows() const { return rows_.size(); }
    std::size_t Columns(std::size_t row) const { return rows_.at(row).cells.size(); }

    /// Returns a cell without its quotes and outer spaces, or "" past the end of the row.
    std::string At(std::size_t row, std::size_t column) const;

    /// Returns the line of the file on which a row starts, from 1.
    std::size_t LineOf(std::size_t row) const { return rows_.at(row).line; }

    /// Whether a cell of the row opens a quotation and runs on into later lines without closing it.
    bool HasOpenQuote(std::size_t row) const;

    /// Lengthens the row if it ends before `column`.
    void Set(std::size_t row, std::size_t column, const std::string& value);

    /// `columns` is in rising order.
    void KeepColumns(const std::vector<std::size_t>& columns);
    void KeepRows(const std::function<bool(std::size_t row)>& keeps);

    /// Returns the text as it was read, apart from the changes made since.
    std::string Text() const;

    /// Returns the text with every cell written anew in this style.
    std::string Rewritten(char separator, Quoting quoting) const;

private:
    struct Cell {
        std::string value;
        std::string written;
    };

    struct Row {
        std::vector<Cell> cells;
        /// The line end, and any blank lines after it.
        std::string ending;
        std::size_t line = 0;
    };

    char separator_;
    std::vector<Row> rows_;
};

/// One line of CSV, with its line end.
std::string CsvLine(const std::vector<std::string>& cells, char separator = ',',
                    Quoting quoting = Quoting::kWhereNeeded);

/// Returns `text` in a form that no spreadsheet runs as a formula.
std::string AsTextCell(const std::string& text);

}  // namespace bitlab
