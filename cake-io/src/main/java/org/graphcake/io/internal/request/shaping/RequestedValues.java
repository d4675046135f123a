package org.graphcake.io.internal.request.shaping;

import static org.graphcake.io.InputOptions.AGENT;
import static org.graphcake.io.InputOptions.BALANCE;
import static org.graphcake.io.InputOptions.POINTS;
import static org.graphcake.io.InputOptions.VALUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.graphcake.io.InputException;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.Columns;
import org.graphcake.io.internal.format.draft.MeasureUnits;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;
import org.graphcake.model.Valuation;

/** Finds what the agents' columns mean, length among them, and gives the draft its valuations. */
public final class RequestedValues {
    /** Stands for the default: length, however the file gives it. */
    public static final String DEFAULT = "";

    private static final String LENGTH = "length";

    private final Source source;
    private final Reading reading;
    private final Columns columns;
    private final Map<String, String> nameByRequest = new HashMap<>();
    private final Map<String, String> units;
    private final Set<Integer> valueColumns = new LinkedHashSet<>();
    private final Map<String, Valuation> valuations = new LinkedHashMap<>();
    private final NetworkDraft draft;
    private String sizeName = "";

    /** Builds the valuations that these requests name, and one by which to compare the sizes of things. */
    public RequestedValues(NetworkDraft draft, Collection<String> requests, Source source, Reading reading) {
        this.source = source;
        this.reading = reading;
        this.draft = draft;
        this.columns = draft.table().columns();
        this.units = new HashMap<>(source.stored().units);
        requests.forEach(request -> nameByRequest.put(request, resolve(request)));
        valuations.putAll(ColumnValues.of(draft, valueColumns, units, source, reading));
        if (sizeName.isEmpty()) {
            sizeName = sizeAlone(
                    requests.isEmpty() ? "" : nameOf(requests.iterator().next()));
        }
        if (sizeName.isEmpty()) {
            sizeName = countEdges();
        }
    }

    public NetworkDraft draft() {
        return draft.with(valuations);
    }

    /** Records the valuation that a request came to mean elsewhere, which has no unit. */
    public void declare(String request, String name) {
        nameByRequest.put(request, name);
        units.remove(name);
    }

    public String nameOf(String request) {
        return Objects.requireNonNull(nameByRequest.get(request));
    }

    /** Returns each edge's length in a draft that came from {@link #draft}, or the nearest thing to it. */
    Valuation sizes(NetworkDraft later) {
        return Objects.requireNonNull(later.valuations().get(sizeName));
    }

    public String unitOf(Valuation valuation) {
        return units.getOrDefault(valuation.name(), "");
    }

    public Map<String, String> units() {
        return units;
    }

    /** Takes the columns that became valuations out of the attributes. */
    public void hideColumns() {
        valueColumns.forEach(columns::hide);
    }

    private String resolve(String request) {
        List<String> stored = new ArrayList<>(draft.valuations().keySet());
        int at = request.equals(DEFAULT) && stored.size() == 1
                ? 0
                : Columns.indexIn(stored, request.equals(DEFAULT) ? LENGTH : request);
        if (at >= 0) {
            valuations.put(stored.get(at), draft.valuations().get(stored.get(at)));
            return stored.get(at);
        }
        if (request.equals(DEFAULT) && !stored.isEmpty()) {
            throw reading.error(
                    "none of the valuations is called 'length'; choose one of " + Wording.listed(stored) + " with ",
                    VALUE);
        }
        if (request.equals(DEFAULT) || (request.equals(LENGTH) && (repeatsRows() || !columns.hasExactly(LENGTH)))) {
            sizeName = sizeName.isEmpty() ? length(!request.equals(DEFAULT)) : sizeName;
            return sizeName;
        }
        if (repeatsRows()) {
            throw reading.error("the instance has no valuation " + Wording.quoted(request) + "; choose from "
                    + Wording.listed(stored) + ", or give the option with the file that was converted");
        }
        int column = columns.find(request);
        if (column < 0) {
            stored.addAll(columns.names());
            ReadOptions options = reading.options();
            stored.addAll(options.values().byKey(POINTS).keySet());
            Option<?> asker = options.all(BALANCE).contains(request) ? BALANCE : options.has(VALUE) ? VALUE : AGENT;
            throw reading.error(Columns.unknown(asker, request, stored));
        }
        return use(column);
    }

    /** In a converted map, every part of a split feature has the whole feature's attributes, which so do not add up. */
    private boolean repeatsRows() {
        return source.has(Source.Trait.INSTANCE) && draft.lines().pointCount() > 0;
    }

    private String use(int column) {
        valueColumns.add(column);
        if (Wording.key(columns.name(column)).equals(LENGTH) && columns.hasExactly("osmid")) {
            units.put(columns.name(column), "m");
        }
        return columns.name(column);
    }

    /** Returns the names of the columns that may hold lengths, the likeliest first. Only edges that are rows have any. */
    private List<String> lengthColumns() {
        boolean areRows = !source.has(Source.Trait.JOINED_BY_SHAPE) && !repeatsRows();
        // ArcGIS measures its shape lengths on the map's plane, so lines are the better witness.
        return columns.names().stream()
                .filter(name -> areRows && MeasureUnits.lengthRank(name) >= 0)
                .filter(name -> !(Wording.key(name).startsWith("shape") && isMeasurable()))
                .sorted(Comparator.comparingInt(MeasureUnits::lengthRank))
                .toList();
    }

    private boolean isMeasurable() {
        return draft.lines().pointCount() > 0 && !source.has(Source.Trait.PARTLY_PLACED);
    }

    private String length(boolean insisted) {
        List<String> candidates = lengthColumns();
        if (!candidates.isEmpty()) {
            String chosen = candidates.get(0);
            if (candidates.size() > 1 || !Wording.key(chosen).startsWith(LENGTH)) {
                reading.note(
                        "the column " + Wording.quoted(chosen) + " was taken for the lengths",
                        columns.names().size() > 1 ? Message.of("; ", VALUE, " can name another") : "");
            }
            return use(columns.find(chosen));
        }
        int column = source.has(Source.Trait.JOINED_BY_SHAPE) ? -1 : columns.find("weight");
        if (isMeasurable() && (insisted || column < 0 || !source.has(Source.Trait.DRAWN))) {
            if (column >= 0 && !insisted) {
                reading.note(
                        "the measured lengths are divided, and the column " + Wording.quoted(columns.name(column))
                                + " is passed over; to divide that, name it with ",
                        VALUE);
            }
            return measure(LENGTH);
        }
        if (insisted) {
            throw reading.error(Columns.unknown(Message.of(VALUE, " or ", AGENT), LENGTH, columns.names()));
        }
        if (column >= 0) {
            Object other =
                    isMeasurable() ? Message.of("; to measure the drawing instead, give ", VALUE.as(LENGTH)) : "";
            reading.note(
                    "there is no length column, so " + Wording.quoted(columns.name(column)) + " is divided", other);
            return use(column);
        }
        String lacking = draft.lines().pointCount() == 0 ? "no geometry" : "not every edge has coordinates";
        Message remedy = Message.of("; ", VALUE, " can name one of " + Wording.listed(columns.names()));
        reading.note(
                "there is no length column and " + lacking + ", so each edge counts 1",
                columns.names().isEmpty() ? "" : remedy);
        return countEdges();
    }

    private String countEdges() {
        long[] ones = new long[draft.edgeCount()];
        Arrays.fill(ones, 1);
        valuations.put("count", Valuation.of("count", ones));
        return "count";
    }

    /** Finds lengths when no agent asked for them, so that nothing wrong with them is worth a word. */
    private String sizeAlone(String fallback) {
        int column =
                lengthColumns().stream().mapToInt(columns::find).findFirst().orElse(-1);
        if (draft.valuations().containsKey(LENGTH)) {
            return resolve(LENGTH);
        }
        if (column < 0) {
            return isMeasurable() ? measure("measured " + LENGTH) : fallback;
        }
        try {
            if (!valueColumns.contains(column)) {
                Reading silent = new Reading(reading.file(), reading.options());
                valuations.putAll(ColumnValues.of(draft, List.of(column), units, source, silent));
            }
            return columns.name(column);
        } catch (InputException e) {
            return fallback;
        }
    }

    /** Measures to a millimetre, or in an unknown unit to at least a millionth of the network's width. */
    private String measure(String name) {
        long scale = 1000;
        double extent = draft.space().extent(draft.lines());
        while (draft.space().unit().isEmpty() && extent * (double) scale < 1e6 && scale < 1e15) {
            scale *= 10;
        }
        Valuation.Builder lengths = Valuation.builder(name);
        for (int edge = 0; edge < draft.lines().count(); edge++) {
            lengths.set(edge, Math.round(draft.space().length(draft.lines(), edge) * (double) scale), scale);
        }
        valuations.put(name, lengths.build(draft.edgeCount()));
        if (!draft.space().unit().isEmpty()) {
            units.put(name, draft.space().unit());
        }
        return name;
    }
}
