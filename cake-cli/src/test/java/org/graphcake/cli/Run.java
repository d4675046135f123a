package org.graphcake.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished command: its exit status, and what it printed. */
record Run(int status, String out, String err) {
    static final String STAR = "from,to,length,shops\nhub,north,1,6\nhub,east,1,1\nhub,west,1,1\n";

    /** Runs a command line in this JVM. Words are split at spaces, and a leading @ stands for the folder. */
    static Run cake(Path folder, String line) {
        return cake(Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toList());
    }

    static Run cake(List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Status status = Cake.run(words, new Console(out, err));
        return new Run(status.code(), out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a process in the folder. */
    static Run process(Path folder, ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = folder.resolve("stdout.txt");
        Path err = folder.resolve("stderr.txt");
        builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    Run exits(int expected) {
        assertThat(status).as("%s", this).isEqualTo(expected);
        return this;
    }

    /** Asserts that it was refused with one line that has all these phrases. */
    void isRefused(String... phrases) {
        exits(2);
        assertThat(out).isEmpty();
        assertThat(err.lines().filter(line -> !line.startsWith("note: ")))
                .singleElement()
                .asString()
                .startsWith("cake: ")
                .contains(phrases)
                .doesNotContain("Exception");
    }
}
