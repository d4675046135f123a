package org.graphcake.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a whole process took: wall-clock time, and peak resident memory. */
record Usage(double seconds, double megabytes) {
    /** Runs a command, which must succeed, with its output kept in the folder. */
    static Usage of(Path folder, String javaOptions, List<String> command) throws IOException, InterruptedException {
        Path peak = folder.resolve("peak");
        Path log = folder.resolve("log");
        List<String> measured = new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", peak.toString()));
        measured.addAll(command);
        ProcessBuilder builder =
                new ProcessBuilder(measured).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IOException(command + " failed:\n" + Files.readString(log));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Usage(seconds, Long.parseLong(Files.readString(peak).strip()) / 1024.0);
    }
}
