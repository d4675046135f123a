package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.InputOptions;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Outcome;
import org.graphcake.io.Planning;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.TileServer;
import org.graphcake.model.Message;
import org.graphcake.model.Plan;
import org.graphcake.planner.Request;
import org.graphcake.query.Arithmetic;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each caller is advised in her own terms: methods in Java, and flags on the command line. */
class AdviceTest {
    private static final Pattern COMMENT_OR_LITERAL =
            Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|'(?:[^'\\\\]|\\\\.)'|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]|\\\\.)*+\"");

    private static final Map<String, Class<?>> OWNERS = Stream.of(
                    ReadOptions.Builder.class,
                    Settings.class,
                    Plan.class,
                    Planning.class,
                    Outcome.class,
                    TileServer.class,
                    Divider.class,
                    Arithmetic.class)
            .collect(Collectors.toMap(type -> type.getNestHost().getSimpleName(), type -> type));

    /** Every string in the library's source, with the name of its file. */
    private static final List<String> STRINGS = new ArrayList<>();

    @BeforeAll
    static void readTheLibrary() throws IOException {
        for (Path file : Sources.under(Sources.LIBRARY)) {
            // This one writes a counterexample as Java, for every caller.
            if (!file.endsWith("JavaSource.java")) {
                strings(Files.readString(file)).forEach(text -> STRINGS.add(text + " in '" + file.getFileName() + "'"));
            }
        }
    }

    private static Stream<String> strings(String code) {
        return COMMENT_OR_LITERAL
                .matcher(code)
                .results()
                .map(MatchResult::group)
                .filter(token -> token.startsWith("\""));
    }

    @Test
    void theLibraryNamesNoFlag() {
        Pattern flag = Pattern.compile("[\"' ]--[a-z]");
        assertThat(STRINGS).hasSizeGreaterThan(1000);
        assertThat(STRINGS.stream().filter(flag.asPredicate()))
                .as("give the option itself as a part of the message")
                .isEmpty();
    }

    /** A method's name in a string would reach the command line and the app as it stands. */
    @Test
    void onlyAnOptionsDeclarationNamesItsMethod() throws IOException {
        Pattern method = Pattern.compile("\\b(" + String.join("|", OWNERS.keySet()) + ")\\.[a-z]");
        for (Path file : Sources.under(Sources.LIBRARY)) {
            String code = Files.readString(file).replaceAll("(setBy|Mention)\\([^;]*", "");
            if (!file.endsWith("JavaSource.java")) {
                assertThat(strings(code).filter(method.asPredicate()))
                        .as("in %s, give the option itself as a part of the message", file)
                        .isEmpty();
            }
        }
    }

    @Test
    void everyMethodThatAnOptionNamesExists() {
        List<String[]> methods = Request.knownOptions().stream()
                .filter(option -> !option.method().isEmpty())
                .map(option -> option.method().split("\\."))
                .toList();
        assertThat(methods).hasSizeGreaterThan(40);
        for (String[] method : methods) {
            assertThat(OWNERS.get(method[0]).getMethods())
                    .extracting(Method::getName)
                    .contains(method[1]);
        }
    }

    @Test
    void aSuggestedValueCanBePastedIntoJavaOrAShell() {
        Message depot = InputOptions.DEPOT.as("a \"b\"", "7");
        assertThat(depot).hasToString("ReadOptions.depot(\"a \\\"b\\\"\", \"7\")");
        assertThat(Console.inFlags(depot)).isEqualTo("--depot 'a \"b\"=7'");
        assertThat(Console.inFlags("no column 'ReadOptions.snap'")).isEqualTo("no column 'ReadOptions.snap'");
    }

    @Test
    void oneMistakeIsExplainedToEachCallerInHerTerms(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("two.csv"), "from,to,length\na,b,2\nc,d,1\n");
        assertThatThrownBy(() -> NetworkReader.read(file, ReadOptions.builder().build()))
                .hasMessageContaining("give ReadOptions.agents(N)");
        Run.cake(folder, "divide @two.csv").isRefused("give --agents N, --share-size X, or --agent NAME=COLUMN");
        Run converted = Run.cake(folder, "convert @two.csv --agents 2").exits(0);
        assertThat(List.of(converted.out(), converted.err()))
                .allSatisfy(text -> assertThat(text).contains("--islands join").doesNotContain("ReadOptions"));
    }
}
