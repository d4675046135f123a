package org.graphcake.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.graphcake.io.internal.format.text.InputFile;
import org.graphcake.io.internal.format.write.AllocationJson;
import org.graphcake.io.internal.format.write.Members;

/** Instances, allocations and errors as JSON of one line each. */
public final class JsonLines {
    private JsonLines() {}

    /** Returns the next line's bytes without waiting for any more, or nothing at the end of the input. */
    public static Optional<byte[]> next(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
        }
        return next < 0 && line.size() == 0 ? Optional.empty() : Optional.of(line.toByteArray());
    }

    /**
     * Reads a line as {@link NetworkReader} reads a file of that name.
     *
     * @throws InputException if it holds no network in JSON
     */
    public static Network read(String name, byte[] line, ReadOptions options) {
        if (!new String(line, UTF_8).replace("\ufeff", "").strip().startsWith("{")) {
            throw new InputException(name, "this is no JSON object; give one whole instance on each line");
        }
        return NetworkReader.read(
                InputFile.packed(name, line.length, line.length, () -> new ByteArrayInputStream(line)), options);
    }

    public static void write(Network network, OutputStream out) throws IOException {
        writeLine(laidOut -> InstanceWriter.write(network, laidOut), out);
    }

    public static void write(Outcome outcome, OutputStream out) throws IOException {
        writeLine(laidOut -> AllocationJson.write(outcome, laidOut), out);
    }

    public static void writeError(String message, OutputStream out) throws IOException {
        writeLine(laidOut -> Members.document(laidOut, members -> members.put("error", message)), out);
    }

    /** A line break within a JSON string is escaped, so every one in the text is layout. */
    private static void writeLine(OutputFile.Content json, OutputStream out) throws IOException {
        ByteArrayOutputStream laidOut = new ByteArrayOutputStream();
        json.writeTo(laidOut);
        out.write((laidOut.toString(UTF_8).replaceAll("\n *", "") + "\n").getBytes(UTF_8));
        out.flush();
    }
}
