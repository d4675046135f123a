package org.graphcake.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Rational;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Verifier;

/** Small outcomes for the tests of the writers. */
public final class Outcomes {
    /** Would run as a script, and as a formula. */
    public static final String HOSTILE = "=1+1</script><img src=x onerror=\"window.pwned=1\"><!--";

    private Outcomes() {}

    /** Edges a, b and c of length 1 from one hub, for agents with these names. */
    public static Instance star(String... names) {
        Graph graph = Graph.builder()
                .edge("a", "hub", "north")
                .edge("b", "hub", "east")
                .edge("c", "hub", "west")
                .build();
        Valuation length = Valuation.of("length", 1, 1, 1);
        List<Agent> agents = new ArrayList<>();
        for (String name : names) {
            agents.add(new Agent(name, length));
        }
        return Instance.of(graph, agents);
    }

    /** The first agent holds edge 0 and edge 1 up to the cut, the second edge 2, and the third the rest of edge 1. */
    public static Allocation cutAt(Rational cut) {
        return Allocation.of(
                Share.builder().addEdge(0).add(1, Rational.ZERO, cut).build(),
                Share.ofEdges(2),
                Share.builder().add(1, cut, Rational.ONE).build());
    }

    public static Outcome verified(Instance instance, Allocation allocation, Guarantee... declared) {
        return verified(Network.of(instance), allocation, declared);
    }

    public static Outcome verified(Network network, Allocation allocation, Guarantee... declared) {
        return Outcome.of(network, allocation, Verifier.verify(network.instance(), allocation, List.of(declared)))
                .with(new Claim("auto", "search", true, List.of(declared)));
    }

    /**
     * Three streets from one junction at 60 degrees north, and an island. The second runs 0.02 degrees east and then 0.01
     * north, which are about equally far there.
     */
    public static Network village(Path folder, ReadOptions.Builder options) {
        String features = String.join(
                ",",
                street("Åker Road", 7, "[10,60],[9.98,60]"),
                street("Mill Lane", 8, "[10,60],[10.02,60],[10.02,60.01]"),
                street(HOSTILE.replace("\"", "\\\""), 9, "[10,60],[10,59.99]"),
                street("Islet", 10, "[10.01,59.992],[10.015,59.992]"));
        String text =
                "{\"type\":\"FeatureCollection\",\"attribution\":\"© <b>Us</b>\",\"features\":[" + features + "]}";
        return NetworkReader.read(save(folder.resolve("village.geojson"), text), options.build());
    }

    private static String street(String name, int id, String points) {
        return "{\"type\":\"Feature\",\"properties\":{\"name\":\"" + name + "\",\"id\":" + id + ",\"Agent\":\"old\"},"
                + "\"geometry\":{\"type\":\"LineString\",\"coordinates\":[" + points + "]}}";
    }

    /** Writes the outcome, and returns the file's text. */
    public static String written(Outcome outcome, Path file) {
        outcome.write(file);
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path save(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
