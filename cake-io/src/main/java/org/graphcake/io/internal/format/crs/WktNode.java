package org.graphcake.io.internal.format.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.InputOptions;
import org.graphcake.io.internal.format.text.ContentException;

/** One {@code KEYWORD[values, children]} of a coordinate system's well-known text. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|(\\w++)\\s*+\\[|(])|([^\\s,\\[\\]\"]++)");

    static WktNode parse(String text) {
        Deque<WktNode> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            WktNode parent = open.peek();
            if (token.group(2) != null) {
                open.push(new WktNode(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
                if (parent != null) {
                    parent.children.add(open.element());
                }
            } else if (parent == null) {
                break;
            } else if (token.group(3) == null) {
                parent.values.add(token.group(1) != null ? token.group(1) : token.group(4));
            } else {
                open.pop();
                if (open.isEmpty()) {
                    return parent;
                }
            }
        }
        throw damaged();
    }

    static IllegalArgumentException damaged() {
        return new ContentException(
                "the description of the coordinate system is damaged; give ", InputOptions.CRS, " with its EPSG code");
    }

    String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    double number(int index) {
        try {
            return Double.parseDouble(value(index));
        } catch (NumberFormatException e) {
            throw damaged();
        }
    }

    /** Returns the node's own unit in terms of the base unit, or the fallback if it has none. */
    double unit(double base, double fallback) {
        Optional<WktNode> unit = child("ANGLEUNIT", "LENGTHUNIT", "SCALEUNIT", "UNIT");
        return unit.isPresent() ? unit.get().number(1) / base : fallback;
    }

    String nameOf(String... keywords) {
        return first(keywords).map(node -> node.value(0)).orElse("");
    }

    Optional<WktNode> child(String... keywords) {
        return children.stream()
                .filter(child -> List.of(keywords).contains(child.keyword))
                .findFirst();
    }

    /** Returns the nodes with one of these keywords, this one included, the least nested first. */
    List<WktNode> all(String... keywords) {
        List<WktNode> nodes = new ArrayList<>(List.of(this));
        for (int at = 0; at < nodes.size(); at++) {
            nodes.addAll(nodes.get(at).children);
        }
        return nodes.stream()
                .filter(node -> List.of(keywords).contains(node.keyword))
                .toList();
    }

    Optional<WktNode> first(String... keywords) {
        return all(keywords).stream().findFirst();
    }
}
