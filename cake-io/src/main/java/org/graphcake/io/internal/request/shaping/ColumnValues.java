package org.graphcake.io.internal.request.shaping;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Decimals;
import org.graphcake.io.internal.format.draft.MeasureUnits;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.NumberRows;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.StatedLengths;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.model.Workers;
import org.jspecify.annotations.Nullable;

/** Turns columns into valuations, in one pass over the rows. */
public final class ColumnValues {
    private static final int PLAIN_DIGITS = 18;

    /** Fewer rows are copied before a thread has started. */
    private static final int PARALLEL_ROWS = 10_000;

    /** The parts of a split feature get its value to so many decimals, and to so many digits if it is below 1. */
    private static final int SPREAD_DIGITS = 6;

    private final NetworkDraft draft;
    private final Reading reading;
    private final AttributeTable.Cursor cell;
    private final @Nullable Wanted[] byColumn;

    private static final class Wanted {
        final int index;
        final String name;
        final Valuation.Builder builder;
        final Decimals decimals;
        int filledRows;

        /** The header's unit, or else the first that a cell gave. */
        String unit;

        int rowsWithUnit;
        boolean reversed;

        Wanted(int index, String name, Decimals decimals, int edgeCount) {
            // Setting the last edge first sizes the builder once.
            this.builder = Valuation.builder(name).set(edgeCount - 1, 0, 1);
            this.index = index;
            this.name = name;
            this.decimals = decimals;
            this.unit = MeasureUnits.inHeader(name);
        }
    }

    private ColumnValues(NetworkDraft draft, Reading reading) {
        this.draft = draft;
        this.reading = reading;
        this.cell = draft.table().cursor();
        this.byColumn = new Wanted[draft.table().columns().count()];
    }

    /** Returns the valuations by their columns' names. Missing values count 0, and are noted. Units are added. */
    static Map<String, Valuation> of(
            NetworkDraft draft, Iterable<Integer> columns, Map<String, String> units, Source source, Reading reading) {
        ColumnValues values = new ColumnValues(draft, reading);
        AttributeTable table = draft.table();
        List<Wanted> wanted = new ArrayList<>();
        for (int column : columns) {
            Decimals decimals = Decimals.of(table, column, source.has(Source.Trait.SEMICOLONS), reading);
            values.byColumn[column] = new Wanted(column, table.columns().name(column), decimals, draft.edgeCount());
            wanted.add(values.byColumn[column]);
        }
        int rows = wanted.isEmpty() ? 0 : values.readRows(values.copyNumbers(wanted));
        Map<String, Valuation> valuations = new LinkedHashMap<>();
        for (Wanted column : wanted) {
            Valuation valuation = values.finish(column, rows, source);
            valuations.put(valuation.name(), valuation);
            if (!column.unit.isEmpty()) {
                units.put(valuation.name(), Wording.printable(column.unit));
            }
            if (MeasureUnits.lengthRank(column.name) >= 0 && draft.lines().pointCount() > 0) {
                StatedLengths.check(valuation, units.getOrDefault(column.name, ""), draft, reading)
                        .ifPresent(unit -> units.putIfAbsent(column.name, unit));
            }
        }
        return valuations;
    }

    private Valuation finish(Wanted column, int rows, Source source) {
        AttributeTable table = draft.table();
        boolean ones = source.has(Source.Trait.WEIGHTS_DEFAULT_TO_ONE) && column.name.equalsIgnoreCase("weight");
        boolean mixed = column.rowsWithUnit > 0
                && column.rowsWithUnit < column.filledRows
                && MeasureUnits.inHeader(column.name).isEmpty();
        for (int edge = 0; (mixed || (ones && column.filledRows < rows)) && edge < draft.edgeCount(); edge++) {
            String text = table.text(draft.row(edge), column.index);
            if (Decimals.isMissing(text)) {
                column.builder.set(edge, ones ? 1 : 0, 1);
            } else if (mixed && MeasureUnits.split(text).unit().isEmpty() && !text.matches("[0.,]+")) {
                throw reading.errorAt(
                        table.place(draft.row(edge), column.index),
                        Wording.quoted(text)
                                + " has no unit, though other cells have; give it one, or name it in the header, as in 'length (m)'");
            }
        }
        if (column.filledRows < rows) {
            reading.note(
                    Wording.quoted(column.name) + " has no value in " + Wording.amount(rows - column.filledRows, "")
                            + " of " + Wording.counted(rows, "row") + "; a missing value counts as " + (ones ? 1 : 0));
        }
        return column.builder.build(draft.edgeCount());
    }

    /** Takes the first rows without going through their text if they are numbers already, and returns how many. */
    private int copyNumbers(List<Wanted> wanted) {
        NumberRows numbers = draft.table().numbers();
        for (Wanted column : wanted) {
            if (draft.rows() != null || !numbers.fill(column.index) || !column.decimals.isPoint()) {
                return 0;
            }
        }
        int threads = numbers.count() < PARALLEL_ROWS ? 1 : reading.options().threads();
        Workers.map(wanted.size(), threads, at -> {
            Wanted column = wanted.get(at);
            numbers.copyTo(column.builder, column.index);
            column.filledRows = numbers.count();
            return column;
        });
        return numbers.count();
    }

    private int readRows(int first) {
        int rows = first;
        for (int edge = first; edge < draft.edgeCount(); rows++) {
            edge = readRow(edge, draft.edgeCount());
        }
        return rows;
    }

    /** Reads the row of an edge, and returns the first edge of the next row. */
    private int readRow(int edge, int edgeCount) {
        int row = draft.row(edge);
        int end = edge + 1;
        while (end < edgeCount && draft.row(end) == row) {
            end++;
        }
        for (cell.open(row); cell.next(); ) {
            Wanted column = byColumn[cell.column()];
            if (column != null && ((end == edge + 1 && setPlain(column, edge)) || set(column, edge, end))) {
                column.filledRows++;
            }
        }
        return end;
    }

    /** Takes a number such as 118.3 without making an object, and declines any other. */
    private boolean setPlain(Wanted column, int edge) {
        int length = cell.length();
        char mark = column.decimals.markOf(cell);
        long digits = 0;
        long power = 0;
        for (int at = 0; at < length; at++) {
            char c = cell.charAt(at);
            if (c >= '0' && c <= '9' && at < PLAIN_DIGITS) {
                digits = digits * 10 + (c - '0');
                power *= 10;
            } else if (c == mark && power == 0 && at > 0) {
                power = 1;
            } else {
                return false;
            }
        }
        column.builder.set(edge, digits, Math.max(power, 1));
        return true;
    }

    private boolean set(Wanted column, int first, int end) {
        if (Decimals.isMissing(cell.toString())) {
            return false;
        }
        try {
            MeasureUnits.Amount amount = MeasureUnits.split(cell.toString());
            Rational value = Decimals.parse(amount.number(), column.decimals.markOf(cell));
            if (!amount.unit().isEmpty()) {
                column.unit = column.unit.isEmpty() ? amount.unit() : column.unit;
                column.rowsWithUnit++;
                value = MeasureUnits.convert(value, amount.unit(), column.unit);
            }
            value = value.signum() < 0 ? reverseCost(column, draft.row(first), value) : value;
            spread(column.builder, notNegative(value, cell), first, end);
            return true;
        } catch (IllegalArgumentException e) {
            throw reading.errorAt(draft.table().place(draft.row(first), column.index), e);
        }
    }

    /** Returns a cell's value, or throws an {@link IllegalArgumentException} with the remedy. */
    public static Rational notNegative(Rational value, AttributeTable.Cursor cell) {
        if (value.signum() < 0) {
            throw new IllegalArgumentException(Wording.quoted(cell.toString())
                    + " is negative; values must be 0 or more, so empty the cell if it means 'none'");
        }
        return value;
    }

    /** pgRouting closes a direction by a negative cost, and keeps that of the other in a column such as reverse_cost. */
    private Rational reverseCost(Wanted column, int row, Rational cost) {
        AttributeTable table = draft.table();
        String key = Wording.key(column.name);
        int other = table.columns()
                .findFirst(List.of("reverse" + key, "r" + key, key.replaceFirst("^(reverse|r)(?=cost)", "")));
        AttributeTable.Cursor opposite = table.cursor();
        if (!key.contains("cost") || other < 0 || !opposite.find(row, other)) {
            return cost;
        }
        if (!column.reversed) {
            reading.note(Wording.quoted(column.name)
                    + " is negative where a street is one-way, as in pgRouting, such as at " + table.place(row)
                    + "; there " + Wording.quoted(table.columns().name(other)) + " counts");
        }
        column.reversed = true;
        return column.decimals.parse(opposite);
    }

    /** Shares a value out by length. Running totals are rounded, so that the parts are decimals and add up exactly. */
    private void spread(Valuation.Builder builder, Rational value, int first, int end) {
        Rational given = Rational.ZERO;
        if (end > first + 1) {
            double[] reached = new double[end - first + 1];
            for (int edge = first; edge < end; edge++) {
                reached[edge - first + 1] =
                        reached[edge - first] + draft.space().length(draft.lines(), edge);
            }
            double length = Math.max(reached[end - first], Double.MIN_NORMAL);
            BigDecimal whole = value.toBigDecimal(MathContext.DECIMAL128);
            int decimals = SPREAD_DIGITS + Math.max(0, whole.scale() - whole.precision());
            for (int edge = first; edge + 1 < end; edge++) {
                BigDecimal part = whole.multiply(new BigDecimal(reached[edge - first + 1] / length));
                Rational total = Rational.of(part.setScale(decimals, RoundingMode.HALF_EVEN))
                        .min(value);
                builder.set(edge, total.subtract(given));
                given = total;
            }
        }
        builder.set(end - 1, value.subtract(given));
    }
}
