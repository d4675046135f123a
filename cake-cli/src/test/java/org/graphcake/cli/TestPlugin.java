package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a plugin from source, as a third party would. */
final class TestPlugin {
    /** Gives the whole cake to the first agent, which is valid, and has an additive envy of up to 1. */
    static final String ALL_TO_FIRST = """
            List<Share> shares = new ArrayList<>(Collections.nCopies(problem.agentCount(), Share.EMPTY));
            shares.set(0, Share.all(problem.graph()));
            return Allocation.of(shares);
            """;

    private static final String SOURCE = """
            package third.party;
            import java.util.*;
            import org.graphcake.algorithms.*;
            import org.graphcake.model.*;
            import org.graphcake.query.Oracle;
            public class Mine implements Algorithm {
                public String name() { return "%s"; }
                public Description description() { return new Description("a test", "any graph", "little"); }
                public List<Guarantee> guarantees(Problem problem) { return List.of(Guarantee.parse("%s")); }
                public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) { %s }
            }
            """;

    private TestPlugin() {}

    /** Compiles it into {@code classes} and packs it as {@code mine.jar}, both in the folder. */
    static Path build(Path folder, String name, String bound, String body) throws IOException {
        Path classes = folder.resolve("classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.graphcake.algorithms.Algorithm"), "third.party.Mine\n");
        Path source = Files.writeString(folder.resolve("Mine.java"), SOURCE.formatted(name, bound, body));
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source);
        return pack(folder);
    }

    static Path pack(Path folder) {
        Path jar = folder.resolve("mine.jar");
        tool("jar", "cf", jar, "-C", folder.resolve("classes"), ".");
        return jar;
    }

    static void tool(String name, Object... args) {
        String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
