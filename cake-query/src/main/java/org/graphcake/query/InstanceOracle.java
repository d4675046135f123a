package org.graphcake.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.graphcake.model.Density;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;

/** Answers queries from the valuations of an instance. */
final class InstanceOracle<N> implements Oracle<N> {
    /** On a density above this many cakes to the edge, a double's 16 digits of position give under 13 of value. */
    private static final double STEEP = 1000;

    private static final int DOUBLE_BITS = 53;

    /** Trading algorithms ask about the same few stepped edges thousands of times, so this many are kept. */
    private static final int RECENT_DENSITIES = 1 << 12;

    private final Map<Long, Density> recent = new ConcurrentHashMap<>();
    private final Instance instance;
    private final Arithmetic<N> math;
    private final List<EdgeValues<N>> edgeValues = new ArrayList<>();

    InstanceOracle(Instance instance, Arithmetic<N> math) {
        this.instance = instance;
        this.math = math;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Valuation valuation = instance.valuation(agent);
            if (valuation.isSloped() && math.isExact()) {
                throw new IllegalArgumentException("'" + valuation.name() + "' has sloping densities, whose cuts are"
                        + " irrational, so exact arithmetic cannot divide it; compute in doubles");
            }
            edgeValues.add(
                    valuation.isScaled()
                            ? new ScaledEdgeValues<>(valuation, math)
                            : new ListedEdgeValues<>(valuation::value, valuation.total(), math));
        }
    }

    @Override
    public Arithmetic<N> arithmetic() {
        return math;
    }

    @Override
    public EdgeValues<N> evalEdges(int agent, int edgeCount) {
        return edgeValues.get(agent);
    }

    @Override
    public N eval(int agent, Share share) {
        int[] items = instance.dividesVertices() ? share.vertices() : share.edges();
        N sum = edgeValues.get(agent).sum(items, 0, items.length);
        for (Segment segment : share.segments()) {
            sum = math.add(sum, eval(agent, segment));
        }
        return sum;
    }

    @Override
    public N eval(int agent, Segment segment) {
        if (segment.isWhole()) {
            return edgeValues.get(agent).value(segment.edge());
        }
        N sum = math.zero();
        for (Stretch<N> stretch : stretches(agent, segment)) {
            sum = math.add(sum, stretch.value());
        }
        return sum;
    }

    @Override
    public Optional<Rational> cut(int agent, Segment segment, End start, N value) {
        if (math.less(value, math.zero())) {
            throw new IllegalArgumentException("CUT was asked for the negative value " + value);
        }
        Rational reached = start.of(segment);
        if (!math.isPositive(value)) {
            return Optional.of(reached);
        }
        List<Stretch<N>> stretches = stretches(agent, segment);
        N wanted = value;
        for (int step = 0; step < stretches.size(); step++) {
            Stretch<N> stretch = stretches.get(start == End.FROM ? step : stretches.size() - 1 - step);
            if (math.less(wanted, stretch.value())) {
                return Optional.of(cutInside(stretch, start, wanted));
            }
            if (math.isPositive(stretch.value())) {
                reached = start == End.FROM ? stretch.to() : stretch.from();
            }
            wanted = math.subtract(wanted, stretch.value());
            if (!math.isPositive(wanted)) {
                return Optional.of(reached);
            }
        }
        // Doubles can leave a crumb unmet; CUT must still succeed whenever EVAL says there is enough.
        return !math.isExact() && math.atLeast(eval(agent, segment), value) ? Optional.of(reached) : Optional.empty();
    }

    private Rational cutInside(Stretch<N> stretch, End start, N wanted) {
        N fraction = math.divide(wanted, stretch.value());
        if (stretch.tilt() != 0) {
            // The root of (1 − tilt)·x + tilt·x² = fraction, in the form that does not cancel.
            double tilt = start == End.FROM ? stretch.tilt() : -stretch.tilt();
            double target = math.toDouble(fraction);
            double root = Math.sqrt(Math.max(0, (1 - tilt) * (1 - tilt) + 4 * tilt * target));
            fraction = math.of(Rational.exactly(target == 0 ? 0 : 2 * target / (1 - tilt + root)));
        }
        if (stretch.steep()) {
            Rational distance =
                    shorten(math.toRational(fraction).multiply(stretch.to().subtract(stretch.from())));
            Rational position = start == End.FROM
                    ? stretch.from().add(distance)
                    : stretch.to().subtract(distance);
            return position.max(stretch.from()).min(stretch.to());
        }
        N distance = math.multiply(fraction, stretch.length());
        N position = start == End.FROM
                ? math.add(math.of(stretch.from()), distance)
                : math.subtract(math.of(stretch.to()), distance);
        Rational exact = math.toRational(position);
        return math.isExact() ? exact : exact.max(stretch.from()).min(stretch.to());
    }

    /** Keeps a double's worth of leading bits, however small the number, so that cut after cut stays short. */
    private static Rational shorten(Rational distance) {
        int shift = DOUBLE_BITS
                + distance.denominator().bitLength()
                - distance.numerator().bitLength();
        return Rational.of(
                distance.numerator().shiftLeft(shift).divide(distance.denominator()), BigInteger.ONE.shiftLeft(shift));
    }

    /** Splits a segment where the agent's density bends. */
    private List<Stretch<N>> stretches(int agent, Segment segment) {
        Valuation valuation = instance.valuation(agent);
        if (valuation.isEven(segment.edge())) {
            N length = length(segment.from(), segment.to());
            N value = math.multiply(edgeValues.get(agent).value(segment.edge()), length);
            return List.of(new Stretch<>(segment.from(), segment.to(), length, value, 0, false));
        }
        List<Stretch<N>> stretches = new ArrayList<>();
        for (Density.Piece piece : normalised(agent, segment.edge()).pieces()) {
            Rational from = piece.from().max(segment.from());
            Rational to = piece.to().min(segment.to());
            if (from.compareTo(to) < 0) {
                stretches.add(clip(piece, from, to));
            }
        }
        return stretches;
    }

    /** Returns the density, scaled so that the cake is worth 1. */
    private Density normalised(int agent, int edge) {
        if (recent.size() > RECENT_DENSITIES) {
            recent.clear();
        }
        Valuation valuation = instance.valuation(agent);
        return recent.computeIfAbsent(
                (long) edge * instance.agentCount() + agent,
                unused -> valuation.density(edge).times(Rational.ONE.divide(valuation.total())));
    }

    private Stretch<N> clip(Density.Piece piece, Rational from, Rational to) {
        N length = length(from, to);
        if (!piece.start().equals(piece.end()) && isModerate(piece.start()) && isModerate(piece.end())) {
            double first = height(piece, from);
            double last = height(piece, to);
            if (first + last > 0) {
                N value = math.multiply(math.of(Rational.exactly((first + last) / 2)), length);
                return new Stretch<>(from, to, length, value, (last - first) / (first + last), false);
            }
        }
        Rational mean = piece.start();
        double tilt = 0;
        if (!piece.start().equals(piece.end())) {
            Rational slope =
                    piece.end().subtract(piece.start()).divide(piece.to().subtract(piece.from()));
            Rational halfRise = slope.multiply(to.subtract(from)).divide(Rational.of(2));
            mean = piece.start()
                    .add(slope.multiply(from.subtract(piece.from())))
                    .add(halfRise);
            tilt = halfRise.divide(mean).doubleValue();
        }
        boolean steep = !math.isExact() && mean.doubleValue() > STEEP;
        N value = steep ? math.of(mean.multiply(to.subtract(from))) : math.multiply(math.of(mean), length);
        return new Stretch<>(from, to, length, value, tilt, steep);
    }

    private static boolean isModerate(Rational density) {
        return density.doubleValue() <= STEEP;
    }

    /** Slopes come in doubles only. Both terms are positive, so nothing cancels. */
    private static double height(Density.Piece piece, Rational position) {
        double before = position.subtract(piece.from()).doubleValue();
        double after = piece.to().subtract(position).doubleValue();
        return (piece.start().doubleValue() * after + piece.end().doubleValue() * before) / (before + after);
    }

    private N length(Rational from, Rational to) {
        // Subtracting first keeps a very short stretch from rounding to nothing.
        return math.of(to.subtract(from));
    }

    /** Part of one piece. Its density runs from 1 − tilt to 1 + tilt times its mean. */
    private record Stretch<N>(Rational from, Rational to, N length, N value, double tilt, boolean steep) {}
}
