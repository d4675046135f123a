package org.graphcake.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.security.auth.module.UnixSystem;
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

/** One tab of headless Chromium, driven through its DevTools protocol, so that no driver has to match its version. */
final class Browser implements WebSocket.Listener {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --disable-dev-shm-usage"
            + " --remote-debugging-port=0 --window-size=1300,900";
    static final int ALT = 1;
    static final int CONTROL = 2;
    static final int SHIFT = 8;

    /** Leaflet, and the browser's own actions, tell these keys by their codes. */
    private static final Map<String, Integer> KEY_CODES = Map.of(
            "Tab",
            9,
            "Enter",
            13,
            "Escape",
            27,
            " ",
            32,
            "ArrowLeft",
            37,
            "ArrowUp",
            38,
            "ArrowRight",
            39,
            "ArrowDown",
            40);

    private static final String LISTENING = "DevTools listening on ";

    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final StringBuilder arriving = new StringBuilder();
    private final List<JsonNode> events = new ArrayList<>();
    private final Map<String, Object> envelope = new HashMap<>();
    private final Process process;
    private WebSocket socket;
    private int calls;

    static Optional<Path> find() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    Browser(Path program, Path profile) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString(), "--user-data-dir=" + profile));
        command.addAll(List.of(FLAGS.split(" ")));
        command.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (new UnixSystem().getUid() == 0) {
            command.add("--no-sandbox");
        }
        command.add("about:blank");
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    void connect() throws Exception {
        BufferedReader output = process.inputReader();
        StringBuilder said = new StringBuilder();
        String line = output.readLine();
        for (; line != null && !line.startsWith(LISTENING); line = output.readLine()) {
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
                .buildAsync(URI.create(line.substring(LISTENING.length())), this)
                .get();
        JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        envelope.put(
                "sessionId",
                call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                        .get("sessionId"));
        for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
            call(domain + ".enable", Map.of());
        }
    }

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

    private int send(String method, Map<String, Object> parameters) throws Exception {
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
            // A page that asks before it is left would otherwise hold up the test.
            if (message.path("method").asText().equals("Page.javascriptDialogOpening")) {
                send("Page.handleJavaScriptDialog", Map.of("accept", true));
            }
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    void open(Path page) throws Exception {
        open(page.toUri());
    }

    /** Opens a file, or an address on 127.0.0.1. No other host resolves. */
    void open(URI page) throws Exception {
        events.clear();
        call("Page.navigate", Map.of("url", page.toString()));
        awaitEvent("Page.loadEventFired", any -> true);
    }

    /** Sets the window's size in pixels, and whether it is a touch screen. */
    void resize(int width, int height, boolean touch) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", touch));
        call("Emulation.setTouchEmulationEnabled", Map.of("enabled", touch, "maxTouchPoints", 2));
    }

    void screenshot(Path png) throws Exception {
        Files.write(png, call("Page.captureScreenshot", Map.of()).get("data").binaryValue());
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

    JsonNode evaluate(String script) throws Exception {
        return call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true))
                .at("/result/value");
    }

    List<String> texts(String selector) throws Exception {
        JsonNode texts = evaluate("[...document.querySelectorAll('" + selector + "')].map(node => node.textContent)");
        return List.of(JSON.treeToValue(texts, String[].class));
    }

    /** Moves the mouse to the point, an object with x and y, that a script gives. */
    void hover(String point) throws Exception {
        mouse("mouseMoved", evaluate(point), "none", 0, 0);
    }

    /** Returns a script that scrolls an element into view, and gives its middle. */
    static String middleOf(String selector) {
        String node = "document.querySelector('" + selector + "')";
        return node + ".scrollIntoView({block: 'nearest', inline: 'nearest'}),"
                + " (box => ({x: box.x + box.width / 2, y: box.y + box.height / 2}))(" + node
                + ".getBoundingClientRect())";
    }

    void click(String selector) throws Exception {
        clickAt(middleOf(selector));
    }

    void clickAt(String point) throws Exception {
        drag(0, point);
    }

    void doubleClickAt(String point) throws Exception {
        JsonNode at = evaluate(point);
        for (int clicks = 1; clicks <= 2; clicks++) {
            mouse("mousePressed", at, "left", 0, clicks);
            mouse("mouseReleased", at, "left", 0, clicks);
        }
        awaitFrame();
    }

    /** Presses the left button at the first point, and lets go at the last. The keys held are a sum of the constants here. */
    void drag(int keys, String... points) throws Exception {
        hold(keys, points);
        release(keys, points[points.length - 1]);
    }

    /** Starts a {@link #drag}, and keeps the button down. */
    void hold(int keys, String... points) throws Exception {
        for (int next = 0; next < points.length; next++) {
            mouse(next == 0 ? "mousePressed" : "mouseMoved", evaluate(points[next]), "left", keys, 1);
        }
    }

    void release(int keys, String point) throws Exception {
        mouse("mouseReleased", evaluate(point), "left", keys, 1);
        awaitFrame();
    }

    private void mouse(String type, JsonNode at, String button, int keys, int clicks) throws Exception {
        Map<String, Object> event = new HashMap<>(Map.of("type", type, "x", at.get("x"), "y", at.get("y")));
        event.putAll(Map.of("button", button, "clickCount", clicks, "modifiers", keys));
        call("Input.dispatchMouseEvent", event);
    }

    void tap(String selector) throws Exception {
        touch(List.of(List.of(middleOf(selector))));
    }

    /** Moves fingers over a touch screen, and lifts them. Each step lists where all the fingers that are down then are. */
    void touch(List<List<String>> steps) throws Exception {
        List<List<Map<String, Object>>> places = new ArrayList<>();
        for (List<String> step : steps) {
            List<Map<String, Object>> fingers = new ArrayList<>();
            for (String point : step) {
                JsonNode at = evaluate(point);
                fingers.add(Map.of("id", fingers.size(), "x", at.get("x"), "y", at.get("y")));
            }
            places.add(fingers);
        }
        int down = 0;
        for (List<Map<String, Object>> fingers : places) {
            String type = fingers.size() > down ? "touchStart" : "touchMove";
            call("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
            awaitFrame();
            down = fingers.size();
        }
        call("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
        awaitFrame();
    }

    void press(int keys, String key) throws Exception {
        String text = (keys & CONTROL) != 0 ? "" : key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
        Map<String, Object> event = new HashMap<>(Map.of("key", key, "modifiers", keys, "text", text));
        event.put("windowsVirtualKeyCode", KEY_CODES.getOrDefault(key, 0));
        for (String type : List.of("keyDown", "keyUp")) {
            event.put("type", type);
            call("Input.dispatchKeyEvent", event);
        }
        awaitFrame();
    }

    /** Types into whatever has the focus. */
    void type(String text) throws Exception {
        for (String letter : text.split("")) {
            press(0, letter);
        }
    }

    private void awaitFrame() throws Exception {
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

    /** Clicks what starts a download, and returns the file once it is complete. */
    Path download(String selector, Path folder) throws Exception {
        call(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", folder.toString(), "eventsEnabled", true));
        click(selector);
        awaitEvent(
                "Browser.downloadProgress",
                progress -> progress.get("state").asText().equals("completed"));
        return folder.resolve(events("Browser.downloadWillBegin")
                .get(0)
                .get("suggestedFilename")
                .asText());
    }

    /** Ends the child processes too, since they write to the profile. */
    void quit() {
        List<ProcessHandle> started = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        started.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
