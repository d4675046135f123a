package org.graphcake.io;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.graphcake.io.internal.format.write.Members;
import org.graphcake.io.internal.format.write.Members.Value;
import org.graphcake.model.Density;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** Gives a valuation its form in JSON: exact, and with each edge in the shortest form that holds it. */
final class ValuationJson {
    /** A number with more digits stands in quotes, because most JSON tools would round it. */
    private static final int SAFE_DIGITS = 15;

    private static final BigInteger DECIMAL_DENOMINATORS = BigInteger.TEN.pow(40);

    private ValuationJson() {}

    static Value of(Valuation valuation, IntFunction<String> ids) {
        return Members.object(out -> {
            for (int edge = 0; edge < valuation.edgeCount(); edge++) {
                out.put(
                        ids.apply(edge),
                        valuation.isEven(edge) ? number(valuation.value(edge)) : density(valuation.density(edge)));
            }
        });
    }

    private static Object density(Density density) {
        List<Density.Piece> pieces = density.pieces();
        List<Rational> values = Lists.transform(pieces, Density.Piece::value);
        if (density.equals(Density.steps(values))) {
            return numbers(values);
        }
        List<Object> breaks = numbers(Lists.transform(pieces.subList(1, pieces.size()), Density.Piece::from));
        if (!density.isSloped()) {
            return ImmutableMap.of("breaks", breaks, "values", numbers(values));
        }
        List<Object> heights = new ArrayList<>(List.of(number(pieces.get(0).start())));
        for (int at = 0; at < pieces.size(); at++) {
            Rational before = pieces.get(at).end();
            Rational after = at + 1 < pieces.size() ? pieces.get(at + 1).start() : before;
            heights.add(before.equals(after) ? number(before) : numbers(List.of(before, after)));
        }
        return ImmutableMap.of("breaks", breaks, "densities", heights);
    }

    private static List<Object> numbers(List<Rational> numbers) {
        return Lists.transform(numbers, ValuationJson::number);
    }

    static Object number(Rational number) {
        if (DECIMAL_DENOMINATORS.mod(number.denominator()).signum() != 0) {
            return number.toString();
        }
        BigDecimal decimal = new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()));
        return decimal.precision() <= SAFE_DIGITS ? Members.number(decimal.toPlainString()) : decimal.toPlainString();
    }
}
