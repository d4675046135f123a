package org.graphcake.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One tab of headless Firefox, driven through WebDriver BiDi. No host's name resolves in it. */
final class Firefox extends RemoteBrowser {
    static final String ENTER = "\uE006";
    static final String ESCAPE = "\uE00C";
    static final String RIGHT = "\uE014";

    private final JsonNode tab;

    private Firefox(List<String> command, Path profile) throws Exception {
        super(command, profile, "WebDriver BiDi listening on ", "/session");
        call("session.new", Map.of("capabilities", Map.of()));
        call("session.subscribe", Map.of("events", List.of("log.entryAdded")));
        tab = call("browsingContext.create", Map.of("type", "tab")).get("context");
        call("browsingContext.setViewport", Map.of("context", tab, "viewport", Map.of("width", 1300, "height", 800)));
    }

    static Firefox start(Path downloads) throws Exception {
        Path program = find("firefox", "firefox-esr");
        Path profile = Files.createTempDirectory("firefox");
        Files.writeString(profile.resolve("user.js"), """
                user_pref("network.dns.disabled", true);
                user_pref("network.proxy.type", 0);
                user_pref("browser.download.folderList", 2);
                user_pref("browser.download.dir", "%s");
                """.formatted(downloads));
        return new Firefox(
                List.of(
                        program.toString(),
                        "--headless",
                        "--no-remote",
                        "--profile",
                        profile.toString(),
                        "--remote-debugging-port=0"),
                profile);
    }

    void open(Path page) throws Exception {
        call(
                "browsingContext.navigate",
                Map.of("context", tab, "url", page.toUri().toString(), "wait", "complete"));
    }

    @Override
    JsonNode evaluate(String script) throws Exception {
        String asText = "Promise.resolve((" + script + ")).then(value => JSON.stringify(value ?? null))";
        JsonNode reply = call(
                "script.evaluate",
                Map.of("expression", asText, "target", Map.of("context", tab), "awaitPromise", true));
        return new ObjectMapper().readTree(reply.at("/result/value").asText());
    }

    void click(String selector) throws Exception {
        drag(Browser.middleOf(selector));
    }

    /** Presses the left button at the first point, and lets go at the last. */
    void drag(String... points) throws Exception {
        List<Map<String, Object>> actions = new ArrayList<>();
        for (String point : points) {
            JsonNode at = evaluate(point);
            actions.add(Map.of(
                    "type",
                    "pointerMove",
                    "x",
                    at.get("x").asInt(),
                    "y",
                    at.get("y").asInt()));
        }
        actions.add(1, Map.of("type", "pointerDown", "button", 0));
        actions.add(Map.of("type", "pointerUp", "button", 0));
        perform("pointer", actions);
    }

    void type(String keys) throws Exception {
        List<Map<String, Object>> actions = new ArrayList<>();
        for (String key : keys.split("")) {
            actions.addAll(List.of(Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key)));
        }
        perform("key", actions);
    }

    private void perform(String device, List<Map<String, Object>> actions) throws Exception {
        call(
                "input.performActions",
                Map.of("context", tab, "actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
        awaitFrame();
    }

    byte[] print() throws Exception {
        return call("browsingContext.print", Map.of("context", tab)).get("data").binaryValue();
    }
}
