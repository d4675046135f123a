package org.graphcake.io.internal.format.stretch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.text.TextFile;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Instance;

/** The columns that are read back, and how users' text is kept as text in a spreadsheet. */
public final class Cells {
    public static final String FORMAT = "cake-allocation/1";
    public static final String AGENT = "agent";
    public static final String PLANNED = "planned";
    public static final String PIECE = "piece";
    public static final String LOCKED = "locked";
    public static final String COLOUR = "colour";
    public static final String FROM_VERTEX = "from_vertex";
    public static final String TO_VERTEX = "to_vertex";

    /** As {@link #LOCKED}, says that the agent's whole share is fixed. */
    public static final String WHOLE_SHARE = "share";

    public static final String UNASSIGNED = "unassigned";

    private static final String SIGN = "[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]";
    private static final String GUARDED_SIGN = "[\\s\"']*+" + SIGN;
    private static final Pattern FORMULA = Pattern.compile("[\\s\"]*+" + SIGN + "|[\\t\\r\\n]");

    /** A spreadsheet that splits at semicolons or tabs starts a new cell in the middle of one of ours. */
    private static final String INNER_CELL = "(?<=[;\\t\\r\\n])";

    /** Apostrophes that are already there get one more, so that taking one away always gives the text back. */
    private static final Pattern INNER_FORMULA = Pattern.compile(INNER_CELL + "(?=" + GUARDED_SIGN + ")");

    private static final Pattern INNER_GUARD = Pattern.compile(INNER_CELL + "'(?=" + GUARDED_SIGN + ")");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-f]{4})");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,10}");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-(0|[1-9][0-9]{0,10})(\\.[0-9]+)?");
    private static final Pattern NUMBER_OR_DATE = Pattern.compile("[0-9.][0-9.,:/eE% -]*");

    private Cells() {}

    /** Says, where there are routes, whether the stretch is work. */
    public static String service(Stretch stretch) {
        if (stretch.owner() == Stretch.UNSERVED
                && !stretch.network().instance().roads().orElseThrow().isStranded(stretch.edge())) {
            return "no work";
        }
        return stretch.owner() == Stretch.UNSERVED || stretch.owner() == Stretch.LEFT_OUT
                ? "cannot be served"
                : "serve";
    }

    /** Returns the owner's name, or the word for none, unless an agent is called that. */
    public static String owner(Stretch stretch) {
        Instance instance = stretch.network().instance();
        if (stretch.owner() >= 0) {
            return instance.agents().get(stretch.owner()).name();
        }
        return instance.findAgent(UNASSIGNED).isPresent() ? "" : UNASSIGNED;
    }

    /** Puts an apostrophe before whatever a spreadsheet would run as a formula, and spells out control characters. */
    public static String text(String text) {
        if (isPlain(text) || NEGATIVE_NUMBER.matcher(text).matches()) {
            return text;
        }
        return (FORMULA.matcher(text).lookingAt() ? "'" : "") + guardedWithin(text);
    }

    /** Most text has nothing to guard, and is spared the patterns. */
    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ' || c > '~' || c == '=' || c == '+' || c == '-' || c == '@' || c == '\\') {
                return false;
            }
        }
        return true;
    }

    private static String guardedWithin(String text) {
        StringBuilder out = new StringBuilder();
        String literal = ESCAPE.matcher(text).replaceAll("\\\\u005cu$1");
        for (int at = 0; at < literal.length(); at++) {
            char c = literal.charAt(at);
            out.append(c == '\t' || c == '\r' || c == '\n' ? String.valueOf(c) : Wording.printable(String.valueOf(c)));
        }
        return INNER_FORMULA.matcher(out).replaceAll("'");
    }

    /** Also guards a name such as 007 or 1/2, which would come back as another number or a date, or without its spaces. */
    public static String agent(String name) {
        if (WHOLE_NUMBER.matcher(name).matches()) {
            return name;
        }
        String cell = guardedWithin(name);
        if (isPadded(cell) || (cell.endsWith("'") && isPadded(cell.substring(0, cell.length() - 1)))) {
            // Its own last apostrophe must not pass for the one that closes a name with spaces at its ends.
            return isPadded(cell) ? "'" + cell + "'" : "'" + cell.substring(0, cell.length() - 1) + "\\u0027";
        }
        boolean fragile = NUMBER_OR_DATE.matcher(name).matches()
                || name.startsWith("'")
                || FORMULA.matcher(name).lookingAt();
        return fragile ? "'" + cell : cell;
    }

    /** Undoes {@link #agent}, and {@link #text} unless the text itself starts with an apostrophe. */
    public static String unguarded(String cell) {
        String text = cell;
        if (cell.startsWith("'") && cell.length() > 1) {
            String inner = cell.substring(1, cell.length() - 1);
            text = cell.endsWith("'") && isPadded(inner) ? inner : cell.substring(1);
        }
        return isPlain(text)
                ? text
                : ESCAPE.matcher(INNER_GUARD.matcher(text).replaceAll(""))
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static boolean isPadded(String text) {
        return !text.equals(TextFile.trimmed(text));
    }
}
