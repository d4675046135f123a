package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A headless browser, and the calls and events that pass over its WebSocket. */
abstract class RemoteBrowser implements WebSocket.Listener, AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    final List<JsonNode> events = new ArrayList<>();
    final Map<String, Object> envelope = new HashMap<>();
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final StringBuilder arriving = new StringBuilder();
    private final Path profile;
    private final Process process;
    private final WebSocket socket;
    private int calls;

    /** Starts the browser, which prints its socket's address after the announcement. */
    RemoteBrowser(List<String> command, Path profile, String announcement, String path) throws Exception {
        this.profile = profile;
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        BufferedReader output = process.inputReader();
        StringBuilder said = new StringBuilder();
        String line = output.readLine();
        for (; line != null && !line.startsWith(announcement); line = output.readLine()) {
            said.append(line).append('\n');
        }
        if (line == null) {
            throw new IllegalStateException("the browser did not start:\n" + said);
        }
        Thread drain = new Thread(() -> output.lines().forEach(ignored -> {}));
        drain.setDaemon(true);
        drain.setUncaughtExceptionHandler((thread, closed) -> {});
        drain.start();
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(line.substring(announcement.length()) + path), this)
                .get();
    }

    /** Returns the first of these programs on the PATH. Without one the test is skipped, unless CAKE_REQUIRE_BROWSER is set. */
    static Path find(String... names) {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(
                program.isPresent() || System.getenv("CAKE_REQUIRE_BROWSER") != null,
                "there is no " + names[0] + " on the PATH");
        assertThat(program).as(names[0] + " on the PATH").isPresent();
        return program.get();
    }

    abstract JsonNode evaluate(String script) throws Exception;

    /** Gets every message as it is read. */
    void hear(JsonNode message) throws Exception {}

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        arriving.append(text);
        if (last) {
            inbox.add(arriving.toString());
            arriving.setLength(0);
        }
        from.request(1);
        return null;
    }

    int send(String method, Map<String, Object> parameters) throws Exception {
        envelope.putAll(Map.of("id", ++calls, "method", method, "params", parameters));
        socket.sendText(JSON.writeValueAsString(envelope), true).get();
        return calls;
    }

    JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        int id = send(method, parameters);
        JsonNode reply = await(message -> message.path("id").asInt() == id);
        if (reply.has("error") || reply.get("result").has("exceptionDetails")) {
            throw new AssertionError(method + parameters + " gave " + reply);
        }
        return reply.get("result");
    }

    private JsonNode await(Predicate<JsonNode> wanted) throws Exception {
        while (true) {
            String text = inbox.poll(60, TimeUnit.SECONDS);
            if (text == null) {
                throw new AssertionError("the browser does not answer");
            }
            JsonNode message = JSON.readTree(text);
            events.add(message);
            hear(message);
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    /** Waits until an expression is true in the page. */
    void waitFor(String condition) throws Exception {
        evaluate("new Promise(done => { const ask = () => (" + condition
                + ") ? done() : setTimeout(ask, 20); ask(); })");
    }

    /** Returns the parameters of the events of one kind since the page was opened. */
    List<JsonNode> events(String method) {
        return events.stream()
                .filter(event -> event.path("method").asText().equals(method))
                .map(event -> event.get("params"))
                .toList();
    }

    List<String> texts(String selector) throws Exception {
        JsonNode texts = evaluate("[...document.querySelectorAll('" + selector + "')].map(node => node.textContent)");
        return List.of(JSON.treeToValue(texts, String[].class));
    }

    void awaitFrame() throws Exception {
        evaluate("new Promise(done => requestAnimationFrame(() => done()))");
    }

    /** Waits for an event since the page was opened, and returns its parameters. */
    JsonNode awaitEvent(String method, Predicate<JsonNode> wanted) throws Exception {
        Optional<JsonNode> past = events(method).stream().filter(wanted).findFirst();
        return past.isPresent()
                ? past.get()
                : await(message -> message.path("method").asText().equals(method) && wanted.test(message.get("params")))
                        .get("params");
    }

    /** Ends the child processes too, since they write to the profile. */
    @Override
    public void close() {
        Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList()
                .forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        try {
            MoreFiles.deleteRecursively(profile, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException stillWritten) {
            System.err.println("the browser's profile is left in " + profile);
        }
    }
}
