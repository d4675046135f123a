package org.graphcake.io.internal.request.roster;

import static org.graphcake.io.InputOptions.AGENT;
import static org.graphcake.io.InputOptions.MAX_SHARE;
import static org.graphcake.io.InputOptions.ROUTES;
import static org.graphcake.io.InputOptions.SHARE_SIZE;
import static org.graphcake.io.InputOptions.SPEED;
import static org.graphcake.io.InputOptions.VALUE;

import com.google.common.math.BigIntegerMath;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.io.Option;
import org.graphcake.io.Quantity;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.model.Instance;
import org.graphcake.model.Limits;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** Works out what the options say of a share's size: the cap, and how many agents a size makes. */
record ShareSizes(ShapedNetwork network, @Nullable Roads roads, Reading reading) {
    /** Returns the cap in the unit of the agents' valuations, or with roads in that of a route's cost. */
    Optional<Rational> cap(List<Valuation> valuations) {
        ReadOptions options = reading.options();
        Quantity most = options.get(MAX_SHARE).orElse(null);
        if (most == null) {
            Rational stored = network.source.stored().cap;
            Message reason =
                    Message.of("the instance has a cap in the unit of its own (", MAX_SHARE, " would replace it)");
            boolean otherCost = roads != null && roads.timed() != network.source.stored().roads.timed;
            reading.refuse(stored != null && otherCost, "a cost of another kind", reason);
            reading.refuse(stored != null && (options.has(VALUE) || options.has(AGENT)), "another value", reason);
            return Optional.ofNullable(stored);
        }
        if (roads != null && roads.timed() && !most.isTime()) {
            throw reading.error(
                    MAX_SHARE, " needs a time, since that is what the routes cost; write it as 4h or 100min");
        }
        Stream<Valuation> capped = roads == null ? valuations.stream() : Stream.of(roads.travel());
        List<Rational> caps = capped.map(valuation -> size(MAX_SHARE, most, valuation))
                .distinct()
                .toList();
        if (caps.size() > 1) {
            throw reading.error(
                    MAX_SHARE, " cannot hold for agents whose columns have different units; convert them to one");
        }
        return Optional.of(caps.get(0));
    }

    private Rational size(Option<?> option, Quantity size, Valuation valuation) {
        Object problem = size.isTime()
                ? Message.of(" is a time, which needs ", ROUTES, " and ", SPEED, "; or give")
                : " is in " + size.unit() + ", but " + Wording.quoted(valuation.name())
                        + " is not known to be a length in any unit; give";
        return size.in(network.values.unitOf(valuation))
                .orElseThrow(() -> reading.error(option, problem, " the number alone, in the unit of the values"));
    }

    /** Returns as many agents as make shares of about this size. */
    int countFor(Quantity wanted, Valuation valuation) {
        Rational size = size(SHARE_SIZE, wanted, valuation);
        Rational total = valuation.total();
        int count = (int) Math.max(
                1, Math.round(shares(SHARE_SIZE, total, size, valuation).doubleValue()));
        reading.note(
                SHARE_SIZE,
                " " + network.amount(size, valuation) + " makes " + Wording.counted(count, "agent") + ": "
                        + network.amount(total, valuation) + " in shares of about "
                        + network.amount(total.divide(Rational.of(count)), valuation));
        return count;
    }

    /**
     * Returns the fewest agents among whom the work fits under the cap; for routes, the service alone. There are no more
     * than whole edges, since an edge is then above the cap, which is the better thing to be told.
     */
    int fewest(Rational cap, Valuation valuation, boolean wholeEdges) {
        Rational total = roads == null
                ? valuation.total()
                : work().mapToObj(roads.service()::value).reduce(Rational.ZERO, Rational::add);
        Rational shares = shares(MAX_SHARE, total, cap, roads == null ? valuation : roads.travel());
        int fewest = BigIntegerMath.divide(shares.numerator(), shares.denominator(), RoundingMode.CEILING)
                .intValue();
        return (int) Math.max(1, wholeEdges ? Math.min(fewest, work().count()) : fewest);
    }

    /** Returns the edges that are divided. */
    IntStream work() {
        return IntStream.range(0, network.graph.edgeCount()).filter(edge -> roads == null || roads.isServed(edge));
    }

    private Rational shares(Option<?> option, Rational total, Rational size, Valuation valuation) {
        String unit = network.values.unitOf(valuation);
        if (total.divide(size).doubleValue() > Limits.AGENTS) {
            throw reading.error(
                    option,
                    " " + network.amount(size, valuation) + " would part " + network.amount(total, valuation)
                            + " among more than "
                            + Limits.AGENTS + " agents; give a larger size"
                            + (unit.isEmpty() ? "" : ", in " + unit + " or with its unit"));
        }
        return total.divide(size);
    }

    /** Refuses a cap that no division can keep, naming the edge or the number of agents that is to blame. */
    void check(Rational cap, Instance instance, boolean mayAddAgents) {
        Valuation valuation = instance.valuation(0);
        if (instance.agents().stream().anyMatch(agent -> !agent.valuation().equals(valuation))) {
            return;
        }
        String capped = "the cap of " + network.amount(cap, valuation);
        int largest = work().boxed().max(Comparator.comparing(valuation::value)).orElseThrow();
        if (instance.plan().wholeEdges() && valuation.value(largest).compareTo(cap) > 0) {
            String problem = network.flat.describe(largest) + " alone is worth "
                    + network.amount(valuation.value(largest), valuation);
            throw reading.error(
                    problem + ", which exceeds " + capped + ", and edges stay whole; raise ",
                    MAX_SHARE,
                    ", or split that edge");
        }
        if (!mayAddAgents && cap.multiply(Rational.of(instance.agentCount())).compareTo(valuation.total()) < 0) {
            String problem = Wording.counted(instance.agentCount(), "agent") + " cannot hold "
                    + network.amount(valuation.total(), valuation);
            throw reading.error(
                    problem + " under " + capped + "; raise ", MAX_SHARE, ", or leave the number of agents to it");
        }
    }
}
