package org.graphcake.io;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.graphcake.model.Density;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** Writes a valuation exactly, each edge in the shortest form that holds it. */
final class ValuationJson {
    /** A number with more digits stands in quotes, because most JSON tools would round it. */
    private static final int SAFE_DIGITS = 15;

    private static final BigInteger DECIMAL_DENOMINATORS = BigInteger.TEN.pow(40);

    private ValuationJson() {}

    static void write(Valuation valuation, IntFunction<String> ids, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (int edge = 0; edge < valuation.edgeCount(); edge++) {
            json.writeFieldName(ids.apply(edge));
            if (valuation.isEven(edge)) {
                number(valuation.value(edge), json);
            } else {
                density(valuation.density(edge), json);
            }
        }
        json.writeEndObject();
    }

    private static void density(Density density, JsonGenerator json) throws IOException {
        List<Density.Piece> pieces = density.pieces();
        List<Rational> values = pieces.stream().map(Density.Piece::value).toList();
        if (density.equals(Density.steps(values))) {
            numbers(values, json);
            return;
        }
        json.writeStartObject();
        json.writeFieldName("breaks");
        numbers(pieces.stream().skip(1).map(Density.Piece::from).toList(), json);
        if (density.isSloped()) {
            json.writeArrayFieldStart("densities");
            number(pieces.get(0).start(), json);
            for (int at = 0; at < pieces.size(); at++) {
                Rational before = pieces.get(at).end();
                if (at + 1 == pieces.size() || before.equals(pieces.get(at + 1).start())) {
                    number(before, json);
                } else {
                    numbers(List.of(before, pieces.get(at + 1).start()), json);
                }
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("values");
            numbers(values, json);
        }
        json.writeEndObject();
    }

    private static void numbers(List<Rational> numbers, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Rational number : numbers) {
            number(number, json);
        }
        json.writeEndArray();
    }

    static void number(Rational number, JsonGenerator json) throws IOException {
        if (DECIMAL_DENOMINATORS.mod(number.denominator()).signum() != 0) {
            json.writeString(number.toString());
            return;
        }
        BigDecimal decimal = new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()));
        if (decimal.precision() <= SAFE_DIGITS) {
            json.writeNumber(decimal.toPlainString());
        } else {
            json.writeString(decimal.toPlainString());
        }
    }
}
