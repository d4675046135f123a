package org.graphcake.io.internal.format.plan;

import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.io.internal.format.stretch.Cells;
import org.graphcake.io.internal.format.stretch.Stretch;
import org.graphcake.model.Instance;

/** Recognises an agent's name as it comes back from a spreadsheet or a GIS, or as a person typed it. */
public final class AgentNames {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern PADDED_NUMBER = Pattern.compile("^\\+?0*([0-9]+)(?:[.,]0*)?$");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Pattern THOUSANDS = Pattern.compile("\\s*([0-9]+)[.,]000\\s*");

    private final Instance instance;
    private final Map<String, Integer> asWritten = new HashMap<>();
    private final ListMultimap<String, Integer> loosely = ArrayListMultimap.create();
    private final Map<String, OptionalInt> answers = new HashMap<>();

    /** A work list guards the names that a spreadsheet would change. */
    AgentNames(Instance instance, boolean guarded) {
        this.instance = instance;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            String name = instance.agents().get(agent).name();
            asWritten.put(guarded ? Cells.agent(name) : name, agent);
            loosely.put(loose(name), agent);
        }
    }

    /** Returns the one agent meant, {@link Stretch#UNOWNED} for a cell that names none, or else nothing. */
    OptionalInt find(String cell) {
        return answers.computeIfAbsent(cell, this::search);
    }

    private OptionalInt search(String cell) {
        Integer written = asWritten.get(cell);
        OptionalInt exact = written != null ? OptionalInt.of(written) : instance.findAgent(cell);
        if (exact.isPresent()) {
            return exact;
        }
        Matcher thousands = THOUSANDS.matcher(cell);
        if (thousands.matches() && loosely.containsKey(thousands.group(1) + "000")) {
            return OptionalInt.empty();
        }
        String loose = loose(cell);
        List<Integer> alike = loosely.get(loose);
        if (cell.isEmpty() || cell.equals(Cells.UNASSIGNED) || (alike.isEmpty() && meansNobody(cell))) {
            return OptionalInt.of(Stretch.UNOWNED);
        }
        return alike.size() == 1 ? OptionalInt.of(alike.get(0)) : OptionalInt.empty();
    }

    static boolean meansNobody(String cell) {
        String loose = loose(cell);
        return loose.isEmpty() || loose.equals(Cells.UNASSIGNED);
    }

    static String unguarded(String cell) {
        return Cells.unguarded(cell);
    }

    /** Drops the spaces around a name, and the zeros that make 3 into 3.0. */
    static String tidy(String name) {
        return name.strip().replaceFirst("^([0-9]+)[.,]0+$", "$1");
    }

    /** Orders names as people do, with "Zone 2" before "Zone 10". */
    static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> Strings.padStart(digits.group(), 20, '0'));
    }

    /** Drops letter case, extra spaces, apostrophes, and the zeros that make 3 into 3.0 or 03. */
    static String loose(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFC).replace("'", "");
        String spaced = SPACES.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        return PADDED_NUMBER.matcher(spaced).replaceFirst("$1");
    }
}
