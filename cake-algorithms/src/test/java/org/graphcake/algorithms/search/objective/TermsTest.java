package org.graphcake.algorithms.search.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.Towns;
import org.graphcake.algorithms.search.coarsening.Coarsening;
import org.graphcake.algorithms.search.hypergraph.AtomFacts;
import org.graphcake.algorithms.search.hypergraph.Attribute;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.model.Allocation;
import org.graphcake.model.Geography;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.query.Arithmetic;
import org.graphcake.query.Oracle;
import org.junit.jupiter.api.Test;

/** Each term's change along a walk of random moves, against its value worked out from the owners alone. */
class TermsTest {
    private static final int AGENTS = 4;
    private static final double PENALTY = 100;
    private static final Plan WEIGHTED = Plan.NONE.withWeights(1, 2, 1, 3);
    private static final Instance TOWN =
            Towns.grid(13, 13, 0.5, 1).instance(AGENTS).with(WEIGHTED);
    private static final Instance TASTES = Towns.withRegionalTastes(TOWN, 1).with(WEIGHTED);

    private static AtomFacts facts(Instance instance) {
        return AtomFacts.of(Problem.of(instance), Oracle.of(instance, Arithmetic.doubles()), List.of());
    }

    /** Walks on the atoms and on the coarsest level. A move need not keep shares connected for a term to follow it. */
    private static void walk(Level atoms, Function<Partition, Term> start, ToDoubleBiFunction<Level, int[]> value) {
        SeededRandom random = new SeededRandom(1);
        for (Level level : List.of(atoms, Coarsening.of(atoms, List.of(), random, 1))) {
            Partition partition = new Partition(
                    level,
                    IntStream.range(0, level.nodeCount)
                            .map(node -> random.below(AGENTS))
                            .toArray());
            Term term = start.apply(partition);
            term.beginStage(PENALTY, 0);
            double moved = 0;
            for (int step = 0; step < 200; step++) {
                Move move = randomMove(partition, random);
                double before = value.applyAsDouble(atoms, level.atomOwners(partition.owner));
                double change = term.change(move);
                term.take(move);
                IntStream.range(0, move.size()).forEach(at -> partition.move(move.node(at), move.taker()));
                double after = value.applyAsDouble(atoms, level.atomOwners(partition.owner));
                assertThat(change).isCloseTo(after - before, within(1e-5 * (1 + after)));
                moved += Math.abs(change);
            }
            assertThat(moved).isGreaterThan(1);
        }
    }

    private static void walk(AtomFacts facts, TermFactory factory, ToDoubleBiFunction<Level, int[]> value) {
        walk(facts.level, partition -> factory.on(partition.level, partition.owner), value);
    }

    private static Move randomMove(Partition partition, SeededRandom random) {
        int first = random.below(partition.level.nodeCount);
        int giver = partition.owner[first];
        Move move = new Move();
        move.start(first, giver, (giver + 1 + random.below(AGENTS - 1)) % AGENTS);
        IntList more = new IntList();
        IntStream.range(first + 1, Math.min(partition.level.nodeCount, first + random.below(8)))
                .filter(node -> partition.owner[node] == giver)
                .forEach(more::add);
        move.addAll(more);
        return move;
    }

    private static double squaredExcess(double excess) {
        return Math.pow(Math.max(0, excess), 2);
    }

    @Test
    void border() {
        walk(facts(TOWN).level, BorderTerm::new, (level, owner) -> new Partition(level, owner).border());
    }

    @Test
    void imbalanceUnderATolerance() {
        AtomFacts facts = facts(TOWN.with(WEIGHTED.withTolerance(Rational.of(1, 10))));
        double reach = Targets.USED_TOLERANCE * 0.1 / 2.1;
        walk(
                facts,
                ImbalanceTerm.ofValue(facts.problem),
                (level, owner) -> imbalance(level, level.shareValues(owner), reach));
    }

    @Test
    void aFurtherMeasure() {
        AtomFacts facts = facts(TOWN);
        float[] table = facts.atoms.partsOfTotal(TASTES.valuation(0), facts.level.nodeCount);
        walk(
                facts,
                ImbalanceTerm.ofMeasure(
                        Attribute.summed(facts.atoms.partsOfTotal(TASTES.valuation(0), facts.level.nodeCount), 1)),
                (level, owner) -> imbalance(level, level.shareSums(owner, table, 1), 0));
    }

    private static double imbalance(Level level, double[] held, double reach) {
        double[] scale = level.agents.scale;
        return IntStream.range(0, AGENTS)
                .mapToDouble(agent -> PENALTY
                        * AGENTS
                        / scale[agent]
                        * squaredExcess(Math.abs(held[agent] * scale[agent] - 1) - reach))
                .sum();
    }

    @Test
    void theCapByEachAgentsOwnValuation() {
        AtomFacts facts =
                facts(TASTES.with(WEIGHTED.withCap(TASTES.valuation(0).total().divide(Rational.of(5)))));
        walk(
                facts,
                ImbalanceTerm.ofCap(facts.problem),
                (level, owner) -> IntStream.range(0, AGENTS)
                        .mapToDouble(agent -> PENALTY
                                * ImbalanceTerm.CAP_WEIGHT
                                * squaredExcess(level.shareValues(owner)[agent * AGENTS + agent]
                                                / facts.problem
                                                        .cap(agent)
                                                        .orElseThrow()
                                                        .doubleValue()
                                        - Targets.USED_CAP))
                        .sum());
    }

    @Test
    void envyOfGoodsAndOfChores() {
        for (Plan plan : List.of(WEIGHTED, WEIGHTED.withChores())) {
            walk(facts(TASTES.with(plan)), EnvyTerm::new, TermsTest::envy);
        }
    }

    /** The town is so small that every level has the widest margin. */
    private static double envy(Level level, int[] owner) {
        double[] held = level.shareValues(owner);
        double[] scale = level.agents.scale;
        double sum = 0;
        for (int agent = 0; agent < AGENTS; agent++) {
            for (int other = 0; other < AGENTS; other++) {
                double lead = held[other * AGENTS + agent] * scale[other] - held[agent * AGENTS + agent] * scale[agent];
                sum += other == agent ? 0 : squaredExcess(level.agents.sign() * lead + EnvyTerm.WIDEST_MARGIN);
            }
        }
        return PENALTY * sum / AGENTS;
    }

    @Test
    void shapeStreetsAndChange() {
        Share half =
                Share.ofEdges(IntStream.range(0, TOWN.graph().edgeCount() / 2).toArray());
        AtomFacts facts = facts(TOWN.with(WEIGHTED.withPrevious(Allocation.of(half))));
        Geography map = TOWN.geography().orElseThrow();
        for (TermFactory factory : List.of(
                ShapeTerm.of(TOWN.graph(), map, facts.atoms, facts.level, 1).orElseThrow(),
                StreetTerm.of(TOWN.graph(), map, facts.atoms, facts.level).orElseThrow(),
                MigrationTerm.of(facts.atoms, facts.level))) {
            walk(facts, factory, (level, owner) -> factory.on(level, owner).total());
        }
    }
}
