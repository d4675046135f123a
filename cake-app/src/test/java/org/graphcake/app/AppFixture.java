package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Optional;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An app with the project "town", which holds a path of four equal streets. Requests write JSON with single quotes. */
@Timeout(60)
abstract class AppFixture {
    static final String TOWN = "/api/projects/town";
    static final String STREETS = "from,to,length,class\na,b,1,main\nb,c,1,main\nc,d,1,side\nd,e,1,side\n";
    static final Options NO_TILES = Options.NONE.with(OutputOptions.TILES, "none");
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TempDir
    Path folder;

    Path projects;
    App app;

    record Answer(int status, String text) {
        JsonNode json() throws IOException {
            assertThat(status).as(text).isEqualTo(200);
            return Exchange.JSON.readTree(text);
        }

        void isRefused(int expected, String... phrases) {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(text).contains(phrases).doesNotContain("Exception");
        }
    }

    Optional<URI> overpass() {
        return Optional.empty();
    }

    @BeforeEach
    void startWithAProject() throws Exception {
        projects = folder.resolve("my projects");
        restart();
        ask("POST", "/api/projects", "'Town'").json();
        upload("streets.csv", STREETS).json();
    }

    @AfterEach
    void stop() {
        if (app != null) {
            app.close();
        }
    }

    void restart() {
        stop();
        app = App.start(projects, 0, NO_TILES, overpass());
    }

    URI withToken(String path) {
        return app.address()
                .resolve(path + (path.contains("?") ? "&" : "?") + app.address().getQuery());
    }

    static String escaped(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    Answer get(String path) throws Exception {
        return send("GET", path, "");
    }

    Answer ask(String method, String path, String json) throws Exception {
        return send(method, path, json.replace('\'', '"'));
    }

    Answer upload(String name, String content) throws Exception {
        return send("POST", TOWN + "/files?name=" + escaped(name), content);
    }

    Answer send(String method, String path, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(withToken(path))
                .header("Accept", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body());
    }

    static String job(String file, String options) {
        return ("{'network': '" + file + "', 'options': {" + options + "}}").replace('\'', '"');
    }

    Answer startRun(String file, String options) throws Exception {
        return send(
                "POST",
                TOWN + "/run",
                "{\"kind\": \"DIVIDED\", \"source\": \"\", \"form\": {}, \"job\": " + job(file, options) + "}");
    }

    /** Returns the run's last status. */
    JsonNode awaitRun() throws Exception {
        while (true) {
            JsonNode run = get(TOWN).json().get("run");
            if (!run.get("isRunning").asBoolean()) {
                return run;
            }
            Thread.sleep(10);
        }
    }

    /** Divides the streets, and returns the plan's id. */
    int divide(String options) throws Exception {
        startRun("files/streets.csv", options).json();
        JsonNode run = awaitRun();
        assertThat(run.get("failure").isNull()).as("%s", run).isTrue();
        return run.get("plan").asInt();
    }
}
