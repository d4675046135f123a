package org.graphcake.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An option or a positional parameter. Flags are plain data rather than annotated fields, because reading annotations
 * would take a good part of a short run.
 *
 * @param names none for a parameter; the longest comes last
 * @param label what its value is called; empty for a switch
 * @param choices the values that the shell offers
 */
record Flag(List<String> names, String label, String help, boolean repeats, List<String> choices) {
    static Flag toggle(String name, String help) {
        return option(name, "", help);
    }

    static Flag option(String name, String label, String help) {
        return new Flag(List.of(name), label, help, false, List.of());
    }

    static Flag choice(String name, Enum<?>[] values, String help) {
        return new Flag(List.of(name), String.join("|", words(values)), help, false, words(values));
    }

    static Flag parameter(String label, String help) {
        return new Flag(List.of(), label, help, false, List.of());
    }

    static List<String> words(Enum<?>[] values) {
        List<String> words = new ArrayList<>();
        for (Enum<?> value : values) {
            words.add(value.name().toLowerCase(Locale.ROOT));
        }
        return words;
    }

    Flag repeating() {
        return new Flag(names, label, help, true, choices);
    }

    Flag alias(String shortName) {
        return new Flag(List.of(shortName, name()), label, help, repeats, choices);
    }

    Flag offering(List<String> newChoices) {
        return new Flag(names, label, help, repeats, newChoices);
    }

    /** Returns what messages call it. */
    String name() {
        return names.isEmpty() ? label : names.get(names.size() - 1);
    }

    boolean takesFile() {
        return List.of("FILE", "INPUT", "ALLOCATION", "JAR_OR_FOLDER").contains(label);
    }
}
