package org.graphcake.io.internal.request.workload;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphcake.io.EdgeDetails;
import org.graphcake.io.internal.format.draft.AttributeTable;
import org.graphcake.io.internal.format.draft.DraftDetails;
import org.graphcake.io.internal.format.draft.Landmarks;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.geo.Lines;
import org.graphcake.io.internal.format.geo.Space;
import org.graphcake.io.internal.request.shaping.Islands;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.io.internal.request.shaping.Snapping;
import org.graphcake.io.internal.request.shaping.Twins;
import org.graphcake.model.Graph;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;

/** A network as it will be divided: mended, valued, and parted from its islands and from what lies outside the area. */
public final class ShapedNetwork {
    public final Source source;
    public final Reading reading;
    public final RequestedValues values;
    public final ChosenArea area;
    public final NetworkDraft kept;
    public final NetworkDraft leftOut;
    public final Graph graph;
    public final FlatNetwork flat;

    private final List<Integer> nameColumns;
    private final Map<String, Valuation> reduced = new HashMap<>();

    /** The requests name the values that the edges' own columns must give. */
    public ShapedNetwork(Source source, List<String> requests, boolean routed, Reading reading) {
        this.source = source;
        this.reading = reading;
        nameColumns = DraftDetails.nameColumns(source, reading);
        values = new RequestedValues(Snapping.apply(source.draft(), reading), requests, source, reading);
        area = ChosenArea.of(Twins.settle(values.draft(), values, source, reading), values, routed, reading);
        Islands islands = Islands.settle(area.network(), values, source, reading);
        kept = islands.kept().with(new LinkedHashMap<>(islands.kept().valuations()));
        leftOut = islands.leftOut().with(new LinkedHashMap<>(islands.leftOut().valuations()));
        graph = kept.graph();
        // A bare edge list need not hold its values twice, nor keep its table if nothing else is in it.
        boolean isList = kept.lines().pointCount() == 0 && !source.has(Source.Trait.INSTANCE);
        if (isList) {
            values.hideColumns();
        }
        boolean isBare = isList && !kept.table().columns().showsAny() && kept.rows() == null && nameColumns.isEmpty();
        flat = new FlatNetwork(
                isBare ? bare(graph, reading.landmarks()) : details(kept),
                kept.space().coordinates());
    }

    /** Returns edges that have no lines, names or attributes. */
    public static EdgeDetails bare(Graph graph, Landmarks landmarks) {
        NetworkDraft draft = new NetworkDraft(graph, new AttributeTable(""), null, new Lines(), Space.NONE);
        return new DraftDetails(draft, List.of(), landmarks);
    }

    /** Returns the details of a part of the file. An empty one does not keep the file's table in memory. */
    public EdgeDetails details(NetworkDraft part) {
        return part.edgeCount() == 0
                ? bare(part.graph(), new Landmarks())
                : new DraftDetails(part, nameColumns, reading.landmarks());
    }

    /**
     * Adds a valuation to the network and to its islands.
     *
     * @param totals by place: first the items that are divided, then the edges of the islands. Others are dropped
     */
    void add(String name, int itemCount, Map<Integer, Rational> totals) {
        kept.valuations().put(name, part(name, totals, 0, itemCount));
        leftOut.valuations().put(name, part(name, totals, itemCount, leftOut.edgeCount()));
    }

    private static Valuation part(String name, Map<Integer, Rational> totals, int first, int count) {
        Valuation.Builder builder = Valuation.builder(name);
        for (int at = 0; at < count; at++) {
            builder.set(at, totals.getOrDefault(first + at, Rational.ZERO));
        }
        return builder.build(count);
    }

    /** Returns the valuation that a request came to mean. */
    public Valuation valuation(String request) {
        return reduced.computeIfAbsent(
                values.nameOf(request),
                name -> NetworkDraft.reduced(
                        Objects.requireNonNull(kept.valuations().get(name))));
    }

    /** Words a value of a valuation, with its unit. */
    public String amount(Rational value, Valuation valuation) {
        return reading.amount(value.doubleValue(), values.unitOf(valuation));
    }
}
