package org.graphcake.io.internal.format.csv;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphcake.io.InputException;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A table as people save it: commas, semicolons, tabs, bars or spaces, either quote character, titles above the header,
 * empty rows, and spaces around cells.
 *
 * @param rowNoun what messages put before a row's number
 */
public record CsvFile(TextFile text, String rowNoun, CsvDialect dialect, Sampled heading, Sample sample) {
    public static final int MOST_COLUMNS = 16_384;

    private static final String SEPARATORS = ",;\t| ";
    private static final String TOO_WIDE =
            "the row has more than " + MOST_COLUMNS + " columns; export the table with fewer";
    private static final int SAMPLE_LENGTH = 1 << 18;
    private static final int SAMPLE_ROWS = 40;
    private static final int SAMPLE_COMMENTS = 400;

    /** A noncharacter, appended as a last row. If it arrives inside a cell instead, a quote was never closed. */
    private static final char END_MARK = 0xfdd0;

    /** A header is marked if it is no ordinary row of the file. */
    record Sampled(long line, List<String> cells, int filled, boolean marked) {}

    /** The first rows that are not empty, parted into comments and others. */
    record Sample(List<Sampled> rows, List<Sampled> remarks, boolean marksAreData, long tooWideLine) {
        boolean isComment(boolean marked, int filledCells) {
            return marked && (filledCells == 1 || !marksAreData);
        }
    }

    /**
     * Finds the dialect and the header, which is the first row that the test accepts. If it accepts none, the header
     * is the likeliest row, so that the caller can list the columns that there are.
     */
    public static CsvFile open(TextFile text, Predicate<List<String>> isHeader) {
        return open(text, "line", false, isHeader);
    }

    /** Does the same for a sheet, which comes in the {@link CsvDialect#SHEET} dialect if it is typed. */
    public static CsvFile ofSheet(TextFile text, String name, boolean typed, Predicate<List<String>> isHeader) {
        return open(text, "sheet " + Wording.quoted(name) + ", row", typed, isHeader)
                .withSubheadings();
    }

    private static CsvFile open(TextFile text, String rowNoun, boolean typed, Predicate<List<String>> isHeader) {
        String sample = text.head(SAMPLE_LENGTH);
        CsvFile likeliest = null;
        CsvFile inComment = null;
        int bestScore = -1;
        long tooWideLine = 0;
        for (int at = 0; at < (typed ? 1 : SEPARATORS.length()); at++) {
            char separator = SEPARATORS.charAt(at);
            if (at > 0 && sample.indexOf(separator) < 0) {
                continue;
            }
            CsvDialect dialect = typed ? CsvDialect.SHEET : CsvDialect.of(sample, separator);
            Sample rows = sample(sample, dialect);
            tooWideLine =
                    separator == ' ' && likeliest != null ? tooWideLine : Math.max(tooWideLine, rows.tooWideLine());

            for (Sampled row : rows.rows()) {
                // Spaces and commas also stand inside cells, so what counts is how many rows have this row's width.
                int width = row.filled() > 1 ? row.cells().size() : 0;
                int score = Iterables.size(
                        Iterables.filter(rows.rows(), other -> other.cells().size() == width));
                // Split at its spaces, a title may hold the words "from" and "to".
                if (isHeader.test(row.cells())
                        && (separator != ' ' || score > 1 || rows.rows().size() == 1)) {
                    return new CsvFile(text, rowNoun, dialect, row, rows);
                }
                if (score > bestScore) {
                    bestScore = score;
                    likeliest = new CsvFile(text, rowNoun, dialect, row, rows);
                }
            }
            Sampled header = inComment == null ? headerInComment(rows, separator, isHeader) : null;
            inComment = header == null ? inComment : new CsvFile(text, rowNoun, dialect, header, rows);
        }
        if (inComment != null) {
            return inComment;
        }
        if (tooWideLine > 0) {
            throw text.file().error(rowNoun + " " + tooWideLine, TOO_WIDE);
        }
        if (likeliest == null) {
            String lack = "no header row was found; start the file with the names of its columns";
            throw text.file().error(sample.isBlank() ? "the file is empty; export it again" : lack);
        }
        return likeliest;
    }

    /** Where a header takes two rows, its plain names are merged over both, and the others have a part in each. */
    private CsvFile withSubheadings() {
        Sampled below = Iterables.tryFind(sample.rows(), row -> row.line() == heading.line() + 1)
                .or(heading);
        List<String> names = new ArrayList<>();
        int merged = 0;
        String over = "";
        for (int at = 0; at < Math.max(heading.filled(), below.filled()); at++) {
            String upper = at < heading.filled() ? heading.cells().get(at) : "";
            String lower = at < below.filled() ? below.cells().get(at) : "";
            over = upper.isEmpty() && !lower.isEmpty() ? over : upper;
            merged += !upper.isEmpty() && upper.equals(lower) ? 1 : 0;
            names.add(upper.equals(lower) ? upper : (over + " " + lower).strip());
        }
        if (merged < 2 || below.equals(heading)) {
            return this;
        }
        sample.rows().removeIf(row -> row.line() <= below.line());
        return new CsvFile(text, rowNoun, dialect, new Sampled(below.line(), names, names.size(), false), sample);
    }

    /** Returns the last comment above the data, without its mark, if it names as many columns as they have. */
    private static @Nullable Sampled headerInComment(Sample sample, char separator, Predicate<List<String>> isHeader) {
        Sampled header = null;
        for (Sampled remark : sample.rows().isEmpty() ? List.<Sampled>of() : sample.remarks()) {
            Sampled data = sample.rows().get(0);
            List<String> cells = new ArrayList<>(remark.cells());
            String first =
                    cells.get(0).substring(CsvRow.markLength(cells.get(0))).strip();
            if (!first.isEmpty()) {
                cells.set(0, first);
            } else if (separator == ' ' || cells.size() == data.cells().size() + 1) {
                cells.remove(0);
            }
            if (remark.line() < data.line() && cells.size() == data.cells().size() && isHeader.test(cells)) {
                header = new Sampled(
                        remark.line(),
                        cells,
                        remark.filled() + cells.size() - remark.cells().size(),
                        true);
            }
        }
        return header;
    }

    private static Sample sample(String head, CsvDialect dialect) {
        List<Sampled> all = new ArrayList<>();
        int marked = 0;
        // A row that the end of the sample cuts off would seem shorter than it is.
        int whole = head.length() < SAMPLE_LENGTH ? -1 : head.lastIndexOf('\n');
        CsvRow row = new CsvRow(dialect);
        Iterator<CsvRow> source = dialect.rows(new StringReader(whole < 0 ? head : head.substring(0, whole)), row)
                .iterator();
        long tooWideLine = 0;
        try {
            while (all.size() - marked < SAMPLE_ROWS && marked < SAMPLE_COMMENTS && source.hasNext()) {
                source.next();
                if (row.filledSize() > 0) {
                    all.add(new Sampled(row.line(), row.texts(), row.filledSize(), row.isMarked()));
                    marked += row.isMarked() ? 1 : 0;
                }
            }
        } catch (CsvParseException e) {
            // Either the dialect is wrong, or the full reading will report the fault in its place.
            tooWideLine = row.size() == MOST_COLUMNS ? row.line() : 0;
        }
        Sample sample = new Sample(new ArrayList<>(), new ArrayList<>(), marksAreData(all), tooWideLine);
        for (Sampled each : all) {
            (sample.isComment(each.marked(), each.filled()) ? sample.remarks() : sample.rows()).add(each);
        }
        return sample;
    }

    /** Comments start with #, % or //, unless some edge ends at such an id, or all rows but a header start so. */
    private static boolean marksAreData(List<Sampled> rows) {
        int lastWidth = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).cells().size();
        int fullRows = 0;
        for (Sampled row : Iterables.filter(rows, Sampled::marked)) {
            String id = row.cells().get(0);
            int width = row.cells().size();
            fullRows += width > 1 && id.length() > 1 && width == lastWidth ? 1 : 0;
            if (id.length() > CsvRow.markLength(id)
                    && Iterables.any(rows, other -> other.cells().lastIndexOf(id) > 0)) {
                return true;
            }
        }
        return fullRows > 1 && fullRows >= rows.size() - 1;
    }

    /** Returns the columns' names, of which some may be empty. */
    public List<String> header() {
        return heading.cells();
    }

    /** Returns the cells of the first few rows below the header. */
    public List<List<String>> firstRows() {
        return sample.rows().stream()
                .filter(row -> row.line() > heading.line())
                .map(Sampled::cells)
                .toList();
    }

    /** Returns one column of those rows. */
    public List<String> firstCells(int column) {
        return Lists.transform(firstRows(), row -> column < row.size() ? row.get(column) : "");
    }

    /** Returns the rows above the header that are no comments, without their empty cells at the end. */
    public List<List<String>> rowsAbove() {
        return sample.rows().stream()
                .filter(row -> row.line() < heading.line() + (heading.marked() ? 1 : 0))
                .map(row -> row.cells().subList(0, row.filled()))
                .toList();
    }

    public long headerLine() {
        return heading.line();
    }

    public char separator() {
        return dialect.separator();
    }

    /** Returns this file with its columns called 1, 2 and so on, from the first row as wide as the supposed header. */
    public CsvFile withoutHeader() {
        long first = heading.line();
        int width = heading.filled();
        for (Sampled row : sample.rows()) {
            if (row.cells().size() == heading.cells().size() && row.filled() > 1) {
                first = Math.min(first, row.line());
                width = Math.max(width, row.filled());
            }
        }
        return below(
                first - 1,
                IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList());
    }

    /** Returns the rows below a line, under names that are no row of the file. */
    public CsvFile below(long line, List<String> names) {
        return new CsvFile(text, rowNoun, dialect, new Sampled(line, names, names.size(), true), sample);
    }

    /**
     * Hands over each row below the header that is not empty. An IllegalArgumentException from the action becomes an
     * InputException at the row's line.
     */
    public void forEachRow(Consumer<CsvRow> action) {
        forEachRow(null, action);
    }

    /** Does the same, except for the first rows if they hold only numbers. Those go to the faster reader. */
    public void forEachRow(@Nullable NumberLines numbers, Consumer<CsvRow> action) {
        CsvRow row = new CsvRow(dialect);
        try (InputStream in = text.openBytes();
                Marked marked = new Marked(text.decode(numbers == null ? in : afterNumbers(numbers, in, row)));
                CsvReader<CsvRow> rows = dialect.rows(marked, row)) {
            Margins margins = new Margins(heading.cells());
            long shortRows = 0;
            long lastShortLine = 0;
            long skipped = 0;
            long firstSkipped = 0;
            for (Iterator<CsvRow> source = rows.iterator(); source.hasNext(); ) {
                source.next();
                int filled = row.filledSize();
                if (filled == 0) {
                    continue;
                }
                CharSequence last = row.cell(filled - 1);
                if (last.charAt(last.length() - 1) == END_MARK) {
                    checkEnd(row, shortRows == 1 && !marked.endedLine ? lastShortLine : 0);
                } else if (row.line() > heading.line() && sample.isComment(row.isMarked(), filled)) {
                    boolean likeData =
                            filled > 1 && row.size() == heading.cells().size();
                    skipped += likeData ? 1 : 0;
                    firstSkipped = skipped == 1 && likeData ? row.line() : firstSkipped;
                } else if (row.line() > heading.line() && (heading.marked() || !row.repeats(heading.cells()))) {
                    lastShortLine = row.size() < heading.filled() ? row.line() : 0;
                    shortRows += lastShortLine > 0 ? 1 : 0;
                    if (dialect.typed() ? margins.isInTable(row) : fits(filled)) {
                        action.accept(row);
                    }
                }
            }
            margins.note(text);
            if (skipped > 0) {
                text.note("skipped " + Wording.counted(skipped, "row") + " of "
                        + text.file().name() + " as comments, such as line " + firstSkipped
                        + "; to keep one, remove its # or put that cell alone in quotes");
            }
        } catch (IllegalArgumentException e) {
            throw error(row.line(), e);
        } catch (CsvParseException e) {
            String quoting = "a quote is out of place, or a cell has more than " + TextFile.LONGEST_LINE
                    + " characters; correct the row";
            throw e.getCause() instanceof InputException cause
                    ? cause
                    : error(row.line(), row.size() == MOST_COLUMNS ? TOO_WIDE : quoting);

        } catch (UncheckedIOException e) {
            throw text.file().failure(Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw text.file().failure(e);
        }
    }

    private InputStream afterNumbers(NumberLines numbers, InputStream in, CsvRow row) throws IOException {
        // A header of several lines hides where the rows start, and one of numbers could be repeated among them.
        String names = String.join("", heading.cells());
        boolean unclear =
                names.contains("\n") || (!heading.marked() && !names.isEmpty() && Character.isDigit(names.charAt(0)));
        if (unclear || dialect.typed() || !text.extendsAscii()) {
            return in;
        }
        InputStream rest = numbers.read(in, heading.line(), dialect.separator());
        row.startAfter(numbers.lineCount());
        return rest;
    }

    private void checkEnd(CsvRow row, long cutLine) {
        if (row.size() > 1 || row.cell(0).length() > 1) {
            throw error(row.line(), "a quote is opened and never closed; close it, or export the file again");
        }
        if (cutLine > 0) {
            throw error(cutLine, "the file ends in the middle of a row; it was cut short, so copy or export it again");
        }
    }

    private boolean fits(int filled) {
        if (filled > header().size()) {
            throw new ContentException("the row has " + filled + " cells, but the header names " + header().size()
                    + " columns; put quotes around any cell that holds a '" + separator() + "'");
        }
        return true;
    }

    /** Returns a name such as G3, for a column from 0 and a row from 1. */
    public static String cellName(int column, long row) {
        String letters = "";
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters = (char) ('A' + rest % 26) + letters;
        }
        return letters + row;
    }

    public InputException error(long line, Object problem) {
        return text.file().error(rowNoun + " " + line, problem);
    }

    /** The text, followed by a line that holds the end mark. */
    private static final class Marked extends FilterReader {
        private final Reader tail = new StringReader("\n" + END_MARK);
        private boolean endedLine;

        Marked(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            if (count > 0) {
                endedLine = buffer[offset + count - 1] < ' ';
            }
            return count >= 0 ? count : tail.read(buffer, offset, length);
        }
    }
}
