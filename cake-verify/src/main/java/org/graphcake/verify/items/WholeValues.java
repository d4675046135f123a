package org.graphcake.verify.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** One valuation in whole numbers, so fine that the maximin share is one too. */
final class WholeValues {
    /** A share of the cake is a k-th of some whole edges, with k at most n. Past this k, units would be too fine. */
    private static final int MOST_DIVISOR = 40;

    final int partCount;
    final boolean chores;
    final boolean onVertices;
    final boolean isDivisible;
    final BigInteger total;

    private final BigInteger[] items;
    private final BigInteger scale;

    WholeValues(Instance instance, Valuation valuation) {
        partCount = instance.agentCount();
        chores = instance.plan().chores();
        onVertices = instance.dividesVertices();
        isDivisible = !onVertices && !instance.plan().wholeEdges();
        BigInteger common = valuation.isScaled() ? BigInteger.valueOf(valuation.scale()) : BigInteger.ONE;
        for (int item = 0; !valuation.isScaled() && item < valuation.edgeCount(); item++) {
            common = leastMultiple(common, valuation.value(item).denominator());
        }
        BigInteger divisors = BigInteger.valueOf(isDivisible ? partCount : 1);
        for (int k = 2; isDivisible && k <= Math.min(partCount, MOST_DIVISOR); k++) {
            divisors = leastMultiple(divisors, BigInteger.valueOf(k));
        }
        scale = common.multiply(divisors);
        items = new BigInteger[valuation.edgeCount()];
        Arrays.setAll(items, item -> inUnits(valuation.value(item)));
        total = inUnits(valuation.total());
    }

    private static BigInteger leastMultiple(BigInteger first, BigInteger second) {
        return first.divide(first.gcd(second)).multiply(second);
    }

    /** Rounds down. */
    BigInteger inUnits(Rational worth) {
        return worth.numerator().multiply(scale).divide(worth.denominator());
    }

    Rational worth(BigInteger units) {
        return Rational.of(units, scale);
    }

    /** Returns whether the share may lie between two whole numbers after all. */
    boolean isCoarse() {
        return isDivisible && partCount > MOST_DIVISOR;
    }

    /** Returns a value of 0 for a number past the items, which is a node made by opening a cycle. */
    BigInteger item(int item) {
        return item < items.length ? items[item] : BigInteger.ZERO;
    }

    int itemCount() {
        return items.length;
    }

    /** Returns the best that the share could be on any graph. The j largest items leave n − j parts with the rest at most. */
    BigInteger ideal() {
        BigInteger parts = BigInteger.valueOf(partCount);
        BigInteger ideal = total.divide(parts);
        if (isDivisible) {
            return ideal;
        }
        BigInteger[] sorted = items.clone();
        Arrays.sort(sorted, Comparator.reverseOrder());
        if (chores) {
            return sorted[0].max(total.add(parts).subtract(BigInteger.ONE).divide(parts));
        }
        BigInteger rest = total;
        for (int taken = 1; taken < partCount && taken <= sorted.length; taken++) {
            rest = rest.subtract(sorted[taken - 1]);
            ideal = ideal.min(rest.divide(BigInteger.valueOf(partCount - taken)));
        }
        return ideal;
    }
}
