package org.graphcake.app;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graphcake.model.Message;
import org.graphcake.io.Options;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutcomeFiles;
import org.graphcake.io.OutputFile;

/** Writes a plan's reports and downloads when they are asked for, so that a project keeps only the plan itself. */
record Outputs(Options tiles) {
    Outputs {
        // Refuses a credit without tiles at the start, and not at the first map.
        OutcomeFiles.of(tiles, List.of());
    }

    /**
     * What can be downloaded of a plan, and how else to get it.
     *
     * @param files their names
     * @param folder where the command is to be run
     * @param isRepeatable false if the run was stopped early, which the command cannot repeat
     */
    record Offer(Map<Download, String> files, String command, String folder, boolean isRepeatable) {}

    static Offer offer(ProjectFolder folder, SavedPlan plan, Outcome outcome) throws IOException {
        Project project = folder.read();
        Map<Download, String> files = new EnumMap<>(Download.class);
        for (Download kind : Download.values()) {
            if (kind.suits(outcome)) {
                files.put(kind, kind.fileName(project));
            }
        }
        List<String> words = Plans.command(plan);
        return new Offer(files, line(words, System.getProperty("os.name", "").startsWith("Windows")), folder.path().toString(), !plan.wasStopped());
    }

    /** Quotes a command for a POSIX shell, or for Windows' Command Prompt. */
    static String line(List<String> words, boolean isWindows) {
        return words.stream()
                .map(word -> {
                    String quoted = Message.shellWord(word);
                    return isWindows && !quoted.equals(word) ? '"' + word.replace("\"", "\"\"") + '"' : quoted;
                })
                .collect(Collectors.joining(" "));
    }

    /** Nothing is sent until all is written, so that a failure can still be told. */
    OutputFile.Content of(Download kind, Outcome outcome) {
        return out -> {
            Path folder = Files.createTempDirectory("graphcake");
            try {
                Options options = outcome.options().with(tiles).with(kind.writingTo(folder, outcome));
                OutcomeFiles.of(options, List.of()).write(outcome.with(options));
                send(folder, out);
            } finally {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
        };
    }

    private static void send(Path folder, OutputStream out) throws IOException {
        List<Path> files = MoreFiles.listFiles(folder);
        Files.copy(files.get(0), out);
    }
}
