package org.graphcake.io.internal.format.stretch;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphcake.model.Segment;

/** As much of one street in a share as can be walked without a fork or a gap. */
record StreetRun(List<Pass> passes) {
    private record Corner(String street, int vertex) {}

    static List<StreetRun> of(List<Stretch> stretches) {
        ListMultimap<Corner, Pass> leaving = ArrayListMultimap.create();
        for (Stretch stretch : stretches) {
            for (Pass pass : List.of(new Pass(stretch, true), new Pass(stretch, false))) {
                leaving.put(new Corner(pass.street(), pass.reversed().end()), pass);
            }
        }
        Set<Segment> used = new HashSet<>();
        List<StreetRun> runs = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (used.add(stretch.segment())) {
                StreetRun run = new StreetRun(new ArrayList<>(List.of(new Pass(stretch, false))));
                runs.add(run.extend(leaving, used).reversed().extend(leaving, used));
            }
        }
        return runs;
    }

    private StreetRun extend(ListMultimap<Corner, Pass> leaving, Set<Segment> used) {
        for (int at = passes.size() - 1; at < passes.size() && passes.get(at).end() >= 0; at++) {
            List<Pass> ways = leaving.get(new Corner(street(), passes.get(at).end()));
            ways.stream()
                    .filter(way -> ways.size() == 2 && used.add(way.stretch().segment()))
                    .forEach(passes::add);
        }
        return this;
    }

    StreetRun reversed() {
        return new StreetRun(new ArrayList<>(Lists.transform(Lists.reverse(passes), Pass::reversed)));
    }

    String street() {
        return passes.get(0).street();
    }

    double[] line() {
        return passes.stream()
                .flatMapToDouble(pass -> Arrays.stream(pass.line()))
                .toArray();
    }

    String title() {
        Stretch first = passes.get(0).stretch();
        return first.street().orElse(first.line().length > 0 ? "Unnamed street" : "Edge " + first.edgeId());
    }

    /** Returns, say, "from Elm St to the dead end". An end that has no name is left out. */
    String ends() {
        String from = passes.get(0).reversed().endName();
        String to = passes.get(passes.size() - 1).endName();
        return ((from.isEmpty() ? "" : "from " + from) + (to.isEmpty() ? "" : " to " + to)).strip();
    }
}
