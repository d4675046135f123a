package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    private static String help(String command) {
        return Run.cake(Path.of("."), command + " --help").exits(0).out();
    }

    @Test
    void divideHasEveryFlagUnderAHeadingAndTheCommonOnesFirst() {
        assertThat(help("divide"))
                .as("give a new option a section")
                .doesNotContain("Options of this command")
                .containsSubsequence(
                        "Common options:", "--agents=", "--output=", "Say what is fair:", "--weights=", "--crs=");
    }

    @Test
    void everyFlagIsInTheHelpAndInTheManual() throws IOException {
        String commands = Files.readString(Path.of("../docs/cli.md"));
        StringBuilder manual = new StringBuilder();
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                manual.append(Files.readString(page));
            }
        }
        Parser.everything().getSubcommands().forEach((name, command) -> {
            String help = help(name);
            assertThat(help).doesNotContain("%%");
            assertThat(commands.contains("| `" + name))
                    .as("docs/cli.md lists " + name)
                    .isTrue();
            for (OptionSpec option : command.getCommandSpec().options()) {
                Pattern flag = Pattern.compile(option.longestName() + "(?![\\w-])");
                assertThat(help).containsPattern(flag);
                assertThat(flag.matcher(manual).find())
                        .as("the manual names " + option.longestName())
                        .isTrue();
            }
        });
    }
}
