package org.graphcake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CtrlCTest {
    /** Stands for a command whose search asks whether to finish, and whose writing then never ends. */
    public static void main(String[] args) throws InterruptedException {
        CtrlC key = new CtrlC(new Console(System.out, System.out), Duration.ZERO);
        key.endsSearch();
        System.out.println("searching");
        while (!key.endsSearch()) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
        System.out.println("writing");
        Thread.currentThread().join();
    }

    @Test
    void theFirstEndsTheSearchAndTheSecondTheProgram() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // A build that runs in the background ignores the signal, and would pass that on.
        Process cake = new ProcessBuilder(
                        "env",
                        "--default-signal=INT",
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .start();
        try (BufferedReader lines = cake.inputReader()) {
            assertThat(lines.readLine()).isEqualTo("searching");
            press(cake);
            assertThat(lines.readLine()).contains("press Ctrl-C again");
            assertThat(lines.readLine()).isEqualTo("writing");
            press(cake);
            assertThat(cake.waitFor()).isEqualTo(Status.INTERRUPTED.code());
        } finally {
            cake.destroyForcibly();
        }
    }

    private static void press(Process cake) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -INT " + cake.pid()).start().waitFor();
    }
}
