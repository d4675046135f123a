package org.graphcake.verify;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.model.Workers;
import org.jspecify.annotations.Nullable;

/** The value matrix of tidy shares, and the measures that follow from it. Agents with one valuation have one row. */
final class Fairness {
    /** Past this many cells the matrix is not kept, and a cell is worked out again when it is asked for. */
    private static final long KEPT_CELLS = 1 << 18;

    private final Instance instance;
    private final Plan plan;
    private final List<Share> shares;

    /** The arrays have an entry for each agent, so no two threads write the same one. */
    private final Rational[] @Nullable [] rows;

    private final Figure[] shortfalls;
    private final @Nullable Envy[] envies;
    private Rational totalWeight = Rational.ZERO;
    private @Nullable Envy worst;
    private Rational additive = Rational.ZERO;

    Fairness(Instance instance, List<Share> shares, int threads) {
        this.instance = instance;
        this.plan = instance.plan();
        this.shares = shares;
        rows = new Rational[shares.size()][];
        envies = new Envy[shares.size()];
        shortfalls = new Figure[shares.size()];
        Map<Valuation, List<Integer>> byValuation = new LinkedHashMap<>();
        for (int agent = 0; agent < shares.size(); agent++) {
            totalWeight = totalWeight.add(plan.weight(agent));
            byValuation
                    .computeIfAbsent(instance.valuation(agent), unused -> new ArrayList<>())
                    .add(agent);
        }
        List<List<Integer>> groups = List.copyOf(byValuation.values());
        boolean keep = (long) groups.size() * shares.size() <= KEPT_CELLS;
        for (Envy envy : Iterables.concat(Workers.map(groups.size(), threads, at -> judge(groups.get(at), keep)))) {
            envies[envy.agent()] = envy;
            additive = additive.max(envy.additive());
            worst = worst == null || isWorse(envy, worst) ? envy : worst;
        }
    }

    /** Returns the envy of agents who have one valuation, and so one favourite: the best share for its weight. */
    private List<Envy> judge(List<Integer> agents, boolean keep) {
        Valuation valuation = instance.valuation(agents.get(0));
        Rational[] row = new Rational[shares.size()];
        List<Rational> perWeight = new ArrayList<>();
        for (int holder = 0; holder < row.length; holder++) {
            row[holder] = Worth.of(valuation, shares.get(holder));
            Rational weight = plan.weight(holder);
            perWeight.add(weight.equals(Rational.ONE) ? row[holder] : row[holder].divide(weight));
        }
        Rational best = plan.chores() ? Collections.min(perWeight) : Collections.max(perWeight);
        int favourite = perWeight.indexOf(best);
        Rational due = valuation.total().divide(totalWeight);
        List<Envy> found = new ArrayList<>();
        for (int agent : agents) {
            Rational own = perWeight.get(agent);
            rows[agent] = keep ? row : null;
            shortfalls[agent] = plan.chores() ? Figure.quotient(own, due) : Figure.quotient(due, own);
            if (!own.equals(best)) {
                Rational gap = own.max(best).subtract(own.min(best)).divide(valuation.total());
                found.add(new Envy(agent, favourite, Figure.spread(List.of(own, best)), gap));
            }
        }
        return found;
    }

    private static boolean isWorse(Envy envy, Envy other) {
        int order = envy.ratio().compareTo(other.ratio());
        return order != 0 ? order > 0 : envy.additive().compareTo(other.additive()) > 0;
    }

    Rational worth(int agent, int holder) {
        Rational[] row = rows[agent];
        return row != null ? row[holder] : Worth.of(instance.valuation(agent), shares.get(holder));
    }

    Optional<Envy> envy(int agent) {
        return Optional.ofNullable(envies[agent]);
    }

    Optional<Envy> worstEnvy() {
        return Optional.ofNullable(worst);
    }

    Rational additive() {
        return additive;
    }

    Figure proportionality() {
        return Collections.max(Arrays.asList(shortfalls));
    }
}
