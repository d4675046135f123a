package org.graphcake.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.security.auth.module.UnixSystem;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One tab of headless Chromium, driven through its DevTools protocol, so that no driver has to match its version. */
final class Browser extends RemoteBrowser {
    /** The last flags spare each page a new process, and the window its own pages. */
    private static final String FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
            + " --disable-background-networking --disable-component-update --disable-dev-shm-usage"
            + " --remote-debugging-port=0 --window-size=1300,900 --disable-extensions --disable-back-forward-cache"
            + " --disable-site-isolation-trials --disable-features=RenderDocument,Translate,OptimizationHints,InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup";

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

    private static Browser shared;

    private Browser(List<String> command, Path profile) throws Exception {
        super(command, profile, "DevTools listening on ", "");
        JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        envelope.put(
                "sessionId",
                call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                        .get("sessionId"));
        for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
            call(domain + ".enable", Map.of());
        }
    }

    /** Returns the one tab that all tests use, since a browser takes seconds to start. */
    static Browser shared() throws Exception {
        if (shared == null) {
            Path program = find("chromium", "chromium-browser", "google-chrome");
            Path profile = Files.createTempDirectory("chromium");
            List<String> command = new ArrayList<>(List.of(program.toString(), "--user-data-dir=" + profile));
            command.addAll(List.of(FLAGS.split(" ")));
            command.add("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
            if (new UnixSystem().getUid() == 0) {
                command.add("--no-sandbox");
            }
            command.add("about:blank");
            shared = new Browser(command, profile);
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** A page that asks before it is left would otherwise hold up the test. */
    @Override
    void hear(JsonNode message) throws Exception {
        if (message.path("method").asText().equals("Page.javascriptDialogOpening")) {
            send("Page.handleJavaScriptDialog", Map.of("accept", true));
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

    @Override
    JsonNode evaluate(String script) throws Exception {
        return call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true))
                .at("/result/value");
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
}
