package org.graphcake.io.internal.format.graph;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.ContentException;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.format.topology.EdgeList;
import org.graphcake.io.internal.format.topology.VertexIds;
import org.graphcake.model.Graph;

/** Reads the edge list that NetworkX writes by default: two nodes and a Python dictionary on each line. */
public final class NetworkxEdgeList {
    /** Compiled only for a file with a brace in it. A node may be a tuple, as those of a grid are. */
    private static final class Forms {
        private static final String NODE = "(\\([^()]*+\\)|[^\\s,;{]++)";
        static final Pattern SPACED = Pattern.compile(NODE + "[ ,;]++" + NODE + "[ ,;]++\\{(.*)}");
        static final Pattern DELIMITED = Pattern.compile("([^\\t,;{]++)[\\t,;] *+([^\\t,;{]++)[\\t,;] *+\\{(.*)}");
        static final Pattern NUMPY = Pattern.compile("(?:np|numpy)\\.\\w++\\((.*)\\)");
    }

    private final Graph.Builder graph = Graph.builder();
    private final AttributeTable table = new AttributeTable("line");

    private NetworkxEdgeList() {}

    /** Returns whether the first line of a text that is no comment ends in a dictionary. */
    public static boolean starts(String head) {
        String line = head.contains("{") ? TextFile.firstLine(head, "#") : "";
        return line.contains("{'") || line.endsWith("{}");
    }

    public static Source read(TextFile text, Reading reading) {
        NetworkxEdgeList list = new NetworkxEdgeList();
        text.forEachLine((line, number) -> {
            if (!line.isEmpty() && !line.startsWith("#")) {
                list.add(line, number);
            }
        });
        return new EdgeList(VertexIds.mend(list.graph.build(), reading))
                .finish(list.table, EnumSet.of(Source.Trait.WEIGHTS_DEFAULT_TO_ONE), reading);
    }

    private void add(String line, long number) {
        Matcher parts = Forms.SPACED.matcher(line);
        if (!parts.matches() && !parts.usePattern(Forms.DELIMITED).matches()) {
            throw new ContentException(Wording.quoted(line) + " is not two nodes and a dictionary;"
                    + " if the nodes' names hold spaces, write the file with a tab as its delimiter");
        }
        graph.edge(
                graph.vertex(parts.group(1).strip()),
                graph.vertex(parts.group(2).strip()));
        table.beginRow(number);
        for (String entry : split(parts.group(3), ',')) {
            List<String> sides = split(entry, ':');
            if (sides.size() < 2) {
                throw new IllegalArgumentException(
                        Wording.quoted(entry) + " is no entry of a dictionary; write it as 'weight': 3");
            }
            addCell(table.columns().add(unquoted(sides.get(0))), String.join(":", sides.subList(1, sides.size())));
        }
    }

    private void addCell(int column, String written) {
        Matcher wrapped = Forms.NUMPY.matcher(written);
        String value = wrapped.matches() ? wrapped.group(1) : written;
        if (value.equals("True") || value.equals("False")) {
            table.addBoolean(column, value.equals("True"));
        } else if (!value.equals(unquoted(value))) {
            table.addText(column, unquoted(value));
        } else if (!value.equals("None") && !value.equals("nan")) {
            table.addNumber(column, value);
        }
    }

    /** Splits at the separators that stand outside quotes and brackets. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : separator;
            if (quote != 0) {
                at += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (c == separator && depth == 0) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            } else {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        if (quote != 0 || depth != 0) {
            throw new IllegalArgumentException("a quote or a bracket is never closed; close it");
        }
        parts.remove("");
        return parts;
    }

    private static String unquoted(String text) {
        boolean quoted = text.length() > 1
                && (text.startsWith("'") || text.startsWith("\""))
                && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1).replaceAll("\\\\([\\\\'\"])", "$1") : text;
    }
}
