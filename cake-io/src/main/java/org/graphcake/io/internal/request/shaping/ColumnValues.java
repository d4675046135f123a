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

/** Turns a column into a valuation. All the columns that are wanted are read in one pass over the rows. */
public final class ColumnValues {
    private static final int PLAIN_DIGITS = 18;

    /** Fewer rows are copied before a thread has started. */
    private static final int PARALLEL_ROWS = 10_000;

    /** The parts of a split feature get its value to so many decimals, and to so many digits if it is below 1. */
    private static final int SPREAD_DIGITS = 6;

    private final NetworkDraft draft;
    private final AttributeTable table;
    private final Reading reading;
    private final int column;
    private final String name;
    private final Valuation.Builder builder;
    private final Decimals decimals;

    /** The header's unit, or else the first that a cell gave. */
    private String unit;

    private int filledRows;
    private int rowsWithUnit;
    private boolean reversed;

    private ColumnValues(NetworkDraft draft, int column, Source source, Reading reading) {
        this.draft = draft;
        this.column = column;
        this.reading = reading;
        table = draft.table();
        name = table.columns().name(column);
        decimals = Decimals.of(table, column, source.has(Source.Trait.SEMICOLONS), reading);
        unit = MeasureUnits.inHeader(name);
        // Setting the last edge first sizes the builder once.
        builder = Valuation.builder(name).set(draft.edgeCount() - 1, 0, 1);
    }

    /** Returns the valuations by their columns' names. Missing values count 0, and are noted. Units are added. */
    static Map<String, Valuation> of(
            NetworkDraft draft, Iterable<Integer> columns, Map<String, String> units, Source source, Reading reading) {
        @Nullable
        ColumnValues[] byColumn = new ColumnValues[draft.table().columns().count()];
        List<ColumnValues> wanted = new ArrayList<>();
        for (int column : columns) {
            byColumn[column] = new ColumnValues(draft, column, source, reading);
            wanted.add(byColumn[column]);
        }
        int rows = wanted.isEmpty() ? draft.edgeCount() : copyNumbers(draft, wanted, reading);
        AttributeTable.Cursor cell = draft.table().cursor();
        for (int edge = rows; edge < draft.edgeCount(); rows++) {
            edge = readRow(draft, edge, cell, byColumn);
        }
        Map<String, Valuation> valuations = new LinkedHashMap<>();
        for (ColumnValues values : wanted) {
            valuations.put(values.name, values.finish(rows, units, source));
        }
        return valuations;
    }

    /** Takes the first rows without going through their text if they are numbers already, and returns how many. */
    private static int copyNumbers(NetworkDraft draft, List<ColumnValues> wanted, Reading reading) {
        NumberRows numbers = draft.table().numbers();
        for (ColumnValues values : wanted) {
            if (draft.rows() != null || !numbers.fill(values.column) || !values.decimals.isPoint()) {
                return 0;
            }
        }
        int threads = numbers.count() < PARALLEL_ROWS ? 1 : reading.options().threads();
        Workers.map(wanted.size(), threads, at -> {
            ColumnValues values = wanted.get(at);
            numbers.copyTo(values.builder, values.column);
            values.filledRows = numbers.count();
            return values;
        });
        return numbers.count();
    }

    /** Reads the row of an edge, and returns the first edge of the next row. */
    private static int readRow(
            NetworkDraft draft, int edge, AttributeTable.Cursor cell, @Nullable ColumnValues[] byColumn) {
        int row = draft.row(edge);
        int end = edge + 1;
        while (end < draft.edgeCount() && draft.row(end) == row) {
            end++;
        }
        for (cell.open(row); cell.next(); ) {
            ColumnValues values = byColumn[cell.column()];
            if (values != null && ((end == edge + 1 && values.setPlain(cell, edge)) || values.set(cell, edge, end))) {
                values.filledRows++;
            }
        }
        return end;
    }

    private Valuation finish(int rows, Map<String, String> units, Source source) {
        boolean ones = source.has(Source.Trait.WEIGHTS_DEFAULT_TO_ONE) && name.equalsIgnoreCase("weight");
        boolean mixed = rowsWithUnit > 0
                && rowsWithUnit < filledRows
                && MeasureUnits.inHeader(name).isEmpty();
        for (int edge = 0; (mixed || (ones && filledRows < rows)) && edge < draft.edgeCount(); edge++) {
            String text = table.text(draft.row(edge), column);
            if (Decimals.isMissing(text)) {
                builder.set(edge, ones ? 1 : 0, 1);
            } else if (mixed && MeasureUnits.split(text).unit().isEmpty() && !text.matches("[0.,]+")) {
                throw reading.errorAt(
                        table.place(draft.row(edge), column),
                        Wording.quoted(text) + " has no unit, though other cells have; ",
                        "give it one, or name it in the header, as in 'length (m)'");
            }
        }
        if (filledRows < rows) {
            reading.note(Wording.missingValues(name, rows - filledRows, rows, "row", ones ? 1 : 0));
        }
        Valuation valuation = builder.build(draft.edgeCount());
        if (!unit.isEmpty()) {
            units.put(name, Wording.printable(unit));
        }
        if (MeasureUnits.lengthRank(name) >= 0 && draft.lines().pointCount() > 0) {
            StatedLengths.check(valuation, units.getOrDefault(name, ""), draft, reading)
                    .ifPresent(found -> units.putIfAbsent(name, found));
        }
        return valuation;
    }

    /** Takes a number such as 118.3 without making an object, and declines any other. */
    private boolean setPlain(AttributeTable.Cursor cell, int edge) {
        int length = cell.length();
        char mark = decimals.markOf(cell);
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
        builder.set(edge, digits, Math.max(power, 1));
        return true;
    }

    private boolean set(AttributeTable.Cursor cell, int first, int end) {
        if (Decimals.isMissing(cell.toString())) {
            return false;
        }
        try {
            MeasureUnits.Amount amount = MeasureUnits.split(cell.toString());
            Rational value = Decimals.parse(amount.number(), decimals.markOf(cell));
            if (!amount.unit().isEmpty()) {
                unit = unit.isEmpty() ? amount.unit() : unit;
                rowsWithUnit++;
                value = MeasureUnits.convert(value, amount.unit(), unit);
            }
            value = value.signum() < 0 ? reverseCost(draft.row(first), value) : value;
            spread(notNegative(value, cell), first, end);
            return true;
        } catch (IllegalArgumentException e) {
            throw reading.errorAt(table.place(draft.row(first), column), e);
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
    private Rational reverseCost(int row, Rational cost) {
        String key = Wording.key(name);
        int other = table.columns()
                .findFirst(List.of("reverse" + key, "r" + key, key.replaceFirst("^(reverse|r)(?=cost)", "")));
        AttributeTable.Cursor opposite = table.cursor();
        if (!key.contains("cost") || other < 0 || !opposite.find(row, other)) {
            return cost;
        }
        if (!reversed) {
            reading.note(Wording.quoted(name)
                    + " is negative where a street is one-way, as in pgRouting, such as at " + table.place(row)
                    + "; there " + Wording.quoted(table.columns().name(other)) + " counts");
        }
        reversed = true;
        return decimals.parse(opposite);
    }

    /** Shares a value out by length. Running totals are rounded, so that the parts are decimals and add up exactly. */
    private void spread(Rational value, int first, int end) {
        Rational given = Rational.ZERO;
        if (end > first + 1) {
            double[] reached = new double[end - first + 1];
            for (int edge = first; edge < end; edge++) {
                reached[edge - first + 1] =
                        reached[edge - first] + draft.space().length(draft.lines(), edge);
            }
            double length = Math.max(reached[end - first], Double.MIN_NORMAL);
            BigDecimal whole = value.toBigDecimal(MathContext.DECIMAL128);
            int scale = SPREAD_DIGITS + Math.max(0, whole.scale() - whole.precision());
            for (int edge = first; edge + 1 < end; edge++) {
                BigDecimal part = whole.multiply(new BigDecimal(reached[edge - first + 1] / length));
                Rational total = Rational.of(part.setScale(scale, RoundingMode.HALF_EVEN))
                        .min(value);
                builder.set(edge, total.subtract(given));
                given = total;
            }
        }
        builder.set(end - 1, value.subtract(given));
    }
}
