package org.graphcake.io.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;

/** The members of a zip archive, read without unpacking them to disk. */
public final class ZipArchive implements AutoCloseable {
    public static final String MAGIC = "PK\3\4";

    private final InputFile file;
    private final ZipFile zip;
    private final long size;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>();

    public static boolean holds(InputFile file) {
        return file.head(MAGIC.length()).equals(MAGIC);
    }

    public ZipArchive(InputFile file) {
        this.file = file;
        try {
            SeekableByteChannel bytes = open(file);
            size = bytes.size();
            zip = directory(bytes);
        } catch (IOException e) {
            throw file.failure(e);
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            // Windows writes members' names in a code page, which UTF-8 would turn into question marks.
            String name = entry.getName().contains("?") ? new String(entry.getRawName(), ISO_8859_1) : entry.getName();
            if (!entry.isDirectory() && !name.startsWith("._") && !name.contains("/._")) {
                entries.put(name, entry);
            }
        }
    }

    /** An archive that comes through a pipe, or is packed itself, is held in memory. */
    private static SeekableByteChannel open(InputFile file) throws IOException {
        Path path = file.pathIfStartsWith(MAGIC);
        return path != null ? Files.newByteChannel(path) : new SeekableInMemoryByteChannel(file.bytes());
    }

    private ZipFile directory(SeekableByteChannel bytes) throws IOException {
        try {
            return ZipFile.builder().setSeekableByteChannel(bytes).get();
        } catch (IOException e) {
            bytes.close();
            throw file.error("the archive is damaged or was cut short; copy or export it again");
        }
    }

    /** Returns the members' names in order, without folders and the side files of macOS. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    /** Returns the member with this name, in any letter case if need be, or null. */
    public @Nullable InputFile find(String name) {
        String found =
                entries.containsKey(name) ? name : Iterables.find(entries.keySet(), name::equalsIgnoreCase, null);
        return found == null ? null : member(found);
    }

    public InputFile member(String name) {
        ZipArchiveEntry entry = Objects.requireNonNull(entries.get(name));
        return InputFile.packed(
                file.name() + "/" + name, entry.getCompressedSize(), entry.getSize(), () -> unpack(entry));
    }

    /** Refuses what a reader has built from the members, if it has swelled far beyond the archive. */
    public void checkUnpacked(long bytes) {
        InputFile.checkUnpacked(file.name(), size, bytes);
    }

    private InputStream unpack(ZipArchiveEntry entry) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw file.error("the archive needs a password; unpack it first");
        }
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        if (method == ZipMethod.LZMA) {
            return lzma(zip.getRawInputStream(entry), entry.getSize());
        }
        if (!zip.canReadEntryData(entry) || method == ZipMethod.ZSTD || method == ZipMethod.ZSTD_DEPRECATED) {
            throw file.error("the archive is packed with a method that is not read ("
                    + (method == null ? entry.getMethod() : method) + "); unpack it first");
        }
        return zip.getInputStream(entry);
    }

    /** The data follow a version, the length of the properties, and those: one byte, and the size of the dictionary. */
    private static InputStream lzma(InputStream in, long size) throws IOException {
        byte[] head = InputFile.take(in, 9);
        int dictionary = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(5);
        LZMAInputStream data = new LZMAInputStream(in, size, head[4], dictionary);
        data.enableRelaxedEndCondition();
        return data;
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
