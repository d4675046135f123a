package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a planner does in the app's pages, with real mouse and key events. */
record AppPage(Browser browser) {
    static final String IS_PREVIEWED = "document.querySelector('#network-map')?.contentWindow.graphcake"
            + " && !document.querySelector('#no-map').textContent && document.querySelector('#network-size').textContent";

    private static final String SAYINGS = ":is(.error, .cover, #verdict, #open-history, #run[open] span):not(:empty)";
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int MOST_TABS = 30;

    /** Does what leads to another page, and waits until that has loaded. */
    void leave(Step step) throws Exception {
        int loads = browser.events("Page.loadEventFired").size();
        step.take();
        browser.awaitEvent(
                "Page.loadEventFired",
                any -> browser.events("Page.loadEventFired").size() > loads);
    }

    interface Step {
        void take() throws Exception;
    }

    void open(URI address) throws Exception {
        leave(() -> browser.call("Page.navigate", Map.of("url", address.toString())));
    }

    void openStart(URI address) throws Exception {
        open(address);
        awaitText("#folder", "/");
    }

    void reload() throws Exception {
        leave(() -> browser.call("Page.reload", Map.of()));
    }

    /** Clicks what leads to another page. The button is let go without waiting on the page that is being left. */
    void follow(String selector) throws Exception {
        browser.evaluate("document.querySelector('" + selector + "').focus()");
        leave(() -> browser.call(
                "Input.dispatchKeyEvent",
                Map.of("type", "keyDown", "key", "Enter", "text", "\r", "windowsVirtualKeyCode", 13)));
    }

    void drop(String selector, Path... files) throws Exception {
        var at = browser.evaluate(Browser.middleOf(selector));
        List<String> paths = Stream.of(files)
                .map(file -> file.toAbsolutePath().normalize().toString())
                .toList();
        Map<String, Object> data = Map.of("items", List.of(), "files", paths, "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            browser.call(
                    "Input.dispatchDragEvent", Map.of("type", type, "x", at.get("x"), "y", at.get("y"), "data", data));
        }
    }

    /** Types over what a field holds, and moves on. */
    void fill(String selector, String text) throws Exception {
        browser.click(selector);
        browser.evaluate("document.activeElement.select()");
        browser.call("Input.insertText", Map.of("text", text));
        browser.press(0, "Tab");
    }

    /** Picks from a list by typing the start of the entry. */
    void choose(String selector, String entry) throws Exception {
        browser.evaluate("document.querySelector('" + selector + "').focus()");
        browser.type(entry);
    }

    /** Presses Tab until the element with this id has the focus. */
    void tabTo(String id) throws Exception {
        for (int presses = 0;
                !browser.evaluate("document.activeElement.id").asText().equals(id);
                presses++) {
            assertThat(presses).as("presses of Tab to reach " + id).isLessThan(MOST_TABS);
            browser.press(0, "Tab");
        }
    }

    void pressOn(String id) throws Exception {
        tabTo(id);
        browser.press(0, "Enter");
    }

    String textInReport(String selector) throws Exception {
        return browser.evaluate("document.querySelector('#report').contentDocument.querySelector('" + selector
                        + "').textContent")
                .asText();
    }

    String text(String selector) throws Exception {
        return String.join("\n", browser.texts(selector));
    }

    String value(String selector) throws Exception {
        return browser.evaluate("document.querySelector('" + selector + "').value")
                .asText();
    }

    void awaitText(String selector, String part) throws Exception {
        await("document.querySelector('" + selector + "')?.textContent.includes(" + new TextNode(part) + ")");
    }

    /** Waits for a condition. If it does not come, the failure quotes what the page says instead. */
    void await(String condition) throws Exception {
        // The page keeps asking its server, so the browser is never silent for long enough to fail by itself.
        String isLate = "Date.now() > " + (System.currentTimeMillis() + PATIENCE.toMillis());
        browser.waitFor("(window.hasHeld = Boolean(" + condition + ")) || " + isLate);
        if (!browser.evaluate("hasHeld").asBoolean()) {
            throw new AssertionError(condition + " never held; the page says " + browser.texts(SAYINGS));
        }
    }

    /** Waits until the plan with this name is shown and judged. */
    void awaitPlan(String name) throws Exception {
        awaitText("#open-history", name);
        await(
                "!document.querySelector('#open-downloads').disabled && !document.querySelector('#no-report').textContent");
    }

    /** Returns a script for a point of a frame, given as a script that runs in it. */
    static String in(String frame, String point) {
        return "(frame => { const at = (" + "(document, graphcake) => (" + point
                + "))(frame.contentDocument, frame.contentWindow.graphcake), box = frame.getBoundingClientRect();"
                + " return {x: box.x + at.x, y: box.y + at.y}; })(document.querySelector('" + frame + "'))";
    }

    /** Returns a script for the point of a frame's map that lies at these fractions of its width and height. */
    static String onMap(String frame, double across, double down) {
        return in(
                frame,
                "(box => ({x: box.x + box.width * " + across + ", y: box.y + box.height * " + down
                        + "}))(graphcake.map.getContainer().getBoundingClientRect())");
    }

    void clickInReport(String selector) throws Exception {
        browser.clickAt(in("#report", Browser.middleOf(selector)));
    }

    /** Downloads a file from the open list. */
    Path download(String kind, Path folder) throws Exception {
        awaitText("#command", "cake");
        browser.call(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", folder.toString(), "eventsEnabled", true));
        int before = browser.events("Browser.downloadWillBegin").size();
        browser.click("#download-" + kind);
        browser.awaitEvent(
                "Browser.downloadWillBegin",
                any -> browser.events("Browser.downloadWillBegin").size() > before);
        var begun = browser.events("Browser.downloadWillBegin").get(before);
        browser.awaitEvent(
                "Browser.downloadProgress",
                progress -> progress.get("guid").equals(begun.get("guid"))
                        && progress.get("state").asText().equals("completed"));
        return folder.resolve(begun.get("suggestedFilename").asText());
    }
}
