package org.graphcake.io.internal.report.map;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Instance;

/** Users' names and numbers as they stand in HTML and SVG. */
public final class Markup {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    private Markup() {}

    /** Escapes text for an element or a quoted attribute. What XML cannot hold, or would turn the text around, becomes U+FFFD. */
    public static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean illegal = (Wording.isControl(c) && c != '\n' && c != '\t')
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xfffe
                    || c == 0xffff;
            if ("<>&\"'".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(illegal ? 0xfffd : c);
            }
        });
        return out.toString();
    }

    /** Puts values in place of each {@code %s}: a double as a {@link #number}, and any other as escaped text. */
    public static String filled(String markup, Object... values) {
        Object[] texts = new Object[values.length];
        Arrays.setAll(texts, at -> values[at] instanceof Double real ? number(real) : escaped(values[at].toString()));
        return markup.formatted(texts);
    }

    /** Writes hundredths of a pixel, the same way on every JDK. */
    static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(Math.round(value * 100), 2);
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** Returns the agent's name for a sentence, in which a bare number would be lost. It is not yet escaped. */
    public static String title(Instance instance, int agent) {
        return title(instance.agents().get(agent).name());
    }

    public static String title(String name) {
        return NUMBER.matcher(name).matches() ? "Agent " + name : name;
    }
}
