package org.graphcake.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graphcake.app.App;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;
import org.graphcake.io.Syntax;

final class ServeCommand implements Command {
    private static final Option<Path> FOLDER = Command.option(
            "[FOLDER]", Syntax.FILE, "Where the projects are kept. Default: GraphCake in your home folder.");
    private static final Option<Long> PORT =
            Command.option("port", Syntax.whole(0, 65_535), "The port on 127.0.0.1. Default: 0, any free one.");
    private static final Option<Boolean> NO_OPEN = Command.option("no-open", Syntax.SWITCH, "Only print the address.");
    private static final Option<Optional<URI>> OVERPASS = Command.option(
            "overpass",
            Syntax.of("URL", ServeCommand::service),
            "The Overpass service to fetch streets from when you ask, or 'none'. Default: overpass-api.de.");

    @Override
    public Manual manual() {
        return new Manual(
                "Plan in your browser.",
                "It serves this computer only, until you stop it with Ctrl+C. Every step is saved.",
                List.of(FOLDER, PORT, NO_OPEN, OutputOptions.TILES, OutputOptions.TILES_CREDIT, OVERPASS),
                List.of("cake serve", "cake serve plans --port 8080 --tiles none --overpass none"));
    }

    private static Optional<URI> service(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        Syntax.require(
                text.matches("https?://\\S+") && URI.create(text).getHost() != null,
                "write it as https://HOST/api/interpreter, or 'none'");
        return Optional.of(URI.create(text));
    }

    @Override
    public Status run(Options options, Console console) {
        Path folder = options.get(FOLDER).orElse(Path.of(System.getProperty("user.home"), "GraphCake"));
        int port = options.get(PORT).orElse(0L).intValue();
        Optional<URI> overpass = options.get(OVERPASS).orElse(Optional.of(App.PUBLIC_OVERPASS));
        try (App app = App.start(folder, port, options, overpass)) {
            console.print(app.address().toString());
            console.log("GraphCake runs at that address, with its projects in " + folder.toAbsolutePath());
            console.log("To stop it, press Ctrl+C or close this window.");
            if (!options.has(NO_OPEN) && !openBrowser(app.address())) {
                console.log("No browser could be opened; paste the address into one.");
            }
            app.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Status.DONE;
    }

    /** Asks the system itself, since a Java without a desktop has no {@code java.awt.Desktop}. */
    private static boolean openBrowser(URI address) {
        String system = System.getProperty("os.name", "");
        String other = system.startsWith("Mac") ? "open" : "xdg-open";
        ProcessBuilder opener = system.startsWith("Windows")
                ? new ProcessBuilder("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : new ProcessBuilder(other, address.toString());
        try {
            opener.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
