package org.graphcake.cli;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.model.Message;

/**
 * Rewords the library's advice for the command line. The library names the Java method that mends a problem, and the flag
 * follows from its name: {@code ReadOptions.shareSize(X)} is {@code --share-size X}, {@code ReadOptions.islands(JOIN)} is
 * {@code --islands join}, {@code ReadOptions.agent(NAME, COLUMN)} is {@code --agent NAME=COLUMN}, and {@code
 * Settings.withEffort} is {@code --effort}.
 */
final class JavaNames {
    private static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";

    /** A class, one of its methods, and perhaps the arguments; not a quoted name, or a file such as Plan.json. */
    static final Pattern MENTION =
            Pattern.compile("(?<![\\w./\\\\'])(ReadOptions|(?:Settings|Plan|Planning|Comparison)(?=\\.with[A-Z])"
                    + "|Conformance(?=\\.timeLimit)|Divider(?=\\.improving)|Arithmetic(?=\\.doubles))\\.([a-z]\\w*)"
                    + "(?:\\(((?:" + STRING + "|[^()\"])*+)\\))?");

    private static final Pattern ARGUMENT = Pattern.compile(STRING + "|'.'|[^,\\s]+");

    /** The methods whose flags do not follow from their names. */
    private static final Map<String, String> IRREGULAR = Map.of(
            "nameColumn", "--name",
            "doubles", "--arithmetic double",
            "withCap", "--max-share",
            "withParameter", "--param",
            "improving", "--improve");

    /** The flags whose values are constants in Java, and lower-case words here. */
    private static final List<String> CHOICES = List.of("--islands", "--ways");

    private JavaNames() {}

    static String inFlags(String message) {
        return MENTION.matcher(message).replaceAll(mention -> Matcher.quoteReplacement(flag(mention)));
    }

    private static String flag(MatchResult mention) {
        String words = CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, mention.group(2));
        String flag = IRREGULAR.getOrDefault(mention.group(2), "--" + words.replaceFirst("^with-", ""));
        String arguments = mention.group(3);
        if (arguments == null || arguments.isEmpty() || arguments.equals("true")) {
            return flag;
        }
        List<String> values = new ArrayList<>();
        for (Matcher argument = ARGUMENT.matcher(arguments); argument.find(); ) {
            String value = argument.group();
            boolean quoted = value.length() > 1 && (value.startsWith("\"") || value.startsWith("'"));
            values.add(quoted ? value.substring(1, value.length() - 1).replaceAll("\\\\([\"\\\\])", "$1") : value);
        }
        String value = String.join("=", values);
        return flag + " " + (CHOICES.contains(flag) ? value.toLowerCase(Locale.ROOT) : Message.shellWord(value));
    }
}
