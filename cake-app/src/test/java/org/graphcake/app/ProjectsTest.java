package org.graphcake.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectsTest extends AppFixture {
    /** The sample is frozen: a later format adds its own. */
    @Test
    void aProjectOfTheFirstFormatOpensWhole() throws Exception {
        Path sample = Path.of(ProjectsTest.class.getResource("cake-project-1").toURI());
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.toList()) {
                Files.copy(file, projects.resolve("old").resolve(sample.relativize(file)));
            }
        }
        JsonNode stored = Exchange.JSON.readTree(sample.resolve("project.json").toFile());
        JsonNode opened = get("/api/projects/old").json();
        for (String member : List.of("title", "form", "plans")) {
            assertThat(opened.get(member)).isEqualTo(stored.get(member));
        }
        assertThat(opened.get("plans").findValuesAsText("kind"))
                .containsExactly("DIVIDED", "EDITED", "EVENED", "AUDITED");
        for (JsonNode plan : opened.get("plans")) {
            String place = "plans/" + plan.get("id");
            JsonNode now = get("/api/projects/old/" + place + "/download?kind=%22PLAN%22")
                    .json();
            JsonNode then =
                    Exchange.JSON.readTree(sample.resolve(place + "/plan.json").toFile());
            for (String member : List.of("agent", "edges", "route")) {
                assertThat(now.get("shares").findValues(member))
                        .hasSize(2)
                        .isEqualTo(then.get("shares").findValues(member));
            }
        }
    }

    @Test
    void aLaterFormatOrADamagedFileIsListedWithItsTroubleAndLeftAlone() throws Exception {
        Path index = projects.resolve("town/project.json");
        for (String text : List.of("{\"format\": \"cake-project/2\"}", "{\"format\": \"cake-project/1\"}", "{\"form")) {
            Files.writeString(index, text);
            String why = text.contains("/2") ? "its format is 'cake-project/2'" : "it is damaged";
            assertThat(get("/api/home").json().at("/projects/0/trouble").asText())
                    .contains(why);
            ask("PATCH", TOWN, "{'title': 'x'}").isRefused(409, why);
            assertThat(index).hasContent(text);
        }
    }

    @Test
    void changesMadeAtOnceAreAllKept() throws Exception {
        IntStream.range(0, 20).parallel().forEach(field -> {
            try {
                ask("PATCH", TOWN, "{'form': {'f" + field + "': 'x'}}").json();
            } catch (Exception e) {
                throw new AssertionError(e);
            }
        });
        ask("PATCH", TOWN, "{'form': {'f0': null}}").json();
        restart();
        assertThat(get(TOWN).json().get("form")).hasSize(19);
    }

    @Test
    void aFileIsNeverReplacedNorLeftHalfWritten() throws Exception {
        upload("streets.csv", "other").isRefused(409, "has a file 'streets.csv'");
        ProjectFolder town = new Projects(projects).open("town");
        assertThatThrownBy(() -> town.addFile("broken.csv", out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("the tab was closed");
                }))
                .hasMessageContaining("the tab was closed");
        assertThat(projects.resolve("town/files").toFile().list()).containsExactly("streets.csv");
        assertThat(projects.resolve("town/files/streets.csv")).hasContent(STREETS);
    }

    @Test
    void aTitleStaysTextAndGivesASafeFolder() throws Exception {
        for (String title : List.of("../../Town", "<b>Town</b>", "NUL", "..")) {
            String id = ask("POST", "/api/projects", "'" + title + "'").json().asText();
            assertThat(get("/api/projects/" + id).json().get("title").asText()).isEqualTo(title);
        }
        assertThat(projects.toFile().list())
                .containsExactlyInAnyOrder("town", "town-2", "b-town-b", "project", "project-2");
    }
}
