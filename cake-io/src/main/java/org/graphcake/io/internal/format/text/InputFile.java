package org.graphcake.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.model.Message;
import org.jspecify.annotations.Nullable;

/** A user's file, which can be read any number of times. Gzip and bzip2 are undone on the way. */
public final class InputFile {
    private static final int BUFFER = 1 << 16;
    private static final int UNUSUAL_RATIO = 50;
    private static final int LIMIT_RATIO = 200;
    private static final int FREE_MEBIBYTES = 32;

    /** Opens the bytes as they are stored. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final long storedSize;
    private final @Nullable Path path;
    private final Opener opener;
    private boolean measured;

    private InputFile(String name, long storedSize, @Nullable Path path, Opener opener) {
        this.name = name;
        this.storedSize = storedSize;
        this.path = path;
        this.opener = opener;
    }

    public static InputFile of(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new InputException(
                    name,
                    name.toLowerCase(Locale.ROOT).endsWith(".gdb")
                            ? "this is a file geodatabase, which is not read; convert it with: ogr2ogr network.gpkg "
                                    + Message.shellWord(name)
                            : "this is a folder; name a file in it");
        }
        try {
            if (Files.isRegularFile(path)) {
                return new InputFile(name, Files.size(path), path, () -> Files.newInputStream(path));
            }
            // A pipe can be read only once.
            try (InputStream in = Files.newInputStream(path)) {
                return of(name, in.readAllBytes());
            }
        } catch (IOException e) {
            throw new InputException(name, "", problem(e), e);
        }
    }

    public static InputFile of(String name, byte[] bytes) {
        return new InputFile(name, bytes.length, null, () -> new ByteArrayInputStream(bytes));
    }

    public static @Nullable InputFile ifThere(Path path) {
        return Files.isRegularFile(path) ? of(path) : null;
    }

    /** Returns a member of an archive, which takes {@code storedSize} bytes there and claims to hold {@code size}. */
    public static InputFile packed(String name, long storedSize, long size, Opener opener) {
        return new InputFile(name, storedSize, null, () -> {
            checkUnpacked(name, storedSize, size);
            return new WatchedStream(opener.open(), reached -> checkUnpacked(name, storedSize, reached));
        });
    }

    /** Stops compressed input that swells far beyond what real data does. */
    static void checkUnpacked(String name, long storedSize, long size) {
        if (size > Math.max((long) FREE_MEBIBYTES << 20, storedSize * LIMIT_RATIO)) {
            throw new InputException(
                    name,
                    "it unpacks to more than " + FREE_MEBIBYTES + " MiB and more than " + LIMIT_RATIO
                            + " times its size; if you trust it, unpack it first");
        }
    }

    public String name() {
        return name;
    }

    /** Returns where the file lies, unless it is a pipe or a member of an archive. */
    public @Nullable Path path() {
        return path;
    }

    /** Returns the path if the bytes that lie there start so, which those of a packed file do not. */
    public @Nullable Path pathIfStartsWith(String magic) throws IOException {
        try (InputStream in = opener.open()) {
            return new String(in.readNBytes(magic.length()), ISO_8859_1).equals(magic) ? path : null;
        }
    }

    public InputStream open() throws IOException {
        InputStream in = new BufferedInputStream(new WatchedStream(opener.open(), size -> {}), BUFFER);
        try {
            in.mark(10);
            String magic = new String(in.readNBytes(10), ISO_8859_1);
            in.reset();
            boolean gzip = magic.startsWith("\u001f\u008b");
            boolean bzip2 = magic.startsWith("BZh") && magic.startsWith("1A", 4);
            return gzip || bzip2 ? new BufferedInputStream(unpacked(in, gzip)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private InputStream unpacked(InputStream in, boolean gzip) throws IOException {
        CountingInputStream stored = new CountingInputStream(in);
        return new WatchedStream(gzip ? new GZIPInputStream(stored, BUFFER) : Bzip2.open(stored), size -> {
            checkUnpacked(name, storedSize, size);
            if (!measured && size > stored.getCount() * UNUSUAL_RATIO) {
                measure();
            }
        });
    }

    /** Unpacks the whole file and keeps nothing, so that it meets the limit before its rows fill the heap. */
    private void measure() {
        measured = true;
        try (InputStream in = open()) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the first bytes, or all if there are fewer, each as one character. */
    public String head(int count) {
        return new String(bytes(count), ISO_8859_1);
    }

    private byte[] bytes(int count) {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public byte[] bytes() {
        return bytes(Integer.MAX_VALUE);
    }

    /** Reads so many bytes, without trusting the count enough to allocate it beforehand. */
    public static byte[] take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(Math.max(0, count));
        if (bytes.length != count) {
            throw new EOFException();
        }
        return bytes;
    }

    /** Takes a text, a {@link Message}, or an exception that has one. */
    public InputException error(Object problem) {
        return error("", problem);
    }

    public InputException error(String place, Object problem) {
        return InputException.in(name, place, problem);
    }

    /** Explains a failure to read this file. */
    public InputException failure(IOException cause) {
        return cause instanceof CharacterCodingException
                ? error(Message.of(
                        "some bytes do not fit the text's encoding; save it as UTF-8, or name its encoding with ",
                        InputOptions.ENCODING))
                : new InputException(name, "", problem(cause), cause);
    }

    private static String problem(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file; check the name and the folder";
        }
        if (e instanceof AccessDeniedException) {
            return "you may not read this file; check its permissions";
        }

        if (e instanceof EOFException) {
            return "the file ends too early; it was cut short, so copy or export it again";
        }
        return "the file cannot be read (" + e.getMessage() + "); if it is damaged, copy or export it again";
    }

    /** A class of its own, so that only a bzip2 file loads the library. */
    private static final class Bzip2 {
        static InputStream open(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }
    }
}
