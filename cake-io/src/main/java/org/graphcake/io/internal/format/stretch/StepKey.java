package org.graphcake.io.internal.format.stretch;

import com.google.common.base.Splitter;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.model.Graph;
import org.graphcake.model.Route.Step;

/**
 * The text from which a step of a route is read back: {@code step 7 serves 12 forward} or {@code step 8 travels 12 back}.
 * Like a {@link PieceKey} it survives a spreadsheet, and its number lets the rows be sorted. Commas part several.
 *
 * @param number the step's place in its route, from 1
 */
public record StepKey(int number, String edge, boolean forward, boolean serves) {
    /** The column of these keys. */
    public static final String COLUMN = "route_steps";
    /** The piece of a row or feature that holds steps, and gives nobody an edge. */
    public static final String PIECE = "route";

    private static final Pattern FORM =
            Pattern.compile("step ([0-9]{1,9}) (serves|travels) ((?:[^ %]|%[0-9A-F]{2})++) (forward|back)");

    /** Returns the key of the step at this place in a route, from 0. */
    public static String of(Graph graph, int at, Step step) {
        return "step " + (at + 1) + (step.serves() ? " serves " : " travels ")
                + PieceKey.ESCAPER.escape(graph.edgeId(step.edge())) + (step.forward() ? " forward" : " back");
    }

    /** Reads the keys in a cell, and passes over anything else: a route that lacks a step does not verify. */
    public static List<StepKey> parse(String cell) {
        List<StepKey> keys = new ArrayList<>();
        for (String text : Splitter.on(',').trimResults().split(cell)) {
            Matcher parts = FORM.matcher(text);
            if (parts.matches()) {
                keys.add(new StepKey(
                        Integer.parseInt(parts.group(1)),
                        URLDecoder.decode(parts.group(3), StandardCharsets.UTF_8),
                        parts.group(4).equals("forward"),
                        parts.group(2).equals("serves")));
            }
        }
        return keys;
    }
}
