package org.graphcake.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.io.TempDir;

/** Writes small files into a folder of the test's own, and reads them. */
abstract class ReadingFixture {
    @TempDir
    Path folder;

    static ReadOptions.Builder options() {
        return ReadOptions.builder().defaultAgents(List.of("1", "2"));
    }

    Path file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    static Network read(Path file, ReadOptions.Builder options) {
        return NetworkReader.read(file, options.build());
    }

    Network read(String text, ReadOptions.Builder options) {
        return read(file("input", text), options);
    }

    Network read(String text) {
        return read(text, options());
    }

    static void assertRefused(Path file, ReadOptions.Builder options, String... words) {
        assertThatThrownBy(() -> read(file, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("; ")
                .hasMessageContainingAll(words);
    }

    void assertRefused(String text, ReadOptions.Builder options, String... words) {
        assertRefused(file("input", text), options, words);
    }

    static void assertNoted(Network network, String... words) {
        assertThat(network.notes()).anySatisfy(note -> assertThat(note).contains(words));
    }

    /** Returns each edge as "from-to". */
    static List<String> ends(EdgeDetails edges) {
        Graph graph = edges.graph();
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> graph.vertexId(graph.from(edge)) + "-" + graph.vertexId(graph.to(edge)))
                .toList();
    }

    static List<Double> values(Network network) {
        Valuation valuation = network.instance().valuation(0);
        return IntStream.range(0, valuation.edgeCount())
                .mapToObj(edge -> valuation.value(edge).doubleValue())
                .toList();
    }

    static double total(Network network) {
        return network.instance().valuation(0).total().doubleValue();
    }

    static String written(Network network) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            InstanceWriter.write(network, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    /** Returns JSON that was written with single quotes. */
    static String json(String text) {
        return text.replace('\'', '"');
    }

    /** Returns GeoJSON with one line for each list of positions. */
    static String lines(String... lines) {
        return collection(Arrays.stream(lines)
                .map(line -> feature("LineString", line, ""))
                .toArray(String[]::new));
    }

    static String collection(String... features) {
        return json("{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}");
    }

    static String feature(String type, String coordinates, String properties) {
        return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'" + type + "','coordinates':["
                + coordinates + "]}}";
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    Path zip(Path... files) throws IOException {
        Path zip = folder.resolve("export.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : files) {
                out.putNextEntry(new ZipEntry("export/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        return zip;
    }

    Path cutShort(Path file, int bytes) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        return file(file.getFileName().toString(), Arrays.copyOf(whole, whole.length - bytes));
    }

    /** Returns one of the small files that each stand for a kind of fault. */
    static Path sample(String name) {
        return Path.of("src/test/resources/cases", name);
    }

    static List<String> names(Network network) {
        return IntStream.range(0, network.instance().graph().edgeCount())
                .mapToObj(edge -> network.edges().name(edge).orElse(""))
                .toList();
    }

    static Path reading(String name) {
        return sample("reading/" + name);
    }

    /** Values each edge by the number of the file's points at it. */
    static ReadOptions.Builder counting(Path points) {
        return options().value("h").planning(Planning.NONE.withPoints("h", points));
    }

    /** Lays zones over a grid of 40 streets. */
    static ExistingPlan zones(Path zones, String column) {
        return NetworkReader.readWithPlan(
                reading("grid.geojson"),
                zones,
                ReadOptions.builder()
                        .planning(Planning.NONE.withPreviousColumn(column))
                        .build());
    }

    static Map<String, Integer> zoneSizes(Path zones, String column) {
        ExistingPlan plan = zones(zones, column);
        List<Agent> agents = plan.network().instance().agents();
        return plan.saved().allocation().entries().stream()
                .collect(Collectors.toMap(
                        entry -> agents.get(entry.agent()).name(),
                        entry -> entry.share().edgeCount()));
    }
}
