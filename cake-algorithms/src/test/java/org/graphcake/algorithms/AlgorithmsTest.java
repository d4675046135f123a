package org.graphcake.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Share;
import org.graphcake.query.Oracle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlgorithmsTest {
    @TempDir
    Path plugin;

    @Test
    void findsTheBuiltInAlgorithmsInOrderOfName() {
        Algorithms algorithms = Algorithms.load();
        assertThat(algorithms.faults()).isEmpty();
        assertThat(algorithms.all().stream().map(Algorithm::name).toList())
                .isSorted()
                .contains("auto", "iterative-divide", "star-trading", "path-growing", "cut-and-choose");
    }

    @Test
    void theModulePathAndTheClassPathListTheSameProviders() throws IOException {
        Path classes = Path.of("target", "classes");
        ModuleDescriptor module =
                ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(classes.resolve("module-info.class"))));
        assertThat(module.provides().iterator().next().providers())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(services(classes)));
    }

    @Test
    void anUnknownNameListsThoseThereAre() {
        assertThatThrownBy(() -> Algorithms.load().named("magic"))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContainingAll("'magic'", "recursive-balance");
    }

    @Test
    void faultyProvidersAreReportedAndTheRestWork() throws IOException {
        Files.createDirectories(services(plugin).getParent());
        Files.write(
                services(plugin),
                List.of(
                        "no.such.Provider",
                        Unbuildable.class.getName(),
                        Uninitialised.class.getName(),
                        Usurper.class.getName(),
                        Shouting.class.getName(),
                        Good.class.getName()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {plugin.toUri().toURL()}, getClass().getClassLoader())) {
            Algorithms algorithms = Algorithms.load(List.of(loader));

            assertThat(algorithms.all()).hasSize(Algorithms.load().all().size() + 1);
            assertThat(algorithms.named("good").description().source()).isEqualTo("a test");
            assertThat(algorithms.named("star-trading").description().source()).isEqualTo("Theorem 4");
            assertThat(algorithms.faults()).hasSize(5);
            assertThat(String.join("\n", algorithms.faults()))
                    .contains("no.such.Provider", "no licence", "'star-trading' is taken", "'LOUD' must be lower-case")
                    .contains("For input string: \"many\"");
        }
    }

    @Test
    void aNameThatIsNotThereComesWithTheProvidersThatWereLeftOut() throws IOException {
        Files.createDirectories(services(plugin).getParent());
        Files.write(services(plugin), List.of(Unbuildable.class.getName()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {plugin.toUri().toURL()}, getClass().getClassLoader())) {
            Algorithms algorithms = Algorithms.load(List.of(loader));

            assertThat(algorithms.choose("auto").name()).isEqualTo("auto");
            assertThatThrownBy(() -> algorithms.choose("good"))
                    .isInstanceOf(NotApplicableException.class)
                    .hasMessageContainingAll("no algorithm 'good'", Unbuildable.class.getName(), "no licence");
        }
    }

    private static Path services(Path root) {
        return root.resolve("META-INF/services/" + Algorithm.class.getName());
    }

    public static class Good implements Algorithm {
        @Override
        public String name() {
            return "good";
        }

        @Override
        public Description description() {
            return new Description("a test", "anything", "nothing");
        }

        @Override
        public List<Guarantee> guarantees(Problem problem) {
            return List.of();
        }

        @Override
        public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
            return Allocation.of(Share.all(problem.graph()));
        }
    }

    public static final class Unbuildable extends Good {
        public Unbuildable() {
            throw new IllegalStateException("no licence");
        }
    }

    public static final class Uninitialised extends Good {
        static final int LIMIT = Integer.parseInt("many");
    }

    public static final class Usurper extends Good {
        @Override
        public String name() {
            return "star-trading";
        }
    }

    public static final class Shouting extends Good {
        @Override
        public String name() {
            return "LOUD";
        }
    }
}
