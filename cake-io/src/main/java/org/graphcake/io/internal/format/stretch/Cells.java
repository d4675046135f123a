package org.graphcake.io.internal.format.stretch;

import java.util.regex.Pattern;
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

    /** A spreadsheet that splits at semicolons or tabs starts a new cell in the middle of one of ours. */
    private static final Pattern FORMULA =
            Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])|^(?=[\\t\\r\\n])");

    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,10}");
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

    /** Puts an apostrophe before whatever a spreadsheet would run as a formula. */
    public static String text(String text) {
        return !hasSign(text) || WHOLE_NUMBER.matcher(text).matches()
                ? text
                : FORMULA.matcher(text).replaceAll("$1'");
    }

    /** Most text has nothing that {@link #FORMULA} could match, and is spared it. */
    private static boolean hasSign(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ' || c == '=' || c == '+' || c == '-' || c == '@' || c > 0xff00) {
                return true;
            }
        }
        return false;
    }

    /** Also guards a name such as 007 or 1/2, which would come back as another number or a date. */
    public static String agent(String name) {
        if (!name.equals(name.strip())) {
            return "'" + text(name) + "'";
        }
        boolean fragile = NUMBER_OR_DATE.matcher(name).matches()
                && !WHOLE_NUMBER.matcher(name).matches();
        return fragile || name.startsWith("'") ? "'" + text(name) : text(name);
    }
}
