package org.graphcake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final ProgressLine line = new ProgressLine(new PrintStream(err, true, UTF_8), true);

    @Test
    @Timeout(30)
    void aSilentStageIsShownToo() throws InterruptedException {
        line.advance("reading", 0, 0);
        awaitText("reading: ");
        line.printAbove("note: something");
        line.advance("auto, settling", 1, 4);
        awaitText("auto, settling: 25%, ");
        line.end();
        assertThat(err.toString(UTF_8)).contains(" \rnote: something\n").endsWith(" \r");
    }

    private void awaitText(String text) throws InterruptedException {
        while (!err.toString(UTF_8).contains(text)) {
            Thread.sleep(20);
        }
    }
}
