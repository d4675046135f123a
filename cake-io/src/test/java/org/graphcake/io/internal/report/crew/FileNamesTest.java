package org.graphcake.io.internal.report.crew;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    @Test
    void aNameCannotLeaveTheFolderOrMeanADevice() {
        assertThat(FileNames.of(
                        List.of("../../up", "/etc/x", "C:\\y", "..", "nul", "COM1", "a.html ", "-rf", "x:stream")))
                .containsExactly("up", "etc-x", "C-y", "agent", "agent-nul", "agent-COM1", "a-html", "rf", "x-stream");
    }

    @Test
    void namesThatWouldShareAFileAreNumberedAndAPlainNameKeepsItsOwn() {
        assertThat(FileNames.of(List.of("a/b", "North", "north", "a-b", "north-2", "?", "!")))
                .containsExactly("a-b-2", "North", "north-3", "a-b", "north-2", "agent", "agent-2");
        assertThat(FileNames.of(List.of("Zo\u00eb", "Zoe\u0308")).get(1)).endsWith("-2");
    }

    @Test
    void longNamesFitAFileSystemAndStayApart() {
        String name = "\ud840\udc00".repeat(200);
        assertThat(FileNames.of(List.of(name + "1", name + "2")))
                .doesNotHaveDuplicates()
                .allMatch(stem -> (stem + ".html").getBytes(UTF_8).length <= 255);
    }
}
