package org.graphcake.cli;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.List;
import org.graphcake.io.InputException;
import org.graphcake.io.InstanceWriter;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.OutputFile;
import org.graphcake.io.Syntax;
import org.graphcake.planner.Family;
import org.jspecify.annotations.Nullable;

/** Where an instance goes: the JSON file of {@code -o}, checked before the work starts, or else standard output. */
final class InstanceOutput {
    static final Option<Path> FILE = Option.of(
            "output",
            Syntax.FILE,
            Option.Section.COMMON,
            "Write the instance to this .json file. Default: standard output.");

    private final @Nullable OutputFile file;
    private final String name;

    InstanceOutput(Options options) {
        List<Path> inputs = options.without(List.of(FILE)).files();
        name = options.get(FILE).map(Path::toString).orElse("");
        if (options.has(FILE)
                && !Ascii.toLowerCase(name).endsWith(".json")
                && !(options.has(Family.COUNT) && name.endsWith(".jsonl"))) {
            throw new InputException(name, "an instance is written as JSON; end the name in .json");
        }
        file = options.has(FILE) ? OutputFile.of(Path.of(name), inputs) : null;
    }

    void write(Network network, Console console) {
        write(out -> InstanceWriter.write(network, out), console);
    }

    void write(OutputFile.Content content, Console console) {
        if (file == null) {
            console.print(content);
        } else {
            console.begin("writing");
            file.write(content);
            console.log("wrote " + name);
        }
    }
}
