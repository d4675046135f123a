package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graphcake.model.Graph;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/** Writes the members of JSON objects. */
public record Members(JsonGenerator json) {
    /** Writes the members of the object that stands for an item. */
    public interface Body<T> {
        void write(T item) throws IOException;
    }

    /** Leaves out an empty {@link Optional}. Whatever is no list, number or boolean is written as its text, and so exactly. */
    public void put(String name, @Nullable Object value) throws IOException {
        if (!Optional.empty().equals(value)) {
            json.writeFieldName(name);
            value(value instanceof Optional<?> present ? present.orElseThrow() : value);
        }
    }

    void value(@Nullable Object value) throws IOException {
        if (value instanceof Iterable<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                value(element);
            }
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Enum<?> constant) {
            json.writeString(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        } else {
            json.writeObject(
                    value == null || value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }

    /** Writes an object for the item, if there is one. */
    <T> void object(String name, Optional<T> item, Body<T> body) throws IOException {
        if (item.isPresent()) {
            json.writeObjectFieldStart(name);
            body.write(item.get());
            json.writeEndObject();
        }
    }

    /** Writes a list with an object for each item. Outside other lists, each gets a line. */
    public <T> void objects(String name, Iterable<T> items, Body<T> body) throws IOException {
        if (!JsonOutput.isOutsideLists(json.getOutputContext())) {
            json.writeArrayFieldStart(name);
        } else {
            JsonOutput.startRows(json, name);
        }
        for (T item : items) {
            json.writeStartObject();
            body.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes a list of lists, each on a line. */
    void rows(String name, Iterable<? extends List<?>> rows) throws IOException {
        JsonOutput.startRows(json, name);
        for (List<?> row : rows) {
            value(row);
        }
        json.writeEndArray();
    }

    void segment(Segment segment, Graph graph) throws IOException {
        put("edge", graph.edgeId(segment.edge()));
        put("from", segment.from());
        put("to", segment.to());
    }

    /** Writes {@code edges} and {@code segments}. An edge that the graph lacks has no id, and is a violation in the report. */
    void share(Share share, Graph graph) throws IOException {
        json.writeArrayFieldStart("edges");
        // This list stays on one line anyway, and is most of the file.
        PrettyPrinter layout = json.getPrettyPrinter();
        json.setPrettyPrinter(null);
        byte[] digits = new byte[Long.SIZE];
        for (int at = 0; at < share.edgeCount() && share.edge(at) < graph.edgeCount(); at++) {
            long number = graph.numericEdgeId(share.edge(at));
            if (number < 0) {
                json.writeString(graph.edgeId(share.edge(at)));
            } else {
                // Digits need neither a string nor escaping.
                json.writeRawUTF8String(digits, 0, NumberOutput.outputLong(number, digits, 0));
            }
        }
        json.setPrettyPrinter(layout);
        json.writeEndArray();
        objects(
                "segments",
                Iterables.filter(share.segments(), part -> part.edge() < graph.edgeCount()),
                part -> segment(part, graph));
    }

    static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
