package org.graphcake.io.internal.format.table;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Graph;

/**
 * A list of blocks, each a street between two cross streets. A cross street's name is no vertex, since it crosses many
 * streets: a junction is a pair of names.
 */
final class StreetList {
    /** Each long form, and its usual short one. */
    private static final Map<String, String> SHORT_FORMS = Splitter.on(' ')
            .withKeyValueSeparator('=')
            .split(
                    "street=st avenue=ave av=ave road=rd drive=dr lane=ln boulevard=blvd court=ct place=pl terrace=ter circle=cir"
                            + " highway=hwy parkway=pkwy crescent=cres close=cl way=way north=n south=s east=e west=w");

    private static final Pattern STREET_WORD = Pattern.compile(
            ".+ (st|ave|rd|dr|ln|blvd|ct|pl|ter|cir|hwy|pkwy|cres|cl|way)( [nsew]{1,2})?|.+(stra(ss|\u00df)e|str|weg|gasse|straat|laan)|(rue|calle|via|rua|ave|avenida) .+");

    /** What stands for an end at which no street crosses. */
    private static final Pattern OPEN_END = Pattern.compile(
            "([nsew] )?(dead ?)?end( of .*| [nsew])?|cul ?de ?sac|cds|eop|terminus|n a|none|(.* )?(city|town|county|village) (limits?|line|boundary)|");

    private static final Splitter WORDS = Splitter.onPattern("[^\\p{L}\\p{N}]+").omitEmptyStrings();
    private static final Splitter SEVERAL = Splitter.onPattern("\\s*/\\s*");

    private final Graph rows;
    private final List<String> streets;
    private final Map<String, String> plainNames = new HashMap<>();

    /** For a pair of plain names, the pair that is the same junction, or itself. */
    private final Map<String, String> sameJunction = new HashMap<>();

    private final Map<String, String> junctionIds = new HashMap<>();

    private StreetList(Graph rows, AttributeTable table, int column) {
        this.rows = rows;
        this.streets = List.copyOf(table.texts(column));
    }

    /** Returns the graph of junctions if the ends of the given graph's edges are cross streets, and else that graph. */
    static Graph joined(Graph rows, AttributeTable table, int column, boolean headerSaysSo, Reading reading) {
        StreetList list = new StreetList(rows, table, column);
        if (!headerSaysSo && !list.endsAreStreets(Wording.key(table.columns().name(column)))) {
            return rows;
        }
        String name = Wording.quoted(table.columns().name(column));
        reading.note("the ends were taken for the streets that cross the one in column " + name
                + ", so a junction is a pair of streets; if they are the ids of vertices, rename that column");
        return list.junctions(table, reading);
    }

    /** Lines between stations may have streets' names, and their stations too; but then none ends at another's name. */
    private boolean endsAreStreets(String columnKey) {
        Set<String> names = new HashSet<>();
        Set<String> ends = new HashSet<>();
        Set<String> crossings = new HashSet<>();
        int ownEnds = 0;
        int mutual = 0;
        for (int edge = 0; edge < streets.size(); edge++) {
            String street = plain(streets.get(edge));
            names.add(street);
            for (int vertex : new int[] {rows.from(edge), rows.to(edge)}) {
                String end = plain(rows.vertexId(vertex));
                ends.add(end);
                ownEnds += end.equals(street) ? 1 : 0;
                mutual += !end.equals(street) && !street.matches("[0-9]*") && crossings.contains(end + "&" + street)
                        ? 1
                        : 0;
                crossings.add(street + "&" + end);
            }
        }
        ends.removeIf(end -> OPEN_END.matcher(end).matches());
        long listed = ends.stream().filter(names::contains).count();
        long worded =
                ends.stream().filter(end -> STREET_WORD.matcher(end).matches()).count();
        boolean streetColumn = columnKey.matches(".*(street|road).*|stra.*|on");
        if (ownEnds * 4 > streets.size()) {
            return false;
        }
        return streetColumn
                ? mutual > 0 || 2 * worded > ends.size()
                : mutual > 0 && 2 * Math.max(listed, worded) > ends.size();
    }

    private String plain(String name) {
        return plainNames.computeIfAbsent(name, written -> {
            List<String> words = WORDS.splitToList(Wording.composed(written).toLowerCase(Locale.ROOT));
            return String.join(" ", Lists.transform(words, word -> SHORT_FORMS.getOrDefault(word, word)));
        });
    }

    private Graph junctions(AttributeTable table, Reading reading) {
        for (int edge = 0; edge < streets.size(); edge++) {
            if (streets.get(edge).isEmpty()) {
                throw reading.errorAt(
                        table.place(edge), "the row names its cross streets but not its own; fill that in");
            }
            unite(streets.get(edge), rows.vertexId(rows.from(edge)));
            unite(streets.get(edge), rows.vertexId(rows.to(edge)));
        }
        Graph.Builder graph = Graph.builder();
        for (int edge = 0; edge < streets.size(); edge++) {
            graph.edge(
                    rows.edgeId(edge), junction(edge, rows.from(edge), "start"), junction(edge, rows.to(edge), "end"));
            for (int vertex : new int[] {rows.from(edge), rows.to(edge)}) {
                if (!isOpen(rows.vertexId(vertex))) {
                    reading.landmarks().addCrossStreet(junction(edge, vertex, ""), rows.vertexId(vertex));
                }
            }
        }
        return graph.build();
    }

    private boolean isOpen(String cross) {
        return OPEN_END.matcher(plain(cross)).matches();
    }

    /** Where a row ends at "Oak St / Elm St", all three streets meet. */
    private void unite(String street, String cross) {
        List<String> names = new ArrayList<>(SEVERAL.splitToList(cross));
        names.add(street);
        String first = pair(street, cross);
        for (int one = 0; names.size() > 2 && names.size() < 8 && !isOpen(cross) && one < names.size(); one++) {
            for (int other = 0; other < one; other++) {
                String root = find(pair(names.get(one), names.get(other)));
                sameJunction.put(root, find(first));
            }
        }
    }

    private String pair(String street, String cross) {
        String one = plain(street);
        String other = plain(cross);
        return one.compareTo(other) < 0 ? one + "&" + other : other + "&" + one;
    }

    private String find(String pair) {
        String root = pair;
        while (!sameJunction.getOrDefault(root, root).equals(root)) {
            root = sameJunction.getOrDefault(root, root);
        }
        return root;
    }

    /** No two open ends are one place. A junction is called as the first row that reaches it has it. */
    private String junction(int edge, int vertex, String side) {
        String cross = rows.vertexId(vertex);
        if (isOpen(cross)) {
            return streets.get(edge) + " (" + side + " of " + rows.edgeId(edge) + ")";
        }
        return junctionIds.computeIfAbsent(
                find(pair(streets.get(edge), cross)), key -> streets.get(edge) + " & " + cross);
    }
}
