package org.graphcake.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphcake.verify.Samples.CELLS;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.model.Allocation;
import org.graphcake.model.Density;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.verify.Violation.Kind;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;
import org.graphcake.verify.generate.Values;

/** Holds the verifier to a plain twin that cuts every edge into equal cells and follows the definitions. */
class VerifierPropertyTest {
    private static final List<Guarantee> ANY_PIECES = List.of(Guarantee.pieces(1000));
    private static final Generator GENERATOR =
            Generator.of(Shape.MULTIGRAPH).valuations(3).values(Values.SLOPED);

    @Property(seed = "1", tries = 400)
    void piecesAndBorderFollowTheirDefinitions(@ForAll long seed) {
        Instance instance = GENERATOR.generate(seed);
        int[][] owners = Samples.randomOwners(instance, new Random(seed));
        Report report = Verifier.verify(instance, Samples.allocation(instance.agentCount(), owners), ANY_PIECES);
        assertThat(report.violations()).isEmpty();
        Set<String> points = new HashSet<>();
        int touches = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            MutableGraph<String> held = cellsOf(instance.graph(), owners, agent);
            points.addAll(held.nodes());
            touches += held.nodes().size();
            long pieces = held.nodes().stream()
                    .map(point -> Graphs.reachableNodes(held, point))
                    .distinct()
                    .count();
            assertThat(report.pieces(agent)).isEqualTo(pieces);
        }
        assertThat(report.border()).isEqualTo(touches - points.size());
    }

    @Property(seed = "2", tries = 400)
    void valuesAndEnvyFollowTheirDefinitions(@ForAll long seed, @ForAll Set<PlanOption> options) {
        Instance instance = GENERATOR.options(options).generate(seed);
        Plan plan = instance.plan();
        int[][] owners = Samples.randomOwners(instance, new Random(seed));
        Report report = Verifier.verify(instance, Samples.allocation(instance.agentCount(), owners));
        Figure ratio = Figure.of(Rational.ONE);
        Rational additive = Rational.ZERO;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Rational own = valueOf(instance, owners, agent, agent).divide(plan.weight(agent));
            for (int holder = 0; holder < instance.agentCount(); holder++) {
                Rational value = valueOf(instance, owners, agent, holder);
                assertThat(report.value(agent, holder)).isEqualTo(value);
                Rational high = plan.chores() ? own : value.divide(plan.weight(holder));
                Rational low = plan.chores() ? value.divide(plan.weight(holder)) : own;
                additive = additive.max(high.subtract(low));
                if (high.signum() > 0 && Figure.quotient(high, low).compareTo(ratio) > 0) {
                    ratio = Figure.quotient(high, low);
                }
            }
        }
        assertThat(report.ratio()).isEqualTo(ratio);
        assertThat(report.additive()).isEqualTo(additive);
    }

    @Property(seed = "3", tries = 1000)
    void theMeasuresObeyPropositionOne(@ForAll long seed) {
        Instance instance = GENERATOR.generate(seed);
        Allocation allocation =
                Samples.allocation(instance.agentCount(), Samples.randomOwners(instance, new Random(seed)));
        Report measured = Verifier.verify(instance, allocation, ANY_PIECES);
        List<Guarantee> exact = new ArrayList<>(ANY_PIECES);
        measured.ratio().exact().map(Guarantee::ratio).ifPresent(exact::add);
        measured.proportionality().exact().map(Guarantee::proportionality).ifPresent(exact::add);
        List<Implication> implications =
                Verifier.verify(instance, allocation, exact).implications();
        assertThat(implications).hasSize(measured.ratio().isInfinite() ? 0 : 3);
        for (Implication implication : implications) {
            Guarantee conclusion = implication.conclusion();
            assertThat(measured.measure(conclusion.measure())).isLessThanOrEqualTo(Figure.of(conclusion.bound()));
        }
    }

    @Property(seed = "4", tries = 500)
    void anyLostOrDoubledStretchIsFound(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = GENERATOR.generate(seed);
        int[][] owners = Samples.randomOwners(instance, random);
        int edge = random.nextInt(owners.length);
        int cell = random.nextInt(CELLS);
        Segment stretch = new Segment(edge, Rational.of(cell, CELLS), Rational.of(cell + 1, CELLS));

        List<Share> shares = new ArrayList<>();
        Samples.allocation(instance.agentCount(), owners).entries().forEach(entry -> shares.add(entry.share()));
        int taker = random.nextInt(shares.size());
        shares.set(taker, Share.builder().addAll(shares.get(taker)).add(stretch).build());
        assertOnly(Kind.OVERLAP, stretch, Verifier.verify(instance, Allocation.of(shares), ANY_PIECES));

        owners[edge][cell] = -1;
        assertOnly(Kind.GAP, stretch, Verifier.verify(instance, Samples.allocation(shares.size(), owners), ANY_PIECES));
    }

    private static void assertOnly(Kind kind, Segment place, Report report) {
        assertThat(report.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.kind()).isEqualTo(kind);
            assertThat(violation.place()).contains(place);
        });
    }

    private static MutableGraph<String> cellsOf(Graph graph, int[][] owners, int agent) {
        MutableGraph<String> held = GraphBuilder.undirected().build();
        for (int edge = 0; edge < owners.length; edge++) {
            for (int cell = 0; cell < CELLS; cell++) {
                if (owners[edge][cell] == agent) {
                    held.putEdge(
                            cell == 0 ? "v" + graph.from(edge) : edge + ":" + cell,
                            cell == CELLS - 1 ? "v" + graph.to(edge) : edge + ":" + (cell + 1));
                }
            }
        }
        return held;
    }

    /** Generated breaks fall between cells, so each cell is one trapezium. */
    private static Rational valueOf(Instance instance, int[][] owners, int agent, int holder) {
        Rational sum = Rational.ZERO;
        for (int edge = 0; edge < owners.length; edge++) {
            int cell = 0;
            for (Density.Piece piece : instance.valuation(agent).density(edge).pieces()) {
                Rational cells = piece.to().subtract(piece.from()).multiply(Rational.of(CELLS));
                Rational rise = piece.end().subtract(piece.start()).divide(cells);
                for (Rational left = piece.start();
                        !Rational.of(cell, CELLS).equals(piece.to());
                        left = left.add(rise)) {
                    if (owners[edge][cell++] == holder) {
                        sum = sum.add(left.add(left).add(rise).divide(Rational.of(2 * CELLS)));
                    }
                }
            }
        }
        return sum.divide(instance.valuation(agent).total());
    }
}
