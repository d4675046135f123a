package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.ByteStreams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.graphcake.io.OutputFile;

/** One request and its answer. */
record Exchange(Request request, Response response) {
    static final ObjectMapper JSON = new ObjectMapper();
    static final long MEGABYTE = 1_000_000;

    /** Holds a large city's extract in any format. */
    static final long LARGEST_UPLOAD = 500 * MEGABYTE;

    String parameter(String name) {
        return Objects.requireNonNullElse(
                Request.extractQueryParameters(request).getValue(name), "");
    }

    /** Returns a parameter that is written as JSON. */
    <T> T parameter(String name, Class<T> type) {
        return parse(parameter(name), type);
    }

    /** Returns the body as a file's content. One that says that it is too long is refused before any of it is read. */
    OutputFile.Content upload() {
        return body(LARGEST_UPLOAD);
    }

    private OutputFile.Content body(long limit) {
        Refusal tooLarge = new Refusal(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                "This is larger than the limit of " + limit / MEGABYTE + " MB; zip it, or cut out the area you need.");
        if (request.getLength() > limit) {
            throw tooLarge;
        }
        return out -> {
            if (ByteStreams.limit(Request.asInputStream(request), limit + 1).transferTo(out) > limit) {
                throw tooLarge;
            }
        };
    }

    <T> T read(Class<T> type) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        body(MEGABYTE).writeTo(text);
        return parse(text.toString(UTF_8), type);
    }

    private static <T> T parse(String json, Class<T> type) {
        try {
            T value = JSON.readValue(json, type);
            if (value == null) {
                throw Refusal.bad("The request is empty; reload the page.");
            }
            return value;
        } catch (JacksonException e) {
            throw Refusal.bad("The request is not understood; reload the page.");
        }
    }

    void sendJson(Object value) throws IOException {
        send("application/json", JSON.writeValueAsBytes(value));
    }

    void send(String type, byte[] content) throws IOException {
        send(type, out -> out.write(content));
    }

    void send(String type, OutputFile.Content content) throws IOException {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        // Not closed after a failure, so that half an answer is never taken for a whole one.
        OutputStream out = Response.asBufferedOutputStream(request, response);
        content.writeTo(out);
        out.close();
    }
}
