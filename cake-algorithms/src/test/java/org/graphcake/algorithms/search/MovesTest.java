package org.graphcake.algorithms.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphcake.algorithms.Problem;
import org.graphcake.algorithms.search.annealing.Annealer;
import org.graphcake.algorithms.search.coarsening.Coarsening;
import org.graphcake.algorithms.search.constraints.Constraints;
import org.graphcake.algorithms.search.hypergraph.Atoms;
import org.graphcake.algorithms.search.hypergraph.Level;
import org.graphcake.algorithms.search.hypergraph.Partition;
import org.graphcake.algorithms.search.hypergraph.SeededRandom;
import org.graphcake.algorithms.search.initial.RegionGrowing;
import org.graphcake.algorithms.search.objective.Objective;
import org.graphcake.algorithms.search.objective.Term;
import org.graphcake.model.Instance;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;
import org.graphcake.verify.generate.Generator;
import org.graphcake.verify.generate.Shape;

/** Moves on every level, against what the verifier finds in the resulting shares. */
class MovesTest {
    @Property(tries = 150, seed = "1")
    void hotMovesKeepSharesConnectedAndTheBorderCounted(@ForAll long seed, @ForAll Shape shape) {
        Instance instance =
                Generator.of(shape).edges(5, 400).agents(2, 6).valuations(2).generate(seed);
        Atoms atoms = Levels.atoms(instance);
        Level finest = atoms.level();
        SeededRandom random = new SeededRandom(seed);
        Level coarsest = Coarsening.of(finest, List.of(), random, 1);
        Objective objective = new Objective(Problem.of(instance), atoms, finest, List.of());
        Constraints none = Levels.constraints(instance);
        Partition partition = new Partition(coarsest, RegionGrowing.owners(coarsest, none, random));
        new Annealer(partition, none, objective.on(partition), random).run(500, 10);
        while (!partition.level.isAtoms()) {
            int coarseBorder = partition.border();
            partition = new Partition(
                    partition.level.finer(), partition.level.clusters().project(partition.owner));
            assertThat(partition.border()).isEqualTo(coarseBorder);
            Term sum = objective.on(partition);
            sum.beginStage(seed % 2 == 0 ? 0 : 1e5, 0);
            new Annealer(partition, none, sum, random).run(500, 10);
        }
        Report report = Verifier.verify(instance, Atoms.allocation(atoms.collect(partition.owner)));
        assertThat(report.violations()).isEmpty();
        assertThat(report.border()).isEqualTo(partition.border());
    }
}
