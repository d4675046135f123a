package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphcake.io.Network;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Outcome;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Re-plans from random files, with cuts, islands, locks, a cap, and agents who come and go. A refusal must be true: trying every
 * way to hand out the network's cells, which are its edges or their halves, must find no plan.
 */
class RandomReplansTest {
    private static final int SEEDS = Integer.getInteger("replans", 120);
    private static final int FIRST = Integer.getInteger("replans.first", 0);
    private static final List<String> NAMES = List.of("A", "B", "C", "D");
    private static final int NEWCOMER = 3;
    private static final int NOBODY = -1;

    @TempDir
    Path folder;

    @Test
    void aPlanIsFoundWheneverOneExists() throws IOException {
        List<String> faults = new ArrayList<>();
        int refusals = 0;
        for (int seed = FIRST; seed < FIRST + SEEDS; seed++) {
            Replan replan = new Replan(new Random(seed * 7919L));
            Run run = Run.cake(folder, "divide @in.csv -o @next.json " + replan.options);
            Run checked = run.status() == 0 ? Run.cake(folder, "verify @in.csv @next.json " + replan.options) : run;
            refusals += run.status() == 2 ? 1 : 0;
            if (run.status() == 2 ? replan.hasPlan(0) : checked.status() != 0) {
                faults.add("seed " + seed + ": " + replan + checked.err());
            }
        }
        assertThat(faults).isEmpty();
        assertThat(refusals).isBetween(SEEDS / 20, SEEDS / 2);
    }

    private final class Replan {
        final StringBuilder options = new StringBuilder("--islands join");
        final List<Integer> agents = new ArrayList<>(List.of(0, 1, 2));
        final Set<Integer> fixed = new HashSet<>();
        final StringBuilder rows = new StringBuilder("from,to,length\n");
        final Graph graph;
        final int cellsPerEdge;
        final int[] previous;
        final int[] locks;
        final int[] owners;
        final Valuation lengths;
        int cap = Integer.MAX_VALUE;

        Replan(Random random) throws IOException {
            cellsPerEdge = 1 + random.nextInt(2);
            Network network = network(random, cellsPerEdge == 1 ? 4 + random.nextInt(4) : 3 + random.nextInt(2));
            graph = network.instance().graph();
            previous =
                    random.ints((long) graph.edgeCount() * cellsPerEdge, 0, 3).toArray();
            if (random.nextBoolean()) {
                Arrays.sort(previous);
            }
            // Each agent holds something, or a table would not know her.
            previous[0] = 0;
            previous[previous.length / 2] = 1;
            previous[previous.length - 1] = 2;
            savePrevious(network, List.of("json", "csv", "geojson").get(random.nextInt(3)));
            locks = new int[previous.length];
            owners = new int[previous.length];
            Arrays.fill(locks, NOBODY);
            chooseAgents(random);
            chooseLocks(random);
            options.append(cellsPerEdge == 1 ? " --whole-edges" : "");
            lengths = network.instance().valuation(0);
            // Unless an option names an agent, a cap would also choose how many there are.
            if (cellsPerEdge == 1 && !agents.equals(List.of(0, 1, 2)) && random.nextBoolean()) {
                cap = 8 + random.nextInt(14);
                options.append(" --max-share ").append(cap);
            }
        }

        private Network network(Random random, int edges) throws IOException {
            boolean island = edges > 3 && random.nextInt(4) == 0;
            int vertices = 1;
            for (int edge = 0; edge < (island ? edges - 2 : edges); edge++) {
                int from = random.nextBoolean() ? vertices - 1 : random.nextInt(vertices);
                int to = random.nextInt(5) == 0 ? random.nextInt(vertices) : vertices++;
                rows.append("v%d,v%d,%d\n".formatted(from, to, 1 + random.nextInt(9)));
            }
            rows.append(island ? "x,y,1\n" : "");
            return NetworkReader.read(
                    Files.writeString(folder.resolve("in.csv"), rows),
                    ReadOptions.builder()
                            .defaultAgents(NAMES.subList(0, 3))
                            .islands(ReadOptions.Islands.JOIN)
                            .build());
        }

        private void savePrevious(Network network, String format) {
            List<Share.Builder> shares = List.of(Share.builder(), Share.builder(), Share.builder());
            for (int cell = 0; cell < previous.length; cell++) {
                int part = cell % cellsPerEdge;
                shares.get(previous[cell])
                        .add(cell / cellsPerEdge, Rational.of(part, cellsPerEdge), Rational.of(part + 1, cellsPerEdge));
            }
            Allocation plan =
                    Allocation.of(shares.stream().map(Share.Builder::build).toList());
            Outcome.of(network, plan, Verifier.verify(network.instance(), plan)).write(folder.resolve("old." + format));
            options.append(" --previous @old.").append(format);
        }

        private void chooseAgents(Random random) {
            for (int agent = 0; agent < 3; agent++) {
                int choice = random.nextInt(5);
                if (choice == 0 && agents.size() > 1) {
                    agents.remove((Integer) agent);
                    options.append(" --remove-agent ").append(NAMES.get(agent));
                } else if (choice <= 2) {
                    fixed.add(agent);
                    options.append(" --lock-agent ").append(NAMES.get(agent));
                }
            }
            if (random.nextBoolean()) {
                agents.add(NEWCOMER);
                options.append(" --add-agent ").append(NAMES.get(NEWCOMER));
            }
            Arrays.setAll(locks, cell -> fixed.contains(previous[cell]) ? previous[cell] : NOBODY);
        }

        private void chooseLocks(Random random) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                int first = edge * cellsPerEdge;
                int last = first + cellsPerEdge - 1;
                int choice = random.nextInt(10);
                int taker = agents.get(random.nextInt(agents.size()));
                if (choice == 0 && agents.contains(previous[first]) && agents.contains(previous[last])) {
                    System.arraycopy(previous, first, locks, first, cellsPerEdge);
                    options.append(" --lock ").append(graph.edgeId(edge));
                } else if (choice == 1 && locks[first] == NOBODY && locks[last] == NOBODY && !fixed.contains(taker)) {
                    Arrays.fill(locks, first, last + 1, taker);
                    options.append(" --lock %s=%s".formatted(graph.edgeId(edge), NAMES.get(taker)));
                }
            }
        }

        /** Tries every owner for this cell and those after it. */
        boolean hasPlan(int cell) {
            if (cell == owners.length) {
                return isPlan();
            }
            for (int agent : locks[cell] == NOBODY ? agents : List.of(locks[cell])) {
                owners[cell] = agent;
                if (hasPlan(cell + 1)) {
                    return true;
                }
            }
            return false;
        }

        /** A share is connected unless it is fixed, and a fixed one gains only where no other agent holds anything. */
        private boolean isPlan() {
            for (int agent : agents) {
                int[] own = cells(cell -> owners[cell] == agent);
                if (Arrays.stream(own)
                                .mapToDouble(cell ->
                                        lengths.value(cell / cellsPerEdge).doubleValue())
                                .sum()
                        > cap) {
                    return false;
                }
                if (!fixed.contains(agent)
                        && (own.length == 0
                                || reached(own[0], cell -> owners[cell] == agent)
                                                .size()
                                        < own.length)) {
                    return false;
                }
            }
            IntPredicate free = cell -> !fixed.contains(locks[cell]);
            return Arrays.stream(cells(free.and(cell -> fixed.contains(owners[cell]))))
                    .allMatch(gained -> mayGain(owners[gained], reached(gained, free)));
        }

        /** The region must lie beside the fixed share. A cap is no reason to drive another agent out of it. */
        private boolean mayGain(int agent, List<Integer> region) {
            boolean beside = reached(region.get(0), cell -> region.contains(cell) || locks[cell] == agent)
                            .size()
                    > region.size();
            boolean inhabited = region.stream().anyMatch(cell -> agents.contains(previous[cell]));
            return beside
                    && region.stream().allMatch(cell -> owners[cell] == agent)
                    && !(inhabited && cap < Integer.MAX_VALUE);
        }

        private int[] cells(IntPredicate wanted) {
            return IntStream.range(0, owners.length).filter(wanted).toArray();
        }

        private List<Integer> reached(int start, IntPredicate open) {
            List<Integer> reached = new ArrayList<>(List.of(start));
            for (int at = 0; at < reached.size(); at++) {
                List<Integer> ends = ends(reached.get(at));
                for (int cell : cells(open)) {
                    if (!reached.contains(cell) && ends(cell).stream().anyMatch(ends::contains)) {
                        reached.add(cell);
                    }
                }
            }
            return reached;
        }

        /** The middle of an edge has a negative number. */
        private List<Integer> ends(int cell) {
            int edge = cell / cellsPerEdge;
            return List.of(
                    cell % cellsPerEdge == 0 ? graph.from(edge) : -1 - edge,
                    cell % cellsPerEdge == cellsPerEdge - 1 ? graph.to(edge) : -1 - edge);
        }

        @Override
        public String toString() {
            return options + " on " + rows.toString().replace('\n', ' ') + "held as " + Arrays.toString(previous)
                    + "\n";
        }
    }
}
