#include "classroom/sheet.hpp"

#include <csv.h>

#include <algorithm>

#include "support/text.hpp"

namespace bitlab {
namespace {

std::string QuotedCell(const std::string& value) {
    std::string quoted(csv_write(nullptr, 0, value.data(), value.size()), '\0');
    csv_write(quoted.data(), quoted.size(), value.data(), value.size());
    return quoted;
}

}  // namespace

Sheet::Sheet(std::string_view text, char separator) : separator_(separator) {
    // libcsv tells no positions, but fed a byte at a time it ends each cell at the byte after it.
    struct Reading {
        std::string_view text;
        std::vector<Row> rows{1};
        std::size_t begin = 0;
        std::size_t at = 0;
        std::size_t line = 1;
        std::size_t line_of_begin = 1;
    } reading{text};
    const auto end_cell = [](void* bytes, std::size_t size, void* data) {
        auto& [all, rows, begin, at, line, line_of_begin] = *static_cast<Reading*>(data);
        if (rows.back().cells.empty()) rows.back().line = line_of_begin;
        const std::string value = size == 0 ? "" : std::string(static_cast<char*>(bytes), size);
        rows.back().cells.push_back({value, std::string(all.substr(begin, at - begin))});
        begin = at + 1;
    };
    const auto end_line = [](int, void* data) {
        auto& [all, rows, begin, at, line, line_of_begin] = *static_cast<Reading*>(data);
        line_of_begin = line;
        if (!rows.back().cells.empty()) rows.emplace_back();
        if (rows.size() > 1) rows[rows.size() - 2].ending += all.substr(at, 1);
        begin = at + 1;
    };
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    for (; reading.at < text.size(); ++reading.at) {
        const std::string_view rest = text.substr(reading.at);
        if (rest[0] == '\n' || (rest[0] == '\r' && !rest.starts_with("\r\n"))) ++reading.line;
        csv_parse(&parser, &text[reading.at], 1, end_cell, end_line, &reading);
    }
    csv_fini(&parser, end_cell, end_line, &reading);
    csv_free(&parser);
    reading.rows.pop_back();
    rows_ = std::move(reading.rows);
}

std::string Sheet::At(std::size_t row, std::size_t column) const {
    return column < Columns(row) ? std::string(Trim(rows_[row].cells[column].value)) : "";
}

bool Sheet::HasOpenQuote(std::size_t row) const {
    return std::ranges::any_of(rows_.at(row).cells, [](const Cell& cell) {
        const std::string_view written = Trim(cell.written);
        return written.find_first_of("\r\n") != std::string::npos &&
               (!written.ends_with('"') || std::ranges::count(written, '"') % 2 == 1);
    });
}

void Sheet::Set(std::size_t row, std::size_t column, const std::string& value) {
    std::vector<Cell>& cells = rows_.at(row).cells;
    if (cells.size() <= column) cells.resize(column + 1);
    const bool quoted =
        cells[column].written.starts_with('"') ||
        value.find_first_of(separator_ + std::string("\" \r\n")) != std::string::npos;
    cells[column] = {value, quoted ? QuotedCell(value) : value};
}

void Sheet::KeepColumns(const std::vector<std::size_t>& columns) {
    for (Row& row : rows_) {
        std::vector<Cell> kept;
        for (const std::size_t column : columns) {
            if (column < row.cells.size()) kept.push_back(row.cells[column]);
        }
        row.cells = std::move(kept);
    }
}

void Sheet::KeepRows(const std::function<bool(std::size_t)>& keeps) {
    std::vector<Row> kept;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        if (keeps(row)) kept.push_back(std::move(rows_[row]));
    }
    rows_ = std::move(kept);
}

std::string Sheet::Text() const {
    std::string text;
    for (const Row& row : rows_) {
        std::vector<std::string> written;
        for (const Cell& cell : row.cells) written.push_back(cell.written);
        text += Join(written, {&separator_, 1}) + row.ending;
    }
    return text;
}

std::string Sheet::Rewritten(char separator, Quoting quoting) const {
    std::string text;
    for (const Row& row : rows_) {
        std::vector<std::string> values;
        for (const Cell& cell : row.cells) values.push_back(cell.value);
        text += CsvLine(values, separator, quoting);
    }
    return text;
}

std::string CsvLine(const std::vector<std::string>& cells, char separator, Quoting quoting) {
    std::vector<std::string> written;
    for (const std::string& cell : cells) {
        const bool plain = quoting == Quoting::kWhereNeeded &&
                           cell.find_first_of(",;\t\"\r\n") == std::string::npos &&
                           Trim(cell) == cell;
        written.push_back(plain ? cell : QuotedCell(cell));
    }
    return Join(written, {&separator, 1}) + "\r\n";
}

std::string AsTextCell(const std::string& text) {
    return Trim(text).find_first_of("=+-@") == 0 ? "'" + text : text;
}

}  // namespace bitlab
