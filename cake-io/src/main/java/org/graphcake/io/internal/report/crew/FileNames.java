package org.graphcake.io.internal.report.crew;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns agents' names into names of files that stay in their folder, and stay apart when it is copied to Windows or a Mac.
 * Those ignore letter case and how an accent is encoded, and Windows takes some names for devices.
 */
final class FileNames {
    /** At four bytes a letter, this leaves room within the usual limit of 255 bytes. */
    private static final int MOST_LETTERS = 50;

    private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)[0-9]", Pattern.CASE_INSENSITIVE);

    private FileNames() {}

    /** Returns a name without an extension for each agent. One whose own name will do has the first claim to it. */
    static List<String> of(List<String> agents) {
        List<String> stems = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String name : agents) {
            stems.add(plain(name).equals(name) && taken.add(folded(name)) ? name : "");
        }
        for (int agent = 0; agent < stems.size(); agent++) {
            for (int copy = 1; stems.get(agent).isEmpty(); copy++) {
                String stem = plain(agents.get(agent)) + (copy == 1 ? "" : "-" + copy);
                stems.set(agent, taken.add(folded(stem)) ? stem : "");
            }
        }
        return stems;
    }

    private static String plain(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[^\\p{L}\\p{M}\\p{Nd}_]+", "-");
        try {
            plain = Path.of(plain).toString();
        } catch (InvalidPathException notInThisLocale) {
            plain = Normalizer.normalize(plain, Normalizer.Form.NFD).replaceAll("[^\\w-]", "");
        }
        plain = plain.substring(
                        0, plain.offsetByCodePoints(0, Math.min(MOST_LETTERS, plain.codePointCount(0, plain.length()))))
                .replaceAll("^-+|-+$", "");
        return plain.isEmpty() ? "agent" : DEVICE.matcher(plain).matches() ? "agent-" + plain : plain;
    }

    private static String folded(String stem) {
        return Normalizer.normalize(stem, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
    }
}
