package org.graphcake.io.internal.format.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.csv.CsvRow;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;

/** Mends or refuses the vertex ids that a spreadsheet or a data frame changed. */
final class VertexIds {
    private static final List<String> NO_VALUE = List.of("NA", "N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "-");

    private static final List<String> TOTALS = List.of("total", "totals", "grandtotal", "sum", "summe", "gesamt");

    private VertexIds() {}

    /** Returns whether an id starts as a number does and is no whole one, so that {@link #mend} has work to do. */
    static boolean isSuspect(CharSequence id) {
        char first = id.charAt(0);
        if (first == '#') {
            CsvRow.refuseUncalculated(id.toString());
        }
        if (first == '#' && CsvRow.isSpreadsheetError(id)) {
            throw new IllegalArgumentException("the vertex " + Wording.quoted(id)
                    + " is a spreadsheet's error; correct its formula, or delete the row");
        }
        for (int at = 1; first <= '9' && at < id.length(); at++) {
            if (id.charAt(at) < '0') {
                return true;
            }
        }
        return false;
    }

    /** Refuses a last row that only sums the others, which numeric ids can make look like an edge. */
    static void refuseTotal(Graph graph, AttributeTable table, Reading reading) {
        int last = graph.edgeCount() - 1;
        if (last < 1 || graph.degree(graph.from(last)) > 1) {
            return;
        }
        List<String> cells = new ArrayList<>(
                List.of(graph.edgeId(last), graph.vertexId(graph.from(last)), graph.vertexId(graph.to(last))));
        for (AttributeTable.Cursor cell = table.cursor().open(last); cell.next(); ) {
            cells.add(cell.toString());
        }
        if (!Collections.disjoint(Columns.keys(cells), TOTALS)) {
            throw reading.file()
                    .error(
                            table.place(last),
                            "this row looks like the total of the others, and no edge; delete it, or move it up if it is one");
        }
    }

    /** Notes a word for "no value" that joins several edges, as if it were one place. */
    static void noteMissing(Graph graph, Reading reading) {
        for (String word : NO_VALUE) {
            OptionalInt vertex = graph.findVertex(word);
            if (vertex.isPresent() && graph.degree(vertex.getAsInt()) > 1) {
                reading.note(Wording.quoted(word) + " was taken for a vertex, at which "
                        + Wording.counted(graph.degree(vertex.getAsInt()), "edge")
                        + " meet; if it means that their ends are unknown, fill those in");
            }
        }
    }

    /** Makes one vertex of 2, 2.0 and 2e+00, unless ids such as 2.1 show that decimals tell vertices apart. */
    static Graph mend(Graph graph, Reading reading) {
        Pattern decimal = Pattern.compile("-?(0|[1-9][0-9]{0,30})([.,][0-9]{1,30})?([eE]\\+[0-9]{1,2})?");
        Pattern rounded = Pattern.compile("[1-9][.,][0-9]+E\\+[1-9][0-9]");
        Map<String, String> firstByNumber = new HashMap<>();
        Map<String, String> plain = new LinkedHashMap<>();
        boolean fractions = false;
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            String id = graph.vertexId(vertex);
            if (rounded.matcher(id).matches()) {
                throw reading.error(
                        "the vertex " + Wording.quoted(id) + " is a long id that a spreadsheet has rounded, so"
                                + " that different vertices look alike; format the columns as text, and export the data again");
            }
            if (isSuspect(id) && decimal.matcher(id).matches()) {
                BigDecimal number = new BigDecimal(id.replace(',', '.'));
                String whole = number.stripTrailingZeros().toPlainString();
                // 1,000 and 1.000 may be a thousand.
                fractions |= whole.contains(".") || (number.scale() == 3 && !id.contains("+"));
                String other = graph.findVertex(whole).isPresent() ? whole : firstByNumber.putIfAbsent(whole, id);
                if (other != null && !whole.contains(".")) {
                    plain.put(id, other);
                }
            }
        }
        if (plain.isEmpty()) {
            return graph;
        }
        Map.Entry<String, String> example = plain.entrySet().iterator().next();
        String pair = "ids such as " + Wording.quoted(example.getValue()) + " and " + Wording.quoted(example.getKey());
        if (fractions) {
            reading.note(
                    pair + " were kept apart, since other ids have decimals; if they are one vertex, write them alike");
            return graph;
        }
        reading.note(
                pair + " were taken for one vertex, since spreadsheets and data frames write whole numbers both ways");
        Graph.Builder mended = Graph.builder();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            String from = graph.vertexId(graph.from(edge));
            String to = graph.vertexId(graph.to(edge));
            mended.edge(graph.edgeId(edge), plain.getOrDefault(from, from), plain.getOrDefault(to, to));
        }
        return mended.build();
    }
}
