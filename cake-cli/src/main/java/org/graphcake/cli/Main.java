package org.graphcake.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** The entry point of {@code cake.jar}. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Console console =
                new Console(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        // Standard output is for results, whatever a plugin prints.
        System.setOut(System.err);
        System.exit(Cake.run(List.of(args), console).code());
    }
}
