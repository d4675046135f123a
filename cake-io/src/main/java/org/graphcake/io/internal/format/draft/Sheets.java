package org.graphcake.io.internal.format.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.graphcake.io.internal.format.csv.CsvFile;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Workbook;

/** Finds the table in a workbook. */
public final class Sheets {
    private static final int SURVEYED_ROWS = 50;

    private Sheets() {}

    /** Returns, as CSV, the sheet that the options name, or the only one with a header that passes the test. */
    public static TextFile table(Reading reading, Predicate<List<String>> isHeader) {
        Workbook book = new Workbook(reading.file());
        List<String> filled = new ArrayList<>();
        List<String> likely = new ArrayList<>();
        for (String name : reading.options().layer().isPresent() ? List.<String>of() : book.visibleSheets()) {
            TextFile head = book.asCsv(book.sheets().indexOf(name), SURVEYED_ROWS, '.', new ArrayList<>());
            if (!head.head(1 << 16).replace(',', ' ').isBlank()) {
                filled.add(name);
                likely.addAll(isHeader.test(CsvFile.open(head, isHeader).header()) ? List.of(name) : List.of());
            }
        }
        if (filled.isEmpty() && reading.options().layer().isEmpty()) {
            throw reading.error(
                    "the workbook's visible sheets are empty; export it again, or name a hidden sheet with ReadOptions.layer");
        }
        int sheet = Layers.choose(book.sheets(), likely.isEmpty() ? filled : likely, reading);
        return book.asCsv(
                sheet, Integer.MAX_VALUE, reading.options().decimalMark().orElse('.'), reading.notes());
    }
}
