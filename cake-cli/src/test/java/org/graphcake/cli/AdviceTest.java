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
import org.graphcake.algorithms.Comparison;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Planning;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Plan;
import org.graphcake.query.Arithmetic;
import org.graphcake.verify.conformance.Conformance;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each caller is advised in her own terms: methods in Java, and flags on the command line. */
class AdviceTest {
    private static final Pattern COMMENT_OR_LITERAL =
            Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*|'(?:[^'\\\\]|\\\\.)'|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]|\\\\.)*+\"");

    private static final Map<String, Class<?>> OWNERS = Stream.of(
                    ReadOptions.Builder.class,
                    Settings.class,
                    Plan.class,
                    Planning.class,
                    Comparison.class,
                    Conformance.class,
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
                COMMENT_OR_LITERAL
                        .matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .filter(token -> token.startsWith("\""))
                        .forEach(text -> STRINGS.add(text + " in '" + file.getFileName() + "'"));
            }
        }
    }

    @Test
    void theLibraryNamesNoFlag() {
        Pattern flag = Pattern.compile("[\"' ]--[a-z]");
        assertThat(STRINGS).hasSizeGreaterThan(1000);
        assertThat(STRINGS.stream().filter(flag.asPredicate()))
                .as("name the Java method, as in ReadOptions.snap(METRES); Advice turns it into the flag")
                .isEmpty();
    }

    @Test
    void everyMethodThatItNamesExistsAndHasAFlag() {
        List<String> flags = Parser.everything().getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .toList();
        List<MatchResult> mentions = STRINGS.stream()
                .flatMap(text -> JavaNames.MENTION.matcher(text).results())
                .toList();
        assertThat(mentions).hasSizeGreaterThan(50);
        for (MatchResult mention : mentions) {
            assertThat(OWNERS.get(mention.group(1)).getMethods())
                    .as(mention.group())
                    .extracting(Method::getName)
                    .contains(mention.group(2));
            assertThat(JavaNames.inFlags(mention.group()).split("[ (]")[0])
                    .as(mention.group())
                    .isIn(flags);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a larger ReadOptions.snap; or not      | a larger --snap; or not
            give ReadOptions.shareSize(X), or      | give --share-size X, or
            ReadOptions.islands(JOIN) links it     | --islands join links it
            ReadOptions.agent(NAME, COLUMN)        | --agent NAME=COLUMN
            ReadOptions.depot("a (\\"b\\"), c", "7") | --depot 'a ("b"), c=7'
            ReadOptions.decimalMark(',')           | --decimal-mark ,
            (ReadOptions.mergeReverse(true))       | (--merge-reverse)
            use Arithmetic.doubles()               | use --arithmetic double
            raise Settings.withEffort.             | raise --effort.
            Plan.json, line 2: no 'Plan.cost'      | Plan.json, line 2: no 'Plan.cost'
            wrote maps/Settings.html               | wrote maps/Settings.html
            """)
    void aMethodBecomesItsFlag(String java, String commandLine) {
        assertThat(JavaNames.inFlags(java)).isEqualTo(commandLine);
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
