package org.graphcake.io.internal.format.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the file that has the same name as the one being read, but another extension. */
public interface Siblings {
    @Nullable
    InputFile withExtension(String extension);

    /** Returns the text of a short file, such as a .prj; empty if there is none. */
    default String text(String extension) {
        InputFile file = withExtension(extension);
        return file == null ? "" : TextFile.of(file, null).head(1 << 16).strip();
    }

    static String stem(String name) {
        return name.lastIndexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /** The files beside a path. A pipe has no path, and no siblings. */
    record OnDisk(@Nullable Path path) implements Siblings {
        @Override
        public @Nullable InputFile withExtension(String extension) {
            if (path == null) {
                return null;
            }
            try {
                // A link's siblings may lie beside it, or beside the file that it leads to.
                InputFile beside = beside(path, extension);
                return beside != null || !Files.isSymbolicLink(path) ? beside : beside(path.toRealPath(), extension);
            } catch (IOException e) {
                return null;
            }
        }

        private static @Nullable InputFile beside(Path path, String extension) {
            String stem = stem(path.getFileName().toString()) + ".";
            InputFile lower = InputFile.ifThere(path.resolveSibling(stem + extension));
            return lower != null
                    ? lower
                    : InputFile.ifThere(path.resolveSibling(stem + extension.toUpperCase(Locale.ROOT)));
        }
    }
}
