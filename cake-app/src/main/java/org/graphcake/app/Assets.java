package org.graphcake.app;

import com.google.common.io.Files;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URL;
import java.util.Map;
import org.graphcake.io.OutputFile;

/** The app's own pages, scripts and example files, which lie in the jar. */
final class Assets {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    private Assets() {}

    static void send(String name, Exchange exchange) throws IOException {
        String type = TYPES.get(Files.getFileExtension(name));
        if (type == null || !name.matches("[a-z-]+\\.[a-z]+")) {
            throw Refusal.missing("such page");
        }
        exchange.send(type, content("page/" + name));
    }

    /** Returns a file of the project's examples folder. */
    static OutputFile.Content example(String name) {
        return content("examples/" + name);
    }

    private static OutputFile.Content content(String path) {
        URL resource = Assets.class.getResource(path);
        if (resource == null) {
            throw Refusal.missing("such page");
        }
        return out -> Resources.copy(resource, out);
    }
}
