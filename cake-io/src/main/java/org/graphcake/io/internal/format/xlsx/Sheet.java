package org.graphcake.io.internal.format.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.csv.CsvRow;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.text.XmlInput;
import org.jspecify.annotations.Nullable;

/**
 * One sheet, handed on as CSV so that all tables are read alike. Each row is one line, in which text stands in quotes and
 * numbers do not.
 */
final class Sheet {
    private static final int LAST_ROW = 1 << 20;
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})");

    /** A cell as it is stored. */
    private record Cell(int column, String type, String value, NumberFormat format, boolean isFormula) {
        boolean holdsZero() {
            return value.equals("0") || value.equals("0.0");
        }
    }

    private final Workbook book;
    private final String name;
    private final String part;
    private final Reading reading;

    /** By row and column, the last row of each cell that is merged downwards from there. */
    private final Table<Integer, Integer, Integer> merges = HashBasedTable.create();

    /** By column, the merged cell that was met last and its last row. */
    private final Map<Integer, Map.Entry<String, Integer>> mergedAbove = new HashMap<>();

    /** The columns in which some formula has a result other than 0. */
    private final BitSet calculated = new BitSet();

    private final StringBuilder csv = new StringBuilder();
    private int lineCount;
    private int width;
    private int hiddenRows;
    private final List<String> uncalculated = new ArrayList<>();

    Sheet(Workbook book, String name, String part, Reading reading) {
        this.book = book;
        this.name = name;
        this.part = part;
        this.reading = reading;
    }

    /** Returns the table in the first rows, or null if the sheet is empty. */
    @Nullable
    CsvFile head(int rows, Predicate<List<String>> isHeader) {
        walk(rows, this::addRow);
        return width == 0 ? null : table(isHeader);
    }

    /** Goes through the sheet twice, since its merged cells are listed after its rows. */
    CsvFile whole(Predicate<List<String>> isHeader) {
        walk(
                Integer.MAX_VALUE,
                (row, cells) -> cells.stream()
                        .filter(cell -> cell.isFormula && !cell.value.isEmpty() && !cell.holdsZero())
                        .forEach(cell -> calculated.set(cell.column)));
        walk(Integer.MAX_VALUE, this::addRow);
        if (hiddenRows > 0) {
            reading.note(
                    "the sheet hides " + Wording.counted(hiddenRows, "row") + ", as a filter does; all rows were read");
        }
        if (!merges.isEmpty()) {
            reading.note("the sheet merges " + Wording.counted(merges.size(), "cell")
                    + " over several rows; each row was given the cell's content in full");
        }
        if (!uncalculated.isEmpty()) {
            reading.note("the sheet has " + Wording.counted(uncalculated.size(), "formula")
                    + " that no program seems to have calculated, such as in cell " + uncalculated.get(0)
                    + "; if one is needed, open the workbook in a spreadsheet program, and save it");
        }
        return table(isHeader);
    }

    /** A sheet of one column may be a CSV file that was opened with the wrong separator. */
    private CsvFile table(Predicate<List<String>> isHeader) {
        String text = width > 1
                ? csv.toString()
                : csv.toString().replaceAll("(?m)^\"|\"$", "").replace("\"\"", "\"");
        InputFile file = InputFile.of(reading.file().name(), text.getBytes(UTF_8));
        return CsvFile.ofSheet(TextFile.of(file, UTF_8, reading.notes()), name, width > 1, isHeader);
    }

    /** Hands over up to so many rows that have cells. */
    private void walk(int limit, BiConsumer<Integer, List<Cell>> action) {
        hiddenRows = 0;
        book.read(part, xml -> {
            int row = 0;
            int count = 0;
            for (String section : xml.children()) {
                for (String item : xml.children()) {
                    if (item.equals("row")) {
                        row = xml.attribute("r").isEmpty() ? row + 1 : index(xml.attribute("r"), LAST_ROW + 1);
                        boolean hidden = xml.isSet("hidden");
                        List<Cell> cells = cells(xml);
                        hiddenRows += hidden && !cells.isEmpty() ? 1 : 0;
                        action.accept(row, cells);
                        count += cells.isEmpty() ? 0 : 1;
                        if (count == limit) {
                            return;
                        }
                    } else if (section.equals("mergeCells")) {
                        addMerge(xml.attribute("ref"));
                    }
                }
            }
        });
    }

    /** A cell that is merged across columns stays in its first, as a title does. */
    private void addMerge(String range) {
        Matcher parts = RANGE.matcher(range);
        if (parts.matches() && !parts.group(2).equals(parts.group(3))) {
            merges.put(Integer.valueOf(parts.group(2)), column(parts.group(1)), Integer.valueOf(parts.group(3)));
        }
    }

    private static int index(String text, int count) {
        Integer index = Ints.tryParse(text.strip());
        if (index == null || index < 0 || index >= count) {
            throw new IllegalArgumentException(
                    "the workbook is damaged at " + Wording.quoted(text) + "; copy or save it again");
        }
        return index;
    }

    private static int column(String reference) {
        int column = 0;
        for (int at = 0; at < Math.min(reference.length(), 3) && Character.isLetter(reference.charAt(at)); at++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return index(Integer.toString(column - 1), CsvFile.MOST_COLUMNS);
    }

    private List<Cell> cells(XmlInput xml) {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        for (String item : xml.children()) {
            column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
            String type = xml.attribute("t");
            int style = xml.attribute("s").isEmpty() ? 0 : index(xml.attribute("s"), Integer.MAX_VALUE);
            String value = "";
            boolean isFormula = false;
            for (String part : item.equals("c") ? xml.children() : List.<String>of()) {
                isFormula |= part.equals("f");
                value = part.equals("v")
                        ? Workbook.unescaped(xml.text())
                        : part.equals("is") ? Workbook.richText(xml) : value;
            }
            value = type.equals("s") && !value.isEmpty() ? book.strings.get(index(value, book.strings.size())) : value;
            if (isFormula || !value.isBlank()) {
                NumberFormat format = style < book.formats.size() ? book.formats.get(style) : NumberFormat.GENERAL;
                cells.add(new Cell(column, type, value, format, isFormula));
            }
        }
        return cells;
    }

    /** A row with no cell of its own is the lower half of the one above, and stays empty. */
    private void addRow(int row, List<Cell> cells) {
        if (cells.isEmpty()) {
            return;
        }
        TreeMap<Integer, String> fields = new TreeMap<>();
        mergedAbove.values().removeIf(merged -> merged.getValue() < row);
        mergedAbove.forEach((column, merged) -> fields.put(column, merged.getKey()));
        for (Cell cell : cells) {
            String field = fields.computeIfAbsent(cell.column, column -> field(cell, row));
            Integer last = merges.get(row, cell.column);
            if (last != null) {
                mergedAbove.put(cell.column, Map.entry(field, last));
            }
        }
        csv.append("\n".repeat(Math.max(0, row - 1 - lineCount)));
        lineCount = Math.max(row, lineCount + 1);
        int reached = 0;
        for (Map.Entry<Integer, String> field : fields.entrySet()) {
            csv.append(",".repeat(field.getKey() - reached)).append(field.getValue());
            reached = field.getKey();
            // A shared string may stand in any number of cells.
            book.zip.checkUnpacked(csv.length());
        }
        csv.append('\n');
        width = Math.max(width, reached + 1);
    }

    private String field(Cell cell, int row) {
        if (cell.isFormula
                && (cell.value.isEmpty()
                        ? !cell.type.equals("str")
                        : cell.holdsZero() && !calculated.get(cell.column))) {
            String address = CsvFile.cellName(cell.column, row);
            uncalculated.add(address);
            if (cell.value.isEmpty() || book.asksForCalculation) {
                return quoted(CsvRow.UNCALCULATED + address);
            }
        }
        return switch (cell.type) {
            case "", "n" -> number(cell);
            case "b" -> quoted(Boolean.toString(cell.value.equals("1") || cell.value.equals("true")));
            case "d" -> quoted(cell.value.replaceFirst("T00:00:00[.0Z]*$", ""));
            default -> quoted(cell.value);
        };
    }

    private String number(Cell cell) {
        if (!AttributeTable.isDecimal(cell.value)) {
            return quoted(cell.value);
        }
        String shown = cell.format.shown(
                new BigDecimal(cell.value),
                book.datesFrom1904,
                reading.options().decimalMark().orElse('.'));
        return cell.format.isNumber() ? shown : quoted(shown);
    }

    private static String quoted(String text) {
        String line = text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
        return '"' + line.replace("\"", "\"\"") + '"';
    }
}
