package org.graphcake.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.request.workload.ShapedNetwork;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.Valuation;
import org.jspecify.annotations.Nullable;

/** An instance together with what its file said besides: lines, names, attributes, and the parts left out. Immutable. */
public final class Network {
    private final Instance instance;
    private final EdgeDetails edges;
    private final EdgeDetails leftOut;
    private final Legend legend;
    private final List<Message> notes;
    private final boolean seeksFewestAgents;

    /** Valuations and units go by the valuation's name, and colours by the agent's. No credit is an empty one. */
    record Legend(
            Coordinates coordinates,
            Map<String, Valuation> leftOutValuations,
            Map<String, String> units,
            String credit,
            List<PointSet> points,
            Map<String, String> colours) {}

    Network(
            Instance instance,
            EdgeDetails edges,
            EdgeDetails leftOut,
            Legend legend,
            List<Message> notes,
            boolean seeksFewestAgents) {
        this.instance = instance;
        this.edges = edges;
        this.leftOut = leftOut;
        this.legend = legend;
        this.notes = List.copyOf(notes);
        this.seeksFewestAgents = seeksFewestAgents;
    }

    /** Returns a network with no lines, names or attributes, and nothing left out. */
    public static Network of(Instance instance) {
        Legend none = new Legend(Coordinates.NONE, Map.of(), Map.of(), "", List.of(), Map.of());
        EdgeDetails noIslands = ShapedNetwork.bare(Graph.builder().build(), new Landmarks());
        return new Network(
                instance, ShapedNetwork.bare(instance.graph(), new Landmarks()), noIslands, none, List.of(), false);
    }

    public Instance instance() {
        return instance;
    }

    /** Returns the details of the instance's edges. */
    public EdgeDetails edges() {
        return edges;
    }

    /** Returns the islands that are no part of the instance. Their graph often has no edges. */
    public EdgeDetails leftOut() {
        return leftOut;
    }

    /** Returns what the edges of {@link #leftOut} would be worth to the agent, each and in total. */
    public Valuation leftOutValuation(int agent) {
        return leftOutValuation(instance.valuation(agent));
    }

    /** Returns what the edges of {@link #leftOut} hold of an agent's valuation or of a further measure. */
    public Valuation leftOutValuation(Valuation measure) {
        String name = measure.name();
        Valuation valuation = legend.leftOutValuations().get(name);
        return valuation != null
                ? valuation
                : Valuation.builder(name).build(leftOut.graph().edgeCount());
    }

    public Coordinates coordinates() {
        return legend.coordinates();
    }

    /** Returns the unit of the agent's values, where it is known: {@code m} for measured lengths. */
    public Optional<String> unit(int agent) {
        return unit(instance.valuation(agent));
    }

    /** Returns the unit of an agent's valuation or of a further measure, where it is known. */
    public Optional<String> unit(Valuation measure) {
        return Optional.ofNullable(legend.units().get(measure.name()));
    }

    /** Returns the credit that a map of this data must carry. */
    public Optional<String> credit() {
        return legend.credit().isEmpty() ? Optional.empty() : Optional.of(legend.credit());
    }

    /** Returns what the user should know about how the file was read, one printable line each. */
    public List<String> notes() {
        return notes.stream().map(Message::toString).toList();
    }

    /** Returns the same notes, with the options that they name as data. */
    public List<Message> messages() {
        return notes;
    }

    /** Returns this network with other notes, which {@link InstanceWriter} stores with it. */
    public Network withNotes(List<String> newNotes) {
        return new Network(instance, edges, leftOut, legend, Lists.transform(newNotes, Message::of), seeksFewestAgents);
    }

    /** Returns this network with other agents or another plan, on the same graph. Their number is then settled. */
    public Network with(Instance newInstance) {
        checkArgument(
                newInstance.graph().equals(instance.graph()),
                "the instance has another graph; build it on this network's");
        return new Network(newInstance, edges, leftOut, legend, notes, false);
    }

    /** Returns the points of {@link Planning#withPoints}, whether or not anybody values them. */
    public List<PointSet> points() {
        return legend.points();
    }

    /** Returns the colour, as {@code #rrggbb}, that the previous or the verified plan gave to the agent of this name. */
    public Optional<String> colour(String agent) {
        return Optional.ofNullable(legend.colours().get(agent));
    }

    /**
     * Returns whether the number of agents was left to the cap. The instance then has the fewest that the total allows, and
     * {@code FewestAgents} in cake-algorithms adds more until the cap holds.
     */
    public boolean seeksFewestAgents() {
        return seeksFewestAgents;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Network other
                && instance.equals(other.instance)
                && legend.equals(other.legend)
                && notes.equals(other.notes)
                && seeksFewestAgents == other.seeksFewestAgents
                && same(edges, other.edges)
                && same(leftOut, other.leftOut);
    }

    private static boolean same(EdgeDetails first, EdgeDetails second) {
        boolean same = first.graph().equals(second.graph());
        for (int edge = 0; same && edge < first.graph().edgeCount(); edge++) {
            same = Arrays.equals(first.line(edge), second.line(edge))
                    && first.name(edge).equals(second.name(edge))
                    && first.attributes(edge).equals(second.attributes(edge))
                    && first.isLink(edge) == second.isLink(edge);
        }
        for (int vertex = 0; same && vertex < first.graph().vertexCount(); vertex++) {
            same = first.otherStreetsAt(vertex).equals(second.otherStreetsAt(vertex));
        }
        return same;
    }

    @Override
    public int hashCode() {
        return Objects.hash(instance, notes);
    }

    @Override
    public String toString() {
        return "Network[" + instance + ", " + leftOut.graph().edgeCount() + " edges left out]";
    }
}
