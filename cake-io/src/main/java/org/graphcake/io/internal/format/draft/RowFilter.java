package org.graphcake.io.internal.format.draft;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.Condition;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/** Keeps the rows that meet every {@link Condition}. */
public final class RowFilter {
    private static final int REMEMBERED_VALUES = 1000;
    private static final String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}";

    /** Equals any cell that is not empty, as in OpenStreetMap's {@code shop=*}, unless some cell is a star itself. */
    private static final String ANY = "*";

    /** A list as Python, JSON, PostgreSQL, R or GDAL writes it into a cell, as in ['a', 'b'], {a,b} or (2:a,b). */
    private static final Pattern LIST = Pattern.compile("(?:\\[|\\{(?!.*:)|c?\\((?:\\d++:)?)(.*)[])}]");

    private static final Pattern LIST_ITEM = Pattern.compile("'[^']*'|\"[^\"]*\"|[^\\s,][^,]*");

    /** Each word for true, and then its opposite. */
    private static final List<String> TRUTHS = List.of("true", "false", "yes", "no", "1", "0");

    private final AttributeTable table;
    private final Condition condition;
    private final Option<?> option;
    private final Reading reading;
    private final int column;
    private final String columnName;

    private RowFilter(AttributeTable table, Condition condition, Option<?> option, Reading reading) {
        this.option = option;
        this.table = table;
        this.condition = condition;
        this.reading = reading;
        this.column = reading.column(table, option, condition.column());
        this.columnName = Wording.quoted(table.columns().name(column));
        // Names match whatever their punctuation, which must not swallow the ! or ~ of some other program's operator.
        if (!table.columns().name(column).equalsIgnoreCase(condition.column())
                && condition.column().matches("[!~^-].*|.*[!~^*$|<>]")) {
            throw reading.error(
                    option,
                    " has no operator like that in " + Wording.quoted(condition.column())
                            + "; use =, !=, <, <=, > or >=");
        }
    }

    /** Returns the rows to keep. */
    public static BitSet rows(AttributeTable table, Set<Source.Trait> traits, Reading reading) {
        List<Condition> conditions = reading.options().conditions();
        BitSet kept = meeting(conditions, InputOptions.WHERE, table, traits, reading);
        if (!conditions.isEmpty()) {
            reading.note(
                    InputOptions.WHERE,
                    " keeps " + Wording.amount(kept.cardinality(), "") + " of "
                            + Wording.counted(table.rowCount(), "feature"));
        }
        return kept;
    }

    /** Returns the rows that meet all the conditions of an option. */
    public static BitSet meeting(
            List<Condition> conditions,
            Option<?> option,
            AttributeTable table,
            Set<Source.Trait> traits,
            Reading reading) {
        BitSet kept = new BitSet();
        kept.set(0, table.rowCount());
        for (Condition condition : conditions) {
            if (asksForAbsence(condition) && table.columns().find(condition.column()) < 0) {
                reading.note(
                        "nothing has " + Wording.quoted(condition.column()) + ", so that condition removes nothing");
                continue;
            }
            RowFilter filter = new RowFilter(table, condition, option, reading);
            kept.and(
                    condition.operator().orders()
                            ? filter.inOrder(traits.contains(Source.Trait.SEMICOLONS))
                            : filter.byValues());
        }
        if (kept.isEmpty() && !conditions.isEmpty()) {
            throw reading.error("nothing meets all the ", option, " conditions at once; loosen or drop one");
        }
        return kept;
    }

    /** Returns whether only rows without a value in the condition's column can meet it. */
    public static boolean asksForAbsence(Condition condition) {
        return condition.operator() == Condition.Operator.NOT_EQUAL
                ? condition.values().contains(ANY)
                : condition.values().equals(List.of(""));
    }

    /** Filters a draft that has one edge for each row. */
    public static NetworkDraft apply(NetworkDraft draft, Set<Source.Trait> traits, Reading reading) {
        return keep(draft, rows(draft.table(), traits, reading), reading.landmarks());
    }

    /** Returns these edges alone. The others still name the crossings, and are drawn as a background. */
    public static NetworkDraft keep(NetworkDraft draft, BitSet kept, Landmarks landmarks) {
        Graph graph = draft.graph();
        for (int edge = kept.nextClearBit(0); edge < draft.edgeCount(); edge = kept.nextClearBit(edge + 1)) {
            if (draft.row(edge) < draft.table().rowCount()) {
                landmarks.removedRows.put(graph.vertexId(graph.from(edge)), draft.row(edge));
                landmarks.removedRows.put(graph.vertexId(graph.to(edge)), draft.row(edge));
                landmarks.addRemovedLine(draft.lines().copy(edge));
            }
        }
        return draft.subset(kept);
    }

    private BitSet byValues() {
        BitSet matching = new BitSet();
        Set<String> seen = new TreeSet<>();
        Set<String> unmatched = new TreeSet<>(condition.values());
        boolean wildcard =
                condition.values().contains(ANY) && !table.texts(column).contains(ANY);
        for (int row = 0; row < table.rowCount(); row++) {
            String text = Wording.composed(table.text(row, column).strip());
            if (seen.size() < REMEMBERED_VALUES) {
                seen.add(text);
            }
            for (String value : condition.values()) {
                if ((wildcard && value.equals(ANY)) ? !text.isEmpty() : holds(text, Wording.composed(value.strip()))) {
                    matching.set(row);
                    unmatched.remove(value);
                }
            }
        }
        Message complaint = Message.of(
                option,
                " finds no " + Wording.listed(unmatched) + " in column " + columnName + "; choose from "
                        + Wording.listed(seen));
        if (condition.operator() == Condition.Operator.NOT_EQUAL) {
            matching.flip(0, table.rowCount());
        } else if (matching.isEmpty()) {
            throw reading.error(complaint);
        }
        if (!unmatched.isEmpty()) {
            reading.note(complaint);
        }
        return matching;
    }

    /** Returns whether the cell equals the value, or is a list that has it. OpenStreetMap parts a list by semicolons. */
    private static boolean holds(String cell, String value) {
        List<String> items = new ArrayList<>(List.of(cell));
        Matcher list = LIST.matcher(cell);
        if (list.matches()) {
            LIST_ITEM
                    .matcher(list.group(1))
                    .results()
                    .forEach(item -> items.add(CharMatcher.anyOf("'\" ").trimFrom(item.group())));
        } else if (cell.contains(";")) {
            Splitter.on(';').trimResults().omitEmptyStrings().split(cell).forEach(items::add);
        }
        return items.stream()
                .anyMatch(
                        item -> item.equalsIgnoreCase(value) || isSameNumber(item, value) || isSameTruth(item, value));
    }

    private static boolean isSameTruth(String cell, String value) {
        int index = TRUTHS.indexOf(value.toLowerCase(Locale.ROOT));
        int other = index < 0 ? -1 : TRUTHS.indexOf(cell.toLowerCase(Locale.ROOT));
        return other >= 0 && other % 2 == index % 2;
    }

    private BitSet inOrder(boolean semicolons) {
        String written = condition.values().get(0).strip();
        Rational bound = written.matches(DATE) ? null : number(written);
        Decimals decimals = Decimals.of(table, column, semicolons, reading);
        BitSet passing = new BitSet();
        BitSet unordered = new BitSet();
        AttributeTable.Cursor cell = table.cursor();
        for (int row = 0; row < table.rowCount(); row++) {
            Integer order = cell.find(row, column) ? compare(cell, decimals, bound, written) : null;
            unordered.set(row, order == null);
            passing.set(row, order != null && passes(order));
        }
        if (!unordered.isEmpty()) {
            int row = unordered.nextSetBit(0);
            String complaint = "column " + columnName + " has no " + (bound == null ? "date" : "number") + " in "
                    + Wording.counted(unordered.cardinality(), "feature") + ", such as "
                    + Wording.quoted(table.text(row, column)) + " at " + table.place(row);
            if (unordered.cardinality() == table.rowCount()) {
                throw reading.error(complaint + "; compare text with = or !=");
            }
            reading.note(complaint + "; ", option, " leaves those out");
        }
        return passing;
    }

    private Rational number(String written) {
        try {
            return Rational.parse(written);
        } catch (NumberFormatException e) {
            throw reading.error(
                    option,
                    " compares " + columnName + " with " + Wording.quoted(written)
                            + "; give a number such as 2.5, or a date such as 2020-12-31");
        }
    }

    /** Without a number as the bound, dates are compared. The time of day does not count, and GDAL writes slashes. */
    private static @Nullable Integer compare(
            AttributeTable.Cursor cell, Decimals decimals, @Nullable Rational bound, String date) {
        if (bound == null) {
            String day = Ascii.truncate(cell.toString(), date.length(), "").replace('/', '-');
            return day.matches(DATE) ? day.compareTo(date) : null;
        }
        try {
            return decimals.parse(cell).compareTo(bound);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private boolean passes(int order) {
        return switch (condition.operator()) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
        };
    }

    /** A value in a condition has no comma, but a cell may have 2,5 for 2.5. Before three digits it could be either. */
    private static boolean isSameNumber(String cell, String value) {
        String plain = cell.indexOf(',') == cell.length() - 4 ? cell : cell.replace(',', '.');
        return isDecimal(value) && isDecimal(plain) && new BigDecimal(plain).compareTo(new BigDecimal(value)) == 0;
    }

    private static boolean isDecimal(String text) {
        return !text.isEmpty() && text.charAt(0) <= '9' && text.matches("-?[0-9]{1,40}(\\.[0-9]{0,40})?");
    }
}
