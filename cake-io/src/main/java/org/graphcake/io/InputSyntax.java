package org.graphcake.io;

import static org.graphcake.io.Syntax.require;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.graphcake.io.internal.request.workload.ChosenArea;
import org.graphcake.model.Rational;

/** The ways of writing a value that only one of the {@link InputOptions} has. */
final class InputSyntax {
    /** A bare 2 could be 2% or a ratio, and so could 1.02. */
    static final Syntax<Rational> TOLERANCE = Syntax.of("PERCENT", given -> {
        String text = given.strip();
        boolean isPercentage = text.endsWith("%");
        Rational number = Rational.parse(
                isPercentage ? text.substring(0, text.length() - 1).strip() : text);
        require(number.signum() >= 0, "it is negative; give 0 or more");
        require(
                isPercentage || number.compareTo(Rational.ONE) < 0,
                "write a percentage such as 2%, or a fraction below 1 such as 0.02");
        return isPercentage ? number.divide(Rational.of(100)) : number;
    });

    /** People type 5m or 2,500, which the advice on decimals and fractions would not help. */
    static final Syntax<Double> METRES = Syntax.of("METRES", text -> {
        require(
                !text.matches("[0-9.]+([ ,'][0-9].*| *[a-zA-Z]+)"),
                "write the number alone, as in 2500 or 0.5, in metres");
        double metres = Rational.parse(text).doubleValue();
        require(Double.isFinite(metres) && metres >= 0, "that is no distance; give 0 or more metres");
        return metres;
    });

    /** In metres, unless it has a unit. */
    static final Syntax<Double> LENGTH = Syntax.QUANTITY.called("METRES").map(length -> {
        double metres = length.in("m").orElse(Rational.ZERO).doubleValue();
        require(Double.isFinite(metres) && metres > 0, "that is no distance; give more than 0 metres");
        return metres;
    });

    static final Syntax<Map.Entry<String, String>> DEPOT =
            Syntax.pair("AGENT=VERTEX or AGENT=LON,LAT", Syntax.TEXT).called("AGENT=VERTEX");

    /** A street's name may hold an equals sign. No agent stands for the previous holder. */
    static final Syntax<Map.Entry<String, String>> LOCK = Syntax.of("STREET[=AGENT]", text -> {
        int sign = text.lastIndexOf('=');
        return sign < 0 ? Map.entry(text, "") : Map.entry(text.substring(0, sign), text.substring(sign + 1));
    });

    /** The name of the points, and the test. */
    static final Syntax<Map.Entry<String, Condition>> POINTS_CONDITION = Syntax.of("NAME.KEY=A,B", text -> {
        int dot = text.indexOf('.');
        require(
                text.matches("(?s)[^.=<>]+\\.[^=<>]+[=<>].*"),
                "write it as NAME.KEY=A,B, NAME.KEY!=A,B, NAME.KEY>=X, or NAME.KEY=* for any value, and in a shell put it in quotes");
        return Map.entry(text.substring(0, dot), Condition.parse(text.substring(dot + 1)));
    });

    /** The name of a file of polygons, or a box. */
    static final Syntax<String> AREA = new Syntax<>(
            "FILE|W,S,E,N",
            List.of(),
            text -> ChosenArea.box(text).length > 0
                    ? text
                    : Syntax.FILE.parser().apply(text).toString(),
            text -> ChosenArea.box(text).length > 0 ? -1 : 0);

    static final Syntax<Charset> ENCODING = Syntax.of("NAME", name -> {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("no such encoding is known; give one such as UTF-8 or windows-1250", e);
        }
    });

    static final Syntax<Character> DECIMAL_MARK = Syntax.of(".|,", text -> {
        require(text.equals(".") || text.equals(","), "give '.' or ','");
        return text.charAt(0);
    });

    private InputSyntax() {}
}
