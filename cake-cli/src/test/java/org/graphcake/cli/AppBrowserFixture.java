package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The app in a browser of a laptop's size, with a folder for its projects. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class AppBrowserFixture {
    static final Path TOWN = Path.of("../examples/town.geojson");

    @TempDir
    Path folder;

    Browser browser;
    AppPage page;

    abstract void stopServer() throws Exception;

    @BeforeEach
    void openBrowser() throws Exception {
        browser = Browser.shared();
        browser.open(URI.create("about:blank"));
        browser.resize(1366, 768, false);
        page = new AppPage(browser);
    }

    /** The tab is shared with other tests, so it must not go on asking this server. */
    @AfterEach
    void nothingWentWrongAndNothingElseWasFetched() throws Exception {
        try {
            if (browser != null) {
                assertThat(browser.evaluate("'pwned' in window").asBoolean()).isFalse();
                page.open(URI.create("about:blank"));
                assertThat(browser.events("Runtime.exceptionThrown")).isEmpty();
                assertThat(browser.events("Network.requestWillBeSent"))
                        .extracting(event -> event.at("/request/url").asText())
                        .allMatch(url -> url.matches("(?s)(data:|(blob:)?http://127\\.0\\.0\\.1:).*"));
            }
        } finally {
            stopServer();
        }
    }

    Path projects() {
        return folder.resolve("my projects");
    }

    static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }
}
