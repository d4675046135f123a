package org.graphcake.app;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.graphcake.io.Column;
import org.graphcake.io.JsonLines;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.Share;
import org.graphcake.planner.Planner;
import org.graphcake.planner.Request;
import org.graphcake.verify.Verifier;

/** Shows a network before it has a plan. */
final class Previews implements Request.Listener {
    private static final String ONE_STREET = """
            {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [0.01, 0]]}}""";

    /** The page asks for a network's summary and then for its map, which should not read it twice. */
    private final Cache<Request, Network> last =
            CacheBuilder.newBuilder().maximumSize(1).softValues().build();

    /**
     * What the form needs to know of a network.
     *
     * @param metres its length, or 0 where that is not known
     */
    record Summary(String file, int edges, double metres, List<String> notes, List<Column> columns) {}

    private Network read(ProjectFolder project, Job job) {
        return last.asMap().computeIfAbsent(job.in(project), request -> Planner.preview(request.with(this)));
    }

    @Override
    public String spell(Message.Mention mention) {
        return Failure.marked(mention);
    }

    Summary summary(ProjectFolder project, Job job) {
        Network network = read(project, job);
        Instance instance = network.instance();
        boolean isInMetres = network.unit(0).orElse("").equals("m");
        return new Summary(
                job.network(),
                instance.graph().edgeCount(),
                isInMetres ? instance.valuation(0).total().doubleValue() : 0,
                network.notes().stream()
                        // The form asks for the crews, so a note that misses them would mislead.
                        .filter(note -> !note.contains(Failure.marked(new Message.Mention("agents", "N", ""))))
                        .map(note -> Failure.spelled(Message.of(note), project.path()))
                        .toList(),
                Column.in(network.edges()));
    }

    Outcome map(ProjectFolder project, Job job) {
        return undivided(read(project, job));
    }

    /** Returns a stand-in for the page's world map, which shows none of its streets and needs only to lie on the Earth. */
    static Outcome world() {
        ReadOptions one = ReadOptions.builder().agents(1).build();
        return undivided(JsonLines.read("world.geojson", ONE_STREET.getBytes(StandardCharsets.UTF_8), one));
    }

    /** The report's page draws a network only with a plan, so the first agent gets it all. */
    private static Outcome undivided(Network network) {
        Instance instance = network.instance();
        Allocation all = Allocation.of(Share.all(instance.graph()));
        return Outcome.of(network, all, Verifier.verify(instance, all));
    }
}
