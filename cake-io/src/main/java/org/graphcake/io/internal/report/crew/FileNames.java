package org.graphcake.io.internal.report.crew;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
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
        String[] stems = new String[agents.size()];
        Arrays.fill(stems, "");
        Set<String> taken = new HashSet<>();
        for (boolean own : new boolean[] {true, false}) {
            for (int agent = 0; agent < stems.length; agent++) {
                String plain = plain(agents.get(agent));
                for (int copy = 1;
                        stems[agent].isEmpty() && (!own || (copy == 1 && plain.equals(agents.get(agent))));
                        copy++) {
                    String stem = copy == 1 ? plain : plain + "-" + copy;
                    stems[agent] = taken.add(folded(stem)) ? stem : "";
                }
            }
        }
        return Arrays.asList(stems);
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
