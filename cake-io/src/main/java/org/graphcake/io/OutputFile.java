package org.graphcake.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.graphcake.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A place to write to, checked before the long work starts. The file appears whole or not at all. A new one gets
 * ordinary permissions, one that is replaced keeps its own, and a symbolic link is written through.
 */
public final class OutputFile {
    private static final int BUFFER = 1 << 16;
    private static final int MOST_LINKS = 40;
    private static final List<String> SHAPEFILE_PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

    private final Path given;
    private final Path target;

    /** Writes a file's bytes. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile(Path given, Path target) {
        this.given = given;
        this.target = target;
    }

    /**
     * Checks a path, and changes nothing.
     *
     * @param inputs the files that are being read; a shapefile stands for its side files too
     * @throws InputException if the path cannot be written, or is an input under any name
     */
    public static OutputFile of(Path path, Collection<Path> inputs) {
        try {
            OutputFile file = new OutputFile(path, resolve(path));
            file.check(inputs);
            return file;
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    /** Follows links, one whose target does not exist yet included. */
    private static Path resolve(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            String kind = Files.isDirectory(path) ? "a folder" : "a device or a pipe";
            throw new InputException(path.toString(), "this is " + kind + "; name a file to write");
        }
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new InputException(path.toString(), "this link leads in a circle; name another file");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new InputException(path.toString(), "there is no folder " + folder + "; create it first");
        }
        return folder.toRealPath().resolve(target.getFileName());
    }

    private void check(Collection<Path> inputs) throws IOException {
        if (Files.exists(target)) {
            for (Path input : inputs) {
                if (isAt(input) || isSideFileOf(input)) {
                    throw new InputException(
                            given.toString(), "this would overwrite the input " + input + "; choose another name");
                }
            }
            if (!Files.isWritable(target)) {
                throw new InputException(
                        given.toString(),
                        "you may not write this file; change its permissions, or choose another name");
            }
        }
        // Only trying tells whether a folder takes a file.
        Files.delete(createDraft());
    }

    private boolean isAt(Path path) throws IOException {
        return Files.exists(path) && Files.exists(target) && Files.isSameFile(path, target);
    }

    private boolean isSideFileOf(Path input) throws IOException {
        String extension = extension(input);
        if (SHAPEFILE_PARTS.contains(extension)) {
            String name = String.valueOf(input.getFileName());
            String stem = name.substring(0, name.length() - extension.length());
            for (String part : SHAPEFILE_PARTS) {
                if (isAt(input.resolveSibling(stem + part))
                        || isAt(input.resolveSibling(stem + part.toUpperCase(Locale.ROOT)))) {
                    return true;
                }
            }
        }
        return false;
    }

    static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    Path target() {
        return target;
    }

    /**
     * Writes the file. If the content throws, what was there before stays.
     *
     * @throws InputException if the file cannot be written
     */
    public void write(Content content) {
        writeAll(List.of(this), List.of(content), 1);
    }

    /** Puts the files in place only once every one of them is written. */
    static void writeAll(List<OutputFile> files, List<? extends Content> contents, int threads) {
        @Nullable Path[] drafts = new Path[files.size()];
        int at = 0;
        try {
            for (; at < drafts.length; at++) {
                drafts[at] = files.get(at).createDraft();
            }
            Workers.map(
                    drafts.length,
                    threads,
                    index -> files.get(index).fill(Objects.requireNonNull(drafts[index]), contents.get(index)));
            for (at = 0; at < drafts.length; at++) {
                Files.move(drafts[at], files.get(at).target, StandardCopyOption.ATOMIC_MOVE);
                drafts[at] = null;
            }
        } catch (IOException e) {
            throw failure(files.get(at).given, e);
        } finally {
            for (Path draft : drafts) {
                if (draft != null) {
                    draft.toFile().delete();
                }
            }
        }
    }

    /** Files.createTempFile would make the result private, and starts a slow random generator. */
    private Path createDraft() throws IOException {
        while (true) {
            Path draft = target.resolveSibling(".cake-" + Long.toHexString(System.nanoTime()) + ".part");
            try {
                Files.createFile(draft);
                // For a run that Ctrl-C ends, which skips finally blocks.
                draft.toFile().deleteOnExit();
                return draft;
            } catch (IllegalStateException exiting) {
                Files.delete(draft);
                throw exiting;
            } catch (AccessDeniedException e) {
                throw new InputException(
                        given.toString(),
                        "",
                        "you may not write in the folder " + target.getParent()
                                + "; change its permissions, or choose another folder",
                        e);
            } catch (FileAlreadyExistsException taken) {
                Thread.onSpinWait();
            }
        }
    }

    private Path fill(Path draft, Content content) {

        try {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            // A draft that the exit has already deleted is not made again.
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.WRITE), BUFFER)) {
                content.writeTo(out);
            }
            return draft;
        } catch (IOException e) {
            throw failure(given, e);
        }
    }

    private static InputException failure(Path path, IOException e) {
        String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
        String problem = e instanceof AccessDeniedException
                ? "you may not write this file; close it if it is open elsewhere, or choose another place"
                : "the file cannot be written" + (reason == null ? "" : " (" + reason + ")")
                        + "; check the name and the free space, or choose another place";
        return new InputException(path.toString(), "", problem, e);
    }
}
