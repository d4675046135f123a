package org.graphcake.io.internal.format.xlsx;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.draft.MeasureUnits;
import org.graphcake.io.internal.format.text.XmlInput;

/**
 * What a cell's format adds to the meaning of its number: that it is a date, the zeros or letters of an id, or a unit of
 * length. A format that only rounds, groups or colours changes nothing.
 */
record NumberFormat(boolean isDate, String prefix, int digits, int decimals, String unit) {
    static final NumberFormat GENERAL = new NumberFormat(false, "", 1, 0, "");
    private static final NumberFormat DATE = new NumberFormat(true, "", 1, 0, "");

    /** What Excel shows of a number; the digits beyond are the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int SECONDS_A_DAY = 86_400;

    /** The serial number of the last day of 9999. */
    private static final int LAST_DAY = 2_958_465;

    /** Words, which stand in quotes or behind backslashes. */
    private static final String WORDS = "((?:\"[^\"]*+\"|\\\\.|[ -])*+)";

    private static final Pattern PLAIN = Pattern.compile(WORDS + "(?:General|[#,]*+(0*+)(?:\\.(0*+)#*+)?)" + WORDS);

    /** Returns the format of each style that a cell can have. */
    static List<NumberFormat> ofStyles(XmlInput xml) {
        Map<String, NumberFormat> byId = new HashMap<>(Map.of("2", of("0.00")));
        List<NumberFormat> styles = new ArrayList<>();
        for (String list : xml.children()) {
            for (String item : xml.children()) {
                String id = xml.attribute("numFmtId");
                if (item.equals("numFmt") && list.equals("numFmts")) {
                    byId.put(id, of(xml.attribute("formatCode")));
                } else if (list.equals("cellXfs")) {
                    // These built-in formats are dates, in the West and in East Asia.
                    styles.add(byId.getOrDefault(id, id.matches("1[4-7]|2[27-9]|3[016]|5[0-478]") ? DATE : GENERAL));
                }
            }
        }
        return styles;
    }

    private static NumberFormat of(String code) {
        if (code.replaceAll("\"[^\"]*+\"|[\\\\_*].|\\[[^]]*+]", "").matches("(?i)[^0#]*[dy].*")) {
            return DATE;
        }
        Matcher parts = PLAIN.matcher(code.replaceFirst(";.*", ""));
        if (!parts.matches()) {
            return GENERAL;
        }
        int digits = Strings.nullToEmpty(parts.group(2)).length();
        int decimals = Strings.nullToEmpty(parts.group(3)).length();
        String prefix = parts.group(1).replaceAll("[\"\\\\]", "");
        String unit = parts.group(4).replaceAll("[\"\\\\]", "").strip();
        // Before an amount, letters are a currency.
        boolean ofId = decimals == 0 && !code.contains("#") && prefix.matches("\\p{L}+[-_]?");
        return new NumberFormat(false, ofId ? prefix : "", digits, decimals, MeasureUnits.inHeader("length" + unit));
    }

    /** Returns whether {@link #shown} gives a plain number. */
    boolean isNumber() {
        return !isDate && prefix.isEmpty() && digits <= 1 && unit.isEmpty();
    }

    /** Returns a number as its cell shows it, except that no digit is rounded away and a date is written 2020-12-31. */
    String shown(BigDecimal stored, boolean datesFrom1904, char decimalMark) {
        BigDecimal number = (stored.scale() > 0 ? stored.round(SHOWN_DIGITS) : stored).stripTrailingZeros();
        if (isDate && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            LocalDateTime time = (datesFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                    .atStartOfDay()
                    .plusSeconds(Math.round(number.doubleValue() * SECONDS_A_DAY));
            return time.toString().replace("T00:00", time.toLocalTime().toSecondOfDay() == 0 ? "" : "T00:00");
        }
        String text = number.setScale(Math.max(decimals, number.scale())).toPlainString();
        if (isNumber() || number.signum() < 0) {
            return text;
        }
        int units = text.contains(".") ? text.indexOf('.') : text.length();
        return prefix
                + "0".repeat(Math.max(0, digits - units))
                + text.replace('.', decimalMark)
                + (unit.isEmpty() ? "" : " " + unit);
    }
}
