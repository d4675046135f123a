package org.graphcake.io.internal.format.plan;

import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.model.Agent;
import org.graphcake.model.Instance;

/** Recognises an agent's name as it comes back from a spreadsheet or a GIS, or as a person typed it. */
public final class AgentNames {
    /** Stands for a cell that is empty, or says that the stretch has no owner. */
    public static final int NOBODY = -1;

    /** Stands for a name that fits no agent, or several. */
    public static final int UNKNOWN = -2;

    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern PADDED_NUMBER = Pattern.compile("^\\+?0*([0-9]+)(?:[.,]0*)?$");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("^([0-9]+)[.,]0+$");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern THOUSANDS = Pattern.compile("\\s*([0-9]+)[.,]000\\s*");

    private final boolean exact;
    private final Map<String, Integer> asWritten = new HashMap<>();
    private final ListMultimap<String, Integer> loosely = ArrayListMultimap.create();

    public AgentNames(Instance instance, NamedPlan.Origin origin) {
        exact = origin == NamedPlan.Origin.EXACT;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            String name = instance.agents().get(agent).name();
            asWritten.putIfAbsent(name, agent);
            asWritten.put(origin == NamedPlan.Origin.WORK_LIST ? Cells.agent(name) : name, agent);
            loosely.put(loose(name), agent);
        }
    }

    public static List<String> of(Instance instance) {
        return Lists.transform(instance.agents(), Agent::name);
    }

    /** Returns the one agent meant, or one of the constants here. */
    public int find(String cell) {
        if (exact || asWritten.containsKey(cell)) {
            return asWritten.getOrDefault(cell, UNKNOWN);
        }
        Matcher thousands = THOUSANDS.matcher(cell);
        if (thousands.matches() && loosely.containsKey(thousands.group(1) + "000")) {
            return UNKNOWN;
        }
        List<Integer> alike = loosely.get(loose(cell));
        if (cell.isEmpty() || cell.equals(Cells.UNASSIGNED) || (alike.isEmpty() && meansNobody(cell))) {
            return NOBODY;
        }
        return alike.size() == 1 ? alike.get(0) : UNKNOWN;
    }

    static boolean meansNobody(String cell) {
        String loose = loose(cell);
        return loose.isEmpty() || loose.equals(Cells.UNASSIGNED);
    }

    /** Drops the spaces around a name, and the zeros that make 3 into 3.0. */
    static String tidy(String name) {
        return ZERO_DECIMALS.matcher(name.strip()).replaceFirst("$1");
    }

    /** Orders names as people do, with "Zone 2" before "Zone 10". */
    static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> Strings.padStart(digits.group(), 20, '0'));
    }

    /** Drops letter case and width, extra spaces, apostrophes, a final point, and the zeros that make 3 into 3.0 or 03. */
    static String loose(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replace("'", "")
                .replaceFirst("(?<=\\p{L})\\.\\s*$", "");
        String spaced = SPACES.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        return PADDED_NUMBER.matcher(spaced).replaceFirst("$1");
    }
}
