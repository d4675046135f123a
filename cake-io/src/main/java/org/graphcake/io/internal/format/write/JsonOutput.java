package org.graphcake.io.internal.format.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter.Indenter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import org.graphcake.io.internal.format.text.Wording;
import org.jspecify.annotations.Nullable;

/** Lays JSON out for reading and for line tools: a line for each member, and for each element of a list of rows. */
public final class JsonOutput extends DefaultPrettyPrinter implements Indenter {
    private static final long serialVersionUID = 1;
    private static final Object ROWS = new Object();

    // The JDK's own way of writing a double changed in release 19.
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .characterEscapes(new TerminalEscapes())
            .build();

    private JsonOutput() {
        super(new Separators()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator(""));
        indentObjectsWith(this);
        indentArraysWith(this);
    }

    static JsonGenerator open(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out).setPrettyPrinter(new JsonOutput());
    }

    /** Opens JSON without any layout. */
    public static JsonGenerator compact(Writer out) throws IOException {
        return FACTORY.createGenerator(out);
    }

    /** Starts a member that is a list. Outside other lists, each element gets a line. */
    static void startRows(JsonGenerator json, String name) throws IOException {
        json.writeFieldName(name);
        json.writeStartArray(isOutsideLists(json.getOutputContext()) ? ROWS : null);
    }

    @Override
    public void writeIndentation(JsonGenerator json, int level) throws IOException {
        JsonStreamContext context = json.getOutputContext();
        if (context.inArray() ? ROWS.equals(context.getCurrentValue()) : isOutsideLists(context)) {
            json.writeRaw("\n" + "  ".repeat(level));
        } else if (context.inObject() && context.getEntryCount() > 0 && level == context.getNestingDepth()) {
            // This is between two members; before the closing brace the level is lower.
            json.writeRaw(' ');
        }
    }

    @Override
    public boolean isInline() {
        return false;
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        writeIndentation(json, --_nesting);
        json.writeRaw(_nesting == 0 ? "}\n" : "}");
    }

    private static boolean isOutsideLists(JsonStreamContext context) {
        return context.inRoot() || (context.inObject() && isOutsideLists(context.getParent()));
    }

    /** JSON may hold DEL and the C1 controls as they are, but a terminal would act on them. */
    private static final class TerminalEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;
        private static final int DELETE = 0x7f;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            String text = Character.toString(character);
            String escaped = Wording.printable(text);
            return escaped.equals(text) ? null : new SerializedString(escaped);
        }
    }
}
