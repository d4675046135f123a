package org.graphcake.io.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.graphcake.io.InputException;
import org.graphcake.model.Limits;

/** An Excel workbook, whose sheets are handed on as CSV with one line for each row, so that all tables are read alike. */
public final class Workbook {
    /** What Excel shows of a number; the digits beyond are the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int LAST_ROW = 1 << 20;

    private final InputFile file;
    private final byte[] bytes;
    private final List<String> names = new ArrayList<>();
    private final List<String> visibleNames = new ArrayList<>();

    /** Checks the parts against the limits on size and nesting, which the library does not have. */
    public Workbook(InputFile file) {
        this.file = file;
        try (InputStream in = file.open()) {
            bytes = in.readAllBytes();
            checkParts();
            try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
                for (Sheet sheet : book.getSheets().toList()) {
                    names.add(sheet.getName());
                    visibleNames.addAll(
                            sheet.getVisibility() == SheetVisibility.VISIBLE ? List.of(sheet.getName()) : List.of());
                }
            }
        } catch (IOException | RuntimeException e) {
            throw failure(e);
        }
    }

    private void checkParts() throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            long total = 0;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                InputFile part =
                        InputFile.packed(file.name(), bytes.length, entry.getSize(), () -> zip.getInputStream(entry));
                total += Math.max(0, entry.getSize());
                UnpackedStream.check(file.name(), bytes.length, total);
                if (entry.getName().endsWith("workbook.bin")) {
                    throw file.error("this is a binary workbook (.xlsb); save it as .xlsx or CSV");
                }
                if (!entry.isDirectory()
                        && part.head(1).length > 0
                        && TextFile.of(part, null).head(1).equals("<")
                        && !entry.getName().endsWith(".vml")) {
                    XmlInput.read(TextFile.of(part, null), xml -> {
                        xml.skip();
                        return xml;
                    });
                }
            }
        }
    }

    private RuntimeException failure(Exception cause) {
        if (cause instanceof InputException || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        return new InputException(
                file.name(),
                "",
                "this office document is damaged or no Excel workbook; save its table as .xlsx or CSV",
                cause);
    }

    public List<String> sheets() {
        return names;
    }

    public List<String> visibleSheets() {
        return visibleNames;
    }

    /** Returns up to so many rows of a sheet, with this decimal mark in its numbers. */
    public TextFile asCsv(int sheet, int rowLimit, char decimalMark, List<String> notes) {
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        int hidden = 0;
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes));
                Stream<Row> rows = book.getSheet(sheet).orElseThrow().openStream()) {
            int line = 1;
            for (Iterator<Row> source = rows.limit(rowLimit).iterator(); source.hasNext(); line++) {
                Row row = source.next();
                for (; line < Math.min(row.getRowNum(), LAST_ROW); line++) {
                    csv.write('\n');
                }
                for (int column = 0; column < row.getCellCount(); column++) {
                    String text = row.hasCell(column) ? text(row.getCell(column), decimalMark) : "";
                    boolean quoted = text.indexOf(',') >= 0 || text.indexOf('"') >= 0;
                    csv.writeBytes(((column == 0 ? "" : ",") + (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text))
                            .getBytes(UTF_8));
                    // A shared string may stand in any number of cells.
                    UnpackedStream.check(file.name(), bytes.length, csv.size());
                }
                csv.write('\n');
                hidden += row.isHidden() && row.getFirstNonEmptyCell().isPresent() ? 1 : 0;
            }
        } catch (IOException | RuntimeException e) {
            throw failure(e);
        }
        if (hidden > 0) {
            notes.add("the sheet hides " + Wording.counted(hidden, "row") + ", as a filter does; all rows were read");
        }
        byte[] text = csv.toByteArray();
        return TextFile.of(
                InputFile.packed(file.name(), text.length, text.length, () -> new ByteArrayInputStream(text)),
                UTF_8,
                notes);
    }

    private String text(Cell cell, char decimalMark) {
        if (cell.getType() == CellType.FORMULA
                && (cell.getRawValue() == null || cell.getValue() == null)
                && !cell.getFormula().isEmpty()) {
            throw file.error(
                    "cell " + cell.getAddress(),
                    "the formula has no stored result; open the workbook in a spreadsheet program, and save it");
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs(number.scale()) < Limits.EXPONENT) {
            BigDecimal shown = (number.scale() > 0 ? number.round(SHOWN_DIGITS) : number).stripTrailingZeros();
            // Beside cells of text with decimal commas, 1.234 could be taken for thousands.
            return shown.setScale(shown.scale() == 3 ? 4 : Math.max(0, shown.scale()))
                    .toPlainString()
                    .replace('.', decimalMark);
        }
        String text = cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
        return text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
    }
}
