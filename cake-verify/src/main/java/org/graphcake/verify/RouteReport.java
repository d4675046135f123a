package org.graphcake.verify;

import com.google.common.base.Suppliers;
import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.verify.postman.RouteBound;
import org.jspecify.annotations.Nullable;

/** What the routes cost, exactly and in the unit of the {@link Roads}. An illegal route is measured as it stands. */
public final class RouteReport {
    private final Instance instance;
    private final List<Totals> routes;
    private final Supplier<Rational> lowerBound;

    /**
     * The figures of one route, or of all together.
     *
     * @param cost of all the steps
     * @param travel of the steps that serve nothing
     * @param uTurns how often it turns back along an edge where it could legally have gone on
     */
    public record Totals(Rational cost, Rational travel, int uTurns) {
        static final Totals NONE = new Totals(Rational.ZERO, Rational.ZERO, 0);

        private Totals add(Totals other) {
            return new Totals(cost.add(other.cost), travel.add(other.travel), uTurns + other.uTurns);
        }
    }

    RouteReport(Instance instance, List<Totals> routes) {
        this.instance = instance;
        this.routes = List.copyOf(routes);
        this.lowerBound = Suppliers.memoize(() -> RouteBound.of(instance));
    }

    /** Returns the figures of the agent's route; all 0 if she has none. */
    public Totals of(int agent) {
        return routes.get(agent);
    }

    /** Returns the figures of all the routes together. */
    public Totals total() {
        return routes.stream().reduce(Totals.NONE, Totals::add);
    }

    /** Returns the cost of the agent's route divided by her weight, which is what routes are compared by. */
    public Rational load(int agent) {
        return routes.get(agent).cost().divide(instance.plan().weight(agent));
    }

    /** Returns the first agent with the largest {@link #load}. */
    public int longest() {
        return loads().indexOf(Collections.max(loads()));
    }

    /** Returns the first agent with the smallest {@link #load}. */
    public int shortest() {
        return loads().indexOf(Collections.min(loads()));
    }

    private List<Rational> loads() {
        return IntStream.range(0, routes.size()).mapToObj(this::load).toList();
    }

    /** Returns the largest {@link #load} over the smallest. */
    public Figure ratio() {
        return Figure.spread(loads());
    }

    /**
     * Returns a number that the largest {@link #load} of no valid allocation is below. It is proved from the instance
     * alone, and worked out when first asked for.
     */
    public Rational lowerBound() {
        return lowerBound.get();
    }

    /**
     * Returns a number of agents below which no valid allocation keeps the plan's cap, wherever they start; 1 without a
     * cap. It is proved from the instance alone.
     */
    public int minimumAgents() {
        return instance.plan()
                .cap()
                .map(cap -> RouteBound.total(instance).divide(cap))
                .map(routes -> BigIntegerMath.divide(routes.numerator(), routes.denominator(), RoundingMode.CEILING))
                .map(routes -> Math.max(1, Ints.saturatedCast(routes.longValue())))
                .orElse(1);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof RouteReport other && routes.equals(other.routes) && instance.equals(other.instance);
    }

    @Override
    public int hashCode() {
        return routes.hashCode();
    }

    @Override
    public String toString() {
        return "RouteReport" + routes;
    }
}
