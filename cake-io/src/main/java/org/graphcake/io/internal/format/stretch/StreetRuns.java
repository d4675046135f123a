package org.graphcake.io.internal.format.stretch;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.model.Point;
import org.graphcake.model.Segment;

/** Joins a share's stretches into runs, each as much of one street as can be walked without a fork or a gap. */
final class StreetRuns {
    /** A stretch in one direction. */
    record Pass(Stretch stretch, boolean forward) {
        Pass reversed() {
            return new Pass(stretch, !forward);
        }

        /** Returns the vertex that it reaches, or -1 for a cut. */
        int end() {
            Segment part = stretch.segment();
            return stretch.source()
                    .graph()
                    .vertexAt(new Point(part.edge(), forward ? part.to() : part.from()))
                    .orElse(-1);
        }

        String street() {
            return stretch.street().orElse("");
        }

        double[] line() {
            return forward ? stretch.line() : Lines.reversed(stretch.line());
        }
    }

    private record Corner(String street, int vertex) {}

    private final ListMultimap<Corner, Pass> leaving = ArrayListMultimap.create();
    private final Set<Segment> used = new HashSet<>();

    private StreetRuns() {}

    static List<List<Pass>> of(List<Stretch> stretches) {
        StreetRuns all = new StreetRuns();
        for (Stretch stretch : stretches) {
            for (Pass pass : List.of(new Pass(stretch, true), new Pass(stretch, false))) {
                all.leaving.put(new Corner(pass.street(), pass.reversed().end()), pass);
            }
        }
        List<List<Pass>> runs = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (all.used.add(stretch.segment())) {
                List<Pass> ahead = all.onFrom(new Pass(stretch, true));
                List<Pass> run = reversed(all.onFrom(new Pass(stretch, false)));
                run.addAll(ahead.subList(1, ahead.size()));
                runs.add(run);
            }
        }
        return runs;
    }

    private List<Pass> onFrom(Pass first) {
        List<Pass> run = new ArrayList<>(List.of(first));
        for (int at = 0; at < run.size() && run.get(at).end() >= 0; at++) {
            List<Pass> ways = leaving.get(new Corner(first.street(), run.get(at).end()));
            for (Pass way : ways.size() == 2 ? ways : List.<Pass>of()) {
                if (used.add(way.stretch().segment())) {
                    run.add(way);
                }
            }
        }
        return run;
    }

    static List<Pass> reversed(List<Pass> run) {
        return new ArrayList<>(Lists.transform(Lists.reverse(run), Pass::reversed));
    }
}
