package org.graphcake.app;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.graphcake.io.OutputFile;

/**
 * One project on disk: {@code project.json}, the user's files in {@code files}, and a numbered folder in {@code plans}
 * for each plan. Every file appears whole or not at all, and only {@code project.json} is ever replaced. So a server that
 * is killed loses nothing that it had confirmed, and a plan's inputs never change.
 */
record ProjectFolder(Path path) {
    static final String INDEX = "project.json";
    static final String FILES = "files";
    static final String PLANS = "plans";

    /** A file lock keeps out other processes only; this keeps out the other threads. */
    private static final Object CHANGING = new Object();

    private interface Change<T> {
        T make() throws IOException;
    }

    static boolean isProject(Path folder) {
        return Files.isDirectory(folder, NOFOLLOW_LINKS) && Files.isRegularFile(folder.resolve(INDEX), NOFOLLOW_LINKS);
    }

    String id() {
        return String.valueOf(path.getFileName());
    }

    Project read() throws IOException {
        try {
            JsonNode stored = Exchange.JSON.readTree(Files.readAllBytes(path.resolve(INDEX)));
            String format = stored.path("format").asText();
            if (!format.equals(Project.FORMAT)) {
                throw unreadable("its format is '" + format + "', and this GraphCake reads " + Project.FORMAT
                        + "; open it with the version that made it");
            }
            return Exchange.JSON.treeToValue(stored, Project.class);
        } catch (JacksonException e) {
            throw unreadable("it is damaged; restore it from a copy, or start a project with the files beside it");
        }
    }

    private Refusal unreadable(String why) {
        return new Refusal(HttpStatus.CONFLICT_409, path.resolve(INDEX) + " cannot be opened: " + why + ".");
    }

    /** Changes the project as it is on disk at this moment, whatever another tab or server has done to it. */
    void update(UnaryOperator<Project> change) throws IOException {
        alone(() -> save(change.apply(read())));
    }

    Project save(Project project) throws IOException {
        byte[] json = Exchange.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(project);
        write(INDEX, out -> out.write(json));
        return project;
    }

    private <T> T alone(Change<T> change) throws IOException {
        synchronized (CHANGING) {
            try (FileChannel channel = FileChannel.open(path.resolve(".lock"), CREATE, WRITE, NOFOLLOW_LINKS)) {
                channel.lock();
                return change.make();
            }
        }
    }

    /** Returns the place of a name such as {@code files/streets.csv}, and refuses any that leads out of the project. */
    Path resolve(String name) {
        Path place = path;
        for (String part : name.split("/", -1)) {
            place = place.resolve(FileNames.checked(part));
            if (Files.isSymbolicLink(place)) {
                throw Refusal.bad("'" + name + "' is a link, which may lead out of the project; add the file itself.");
            }
        }
        return place;
    }

    void write(String name, OutputFile.Content content) throws IOException {
        Path file = resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        OutputFile.of(file, List.of()).write(content);
    }

    /** Keeps one of the user's files, and returns its name in the project. */
    String addFile(String fileName, OutputFile.Content content) throws IOException {
        String name = FILES + "/" + FileNames.checked(fileName);
        if (Files.exists(resolve(name))) {
            throw new Refusal(HttpStatus.CONFLICT_409, "The project has a file '" + fileName + "'; rename yours.");
        }
        write(name, content);
        return name;
    }

    List<String> namesIn(String name) throws IOException {
        if (!Files.isDirectory(resolve(name))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(resolve(name))) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(FileNames::isPlain)
                    .sorted()
                    .toList();
        }
    }

    /** Makes the folder of a further plan, and returns its number. */
    int reservePlan() throws IOException {
        return alone(() -> {
            int last = namesIn(PLANS).stream()
                    .map(Ints::tryParse)
                    .filter(Objects::nonNull)
                    .reduce(0, Math::max);
            Files.createDirectories(resolve(PLANS + "/" + (last + 1)));
            return last + 1;
        });
    }

    /** Deletes a plan's folder, unless the project lists the plan. */
    void discardPlan(int id) throws IOException {
        Path plan = resolve(PLANS + "/" + id);
        if (read().plans().stream().noneMatch(listed -> listed.id() == id)) {
            try {
                MoreFiles.deleteRecursively(plan, RecursiveDeleteOption.ALLOW_INSECURE);
            } catch (IOException e) {
                // It is gone, or still being judged. What is left does no harm.
            }
        }
    }
}
