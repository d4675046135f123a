package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.graphcake.model.Graph;
import org.graphcake.model.Segment;
import org.graphcake.model.Share;
import org.jspecify.annotations.Nullable;

/** Writes the members of JSON objects. */
public record Members(JsonGenerator json) {
    /** Long enough to spare most calls of the generator, and short enough for its buffer. */
    private static final int RUN_BYTES = 400;

    /** Writes the members of the object that stands for an item. */
    public interface Body<T> {
        void write(T item) throws IOException;
    }

    /** A value that writes itself. */
    public interface Value {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes a document of one object, and leaves the stream open. */
    public static void document(OutputStream stream, Body<Members> body) throws IOException {
        try (JsonGenerator json = JsonOutput.open(stream)) {
            object(body).write(json);
        }
    }

    /** Returns an object whose members are made as they are written. */
    public static Value object(Body<Members> body) {
        return json -> {
            json.writeStartObject();
            body.write(new Members(json));
            json.writeEndObject();
        };
    }

    /** Leaves out an empty {@link Optional}. Whatever is no list, map, number or boolean is written as its text, and so exactly. */
    public void put(String name, @Nullable Object value) throws IOException {
        if (!(value instanceof Optional<?> optional)) {
            json.writeFieldName(name);
            value(value);
        } else if (optional.isPresent()) {
            put(name, optional.get());
        }
    }

    public void putIf(boolean wanted, String name, Object value) throws IOException {
        put(name, wanted ? value : Optional.empty());
    }

    void putAll(Map<?, ?> members) throws IOException {
        for (Map.Entry<?, ?> member : members.entrySet()) {
            put(member.getKey().toString(), member.getValue());
        }
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof String text) {
            json.writeString(text);
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else if (value instanceof double[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Value custom) {
            custom.write(json);
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            putAll(members);
            json.writeEndObject();
        } else if (value instanceof Iterable<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                value(element);
            }
            json.writeEndArray();
        } else if (value instanceof Enum<?> constant) {
            json.writeString(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        } else {
            json.writeString(value.toString());
        }
    }

    /** Writes an object for the item, if there is one. */
    public <T> void object(String name, Optional<T> item, Body<T> body) throws IOException {
        if (item.isPresent()) {
            json.writeObjectFieldStart(name);
            body.write(item.get());
            json.writeEndObject();
        }
    }

    /** Writes a list with an object for each item. */
    public <T> void objects(String name, Iterable<T> items, Body<T> body) throws IOException {
        JsonOutput.startRows(json, name);
        for (T item : items) {
            json.writeStartObject();
            body.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes a list with a line for each element. */
    public void rows(String name, Iterable<?> rows) throws IOException {
        JsonOutput.startRows(json, name);
        for (Object row : rows) {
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
    public void share(Share share, Graph graph) throws IOException {
        json.writeArrayFieldStart("edges");
        // This list stays on one line anyway, and is most of the file.
        PrettyPrinter layout = json.getPrettyPrinter();
        json.setPrettyPrinter(null);
        edgeIds(share, graph);
        json.setPrettyPrinter(layout);
        json.writeEndArray();
        Iterable<Segment> known = Iterables.filter(share.segments(), part -> part.edge() < graph.edgeCount());
        objects("segments", known, part -> segment(part, graph));
    }

    /** Digits need no escaping, so a run of numeric ids is written at once, as if it were one string. */
    private void edgeIds(Share share, Graph graph) throws IOException {
        byte[] run = new byte[2 * RUN_BYTES];
        int length = 0;
        for (int at = 0; at < share.edgeCount() && share.edge(at) < graph.edgeCount(); at++) {
            long number = graph.numericEdgeId(share.edge(at));
            if (length > 0 && (number < 0 || length > RUN_BYTES)) {
                json.writeRawUTF8String(run, 0, length);
                length = 0;
            }
            if (number < 0) {
                json.writeString(graph.edgeId(share.edge(at)));
                continue;
            }
            if (length > 0) {
                run[length++] = '"';
                run[length++] = ',';
                run[length++] = '"';
            }
            length = NumberOutput.outputLong(number, run, length);
        }
        if (length > 0) {
            json.writeRawUTF8String(run, 0, length);
        }
    }

    /** Returns a number that is written with just these digits. */
    public static Value number(String digits) {
        return json -> json.writeNumber(digits);
    }

    /** Returns a line, given as x0, y0, x1, y1 and so on, as a list of points. */
    public static Value points(double[] line) {
        return json -> {
            json.writeStartArray();
            for (int at = 0; at < line.length; at += 2) {
                json.writeArray(line, at, 2);
            }
            json.writeEndArray();
        };
    }

    public static List<Integer> upTo(int count) {
        return ContiguousSet.closedOpen(0, count).asList();
    }

    /** Returns a list whose elements are made as they are written. */
    public static <T> List<T> list(int count, IntFunction<T> element) {
        return Lists.transform(upTo(count), element::apply);
    }
}
