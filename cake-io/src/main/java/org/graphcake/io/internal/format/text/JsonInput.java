package org.graphcake.io.internal.format.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.collect.AbstractIterator;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graphcake.io.InputException;
import org.graphcake.model.Limits;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Streams JSON within limits, and knows its place for messages. It always stands on a value, which the caller reads
 * or enters. A member or element that the caller leaves alone is skipped:
 *
 * <pre>{@code
 * for (String member : json.members()) { ... }
 * json.forEach(element -> ...);
 * }</pre>
 */
public final class JsonInput {
    private static final char RECORD_SEPARATOR = 0x1e;
    private static final int DEPTH = 100;
    private static final int STRING_LENGTH = 10_000_000;

    /** Repeats are looked for among so many members; an object with more is a table, whose reader checks its keys. */
    private static final int CHECKED_MEMBERS = 32;

    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEPTH)
                    .maxNumberLength(Limits.NUMBER_LENGTH)
                    .maxNameLength(Limits.NAME_LENGTH)
                    .maxStringLength(STRING_LENGTH)
                    .build())
            .build();

    private final TextFile source;
    private final JsonParser parser;

    private JsonInput(TextFile source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    /**
     * Runs the body on the file's first value. Bad syntax, and any IllegalArgumentException from the body, becomes an InputException
     * at the place reached. A body that reads the whole document ends with {@link #expectEnd}.
     */
    public static <T> T read(TextFile text, Function<JsonInput, T> body) {
        try (JsonParser parser = FACTORY.createParser(open(text))) {
            JsonInput json = new JsonInput(text, parser);
            try {
                if (!json.nextDocument()) {
                    throw text.file().error("the file is empty; export it again");
                }
                return body.apply(json);
            } catch (IllegalArgumentException e) {
                throw json.error(e);
            }
        } catch (IOException e) {
            throw text.file().failure(e);
        }
    }

    /** A sequence of documents starts each with a record separator, which Jackson's own option misses now and then. */
    private static Reader open(TextFile text) throws IOException {
        if (text.head(1).indexOf(RECORD_SEPARATOR) < 0) {
            return text.open();
        }
        return new FilterReader(text.open()) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = in.read(buffer, offset, length);
                for (int at = offset; at < offset + count; at++) {
                    buffer[at] = buffer[at] == RECORD_SEPARATOR ? ' ' : buffer[at];
                }
                return count;
            }
        };
    }

    private InputException failure(IOException e) {
        // In East Asian code pages, the second byte of a character can be a backslash.
        String hint = source.isGuessed() ? "; the file is not UTF-8, so saving it as that may mend it" : "";
        return e instanceof JsonProcessingException syntax
                ? error(problem(syntax) + hint)
                : source.file().failure(e);
    }

    private static String problem(JsonProcessingException e) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the JSON ends too early; the file was cut short, so copy or export it again";
        }
        if (e instanceof StreamConstraintsException) {
            return "the JSON passes a limit (" + DEPTH + " levels, " + Limits.NUMBER_LENGTH
                    + " characters in a number, " + Limits.NAME_LENGTH + " in a key, " + STRING_LENGTH
                    + " in a string); shorten it here";
        }
        return "this is not valid JSON (" + message.replaceAll("(?s) \\((for |not recognized).*|: enable `.*", "")
                + "); correct it here";
    }

    /** Returns the kind of the current value. */
    public JsonToken token() {
        return parser.currentToken();
    }

    /** Returns whether the value is a string or a number, which {@link #text} can give. */
    public boolean hasText() {
        return token() == JsonToken.VALUE_STRING || token().isNumeric();
    }

    public boolean isArray() {
        return token() == JsonToken.START_ARRAY;
    }

    public boolean isObject() {
        return token() == JsonToken.START_OBJECT;
    }

    public boolean isNull() {
        return token() == JsonToken.VALUE_NULL;
    }

    public void expectArray() {
        expect(isArray(), "a list in [ ]");
    }

    public void expectEnd() {
        if (nextDocument()) {
            throw error("more follows the end of the JSON; keep one document in the file");
        }
    }

    /** Moves to the next top-level value, if there is one. */
    public boolean nextDocument() {
        return next() != null;
    }

    private @Nullable JsonToken next() {
        try {
            return parser.nextToken();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Goes through the members of the current object, and stands on each one's value. A null counts as left out. */
    public Iterable<String> members() {
        return members(false);
    }

    /** Does the same for an object whose keys are data, so that a null is a value too. */
    public Iterable<String> keys() {
        return members(true);
    }

    private Iterable<String> members(boolean withNulls) {
        expect(isObject(), "an object in { }");
        List<String> seen = new ArrayList<>();
        return () -> new AbstractIterator<>() {
            @Override
            protected @Nullable String computeNext() {
                if (!seen.isEmpty()) {
                    skip();
                }
                while (JsonInput.this.next() == JsonToken.FIELD_NAME) {
                    String name = parser.getParsingContext().getCurrentName();
                    JsonInput.this.next();
                    if (seen.size() < CHECKED_MEMBERS) {
                        if (seen.contains(name)) {
                            throw error(Wording.quoted(name) + " stands twice; keep one");
                        }
                        seen.add(name);
                    }
                    if (withNulls || !isNull()) {
                        return name;
                    }
                }
                return endOfData();
            }
        };
    }

    /** Returns what an object had to give in a member. The owner is the object's name in a message, such as "an edge". */
    public <T> T required(@Nullable T value, String owner, String member) {
        if (value == null) {
            throw error(owner + " lacks '" + member + "'; add it");
        }
        return value;
    }

    /** Moves to the list's next element, or returns false at its end. */
    public boolean nextElement() {
        return next() != JsonToken.END_ARRAY;
    }

    /** Stands on each element of the current list in turn. */
    public void forEach(Consumer<JsonInput> action) {
        expectArray();
        for (; nextElement(); skip()) {
            action.accept(this);
        }
    }

    public <T> List<T> list(Function<JsonInput, T> reader) {
        List<T> items = new ArrayList<>();
        forEach(element -> items.add(reader.apply(element)));
        return items;
    }

    /** Returns a string, or a number as it is written. */
    public String text() {
        expect(hasText(), "text in quotes");
        try {
            return parser.getText();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns a number, or a string that holds a decimal or a fraction, exactly. */
    public Rational rational() {
        expect(hasText(), "a number");
        return Rational.parse(text());
    }

    /** Returns a finite number, which may stand in quotes. */
    public double real() {
        try {
            double value =
                    token().isNumeric() ? parser.getDoubleValue() : rational().doubleValue();
            if (!Double.isFinite(value)) {
                throw error(Wording.quoted(text()) + " is not a finite number; correct it");
            }
            return value;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public boolean bool() {
        expect(token().isBoolean(), "true or false");
        return token() == JsonToken.VALUE_TRUE;
    }

    /** Returns the current value, whatever it holds, as JSON text. */
    public String raw() {
        StringWriter out = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            generator.copyCurrentStructure(parser);
        } catch (IOException e) {
            throw failure(e);
        }
        return out.toString();
    }

    public void skip() {
        try {
            parser.skipChildren();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public int line() {
        return parser.currentLocation().getLineNr();
    }

    /** Returns an exception for a problem, given as {@code cause; remedy}, at the current line and field. */
    public InputException error(Object problem) {
        String field = parser.getParsingContext().pathAsPointer().toString();
        return source.file()
                .error("line " + line() + (field.isEmpty() ? "" : ", at " + Wording.quoted(field)), problem);
    }

    private void expect(boolean holds, String wanted) {
        if (!holds) {
            String found = isObject()
                    ? "an object"
                    : isArray()
                            ? "a list"
                            : !hasText() ? token().asString() : token().isNumeric() ? "a number" : "text";
            throw error("found " + found + "; write " + wanted + " here");
        }
    }
}
