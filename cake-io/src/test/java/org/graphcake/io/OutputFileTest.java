package org.graphcake.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphcake.io.Outcomes.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void checkingLeavesNothingBehind() {
        OutcomeFiles.of(List.of(folder.resolve("a.json"), folder.resolve("b.HTML")), List.of());
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailureInTheLastFileKeepsEveryOldOne() {
        Path old = save(folder.resolve("old.json"), "old");
        List<OutputFile> files =
                List.of(OutputFile.of(old, List.of()), OutputFile.of(folder.resolve("new"), List.of()));
        List<OutputFile.Content> contents = List.of(out -> out.write('x'), out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(() -> OutputFile.writeAll(files, contents, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("new: the file cannot be written (No space left on device)");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("old.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refusesAnInputUnderAnyName() throws IOException {
        Path input = save(folder.resolve("in.csv"), "data");
        Path shapes = save(folder.resolve("roads.shp"), "shapes");
        Path table = save(folder.resolve("roads.DBF"), "table");
        List<Path> aliases = List.of(
                input,
                Files.createDirectory(folder.resolve("sub")).resolve("../in.csv"),
                Files.createSymbolicLink(folder.resolve("soft.csv"), input),
                Files.createLink(folder.resolve("hard.csv"), input),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("in.csv"),
                Files.createSymbolicLink(folder.resolve("table.csv"), table));
        for (Path alias : aliases) {
            assertThatThrownBy(() -> OutputFile.of(alias, List.of(shapes, input)))
                    .hasMessageContaining("would overwrite the input");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void givesOrdinaryPermissionsAndKeepsUnusualOnes() throws IOException {
        Path fresh = folder.resolve("fresh");
        Path secret = save(folder.resolve("secret"), "old");
        Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-------"));
        OutputFile.of(fresh, List.of()).write(out -> out.write('x'));
        OutputFile.of(secret, List.of()).write(out -> out.write('x'));
        assertThat(Files.getPosixFilePermissions(fresh))
                .isEqualTo(Files.getPosixFilePermissions(save(folder.resolve("ordinary"), "")));
        assertThat(Files.getPosixFilePermissions(secret)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest"), Path.of("monday"));
        OutputFile.of(link, List.of()).write(out -> out.write('x'));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("monday")).hasContent("x");
    }

    @Test
    void saysWhatIsWrongWithAPath() {
        assertRefused("this is a folder", folder);
        assertRefused("there is no folder", folder.resolve("missing/out.json"));
        assertRefused("end the name in .json, .csv, .geojson, .gpx, .html or .svg", folder.resolve("out.pdf"));
        assertRefused("named twice", folder.resolve("out.json"), folder.resolve("./out.json"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void blamesAFolderThatIsReadOnly() throws IOException {
        Path locked = Files.createDirectory(folder.resolve("locked"));
        Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-xr-xr-x"));
        Assumptions.assumeFalse(Files.isWritable(locked), "an administrator may write anywhere");
        assertRefused("you may not write in the folder", locked.resolve("out.json"));
    }

    /** Exits as Ctrl-C does, while the first of six files is being written. */
    static final class Interrupted {
        public static void main(String[] folder) {
            List<OutputFile> files = IntStream.range(0, 6)
                    .mapToObj(name -> OutputFile.of(Path.of(folder[0], name + ".csv"), List.of()))
                    .toList();
            OutputFile.writeAll(files, Collections.<OutputFile.Content>nCopies(6, out -> System.exit(130)), 1);
        }
    }

    @Test
    void leavesNoDraftWhenTheProgramIsStopped() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Interrupted.class.getName(),
                        folder.toString())
                .start();
        assertThat(run.waitFor()).isEqualTo(130);
        assertThat(folder).isEmptyDirectory();
    }

    private static void assertRefused(String message, Path... paths) {
        assertThatThrownBy(() -> OutcomeFiles.of(List.of(paths), List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
