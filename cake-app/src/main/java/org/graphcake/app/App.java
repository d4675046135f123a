package org.graphcake.app;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.graphcake.io.InputException;
import org.graphcake.io.Options;
import org.graphcake.io.OutputOptions;

/** A running app, which serves one person on her own machine. */
public final class App implements AutoCloseable {
    /** OpenStreetMap's main public Overpass service. */
    public static final URI PUBLIC_OVERPASS = URI.create("https://overpass-api.de/api/interpreter");

    /** A request sends nothing while a large network is read or routed, and must not be dropped for that. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(30);

    private final Server server;
    private final Runs runs;
    private final URI address;

    private App(Server server, Runs runs, URI address) {
        this.server = server;
        this.runs = runs;
        this.address = address;
    }

    /**
     * Starts listening on the loopback interface.
     *
     * @param folder where the projects are kept; it is created if need be
     * @param port 0 picks a free one
     * @param tiles {@link OutputOptions#TILES} and its credit, which choose the background map that the browser fetches
     * @param overpass the service that streets are fetched from, when the user asks for them
     * @throws InputException if the folder or the port cannot be used
     */
    public static App start(Path folder, int port, Options tiles, Optional<URI> overpass) {
        // A coordinate system, given in a form or in an upload, could otherwise name any file as its grid.
        System.setProperty("graphcake.refuseGridFiles", "true");
        Downloads downloads = new Downloads(tiles.only(List.of(OutputOptions.TILES, OutputOptions.TILES_CREDIT)));
        Projects projects = new Projects(folder);
        Server server = new Server();
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(Guard.LOOPBACK);
        connector.setPort(port);
        connector.setIdleTimeout(LONGEST_SILENCE.toMillis());
        try {
            connector.open();
        } catch (IOException e) {
            throw new InputException("port " + port + " is in use or not open to you; choose another, or 0 for any");
        }
        Runs runs = new Runs();
        Guard guard = new Guard(connector.getLocalPort());
        server.addConnector(connector);
        server.setHandler(new Api(guard, projects, runs, downloads, overpass.map(Overpass::new)));
        LifeCycle.start(server);
        return new App(server, runs, guard.address());
    }

    /** Returns the address to open, with the token that lets a browser in. */
    public URI address() {
        return address;
    }

    /** Waits until the app is closed. */
    public void join() throws InterruptedException {
        server.join();
    }

    /** Cancels the runs and stops listening. The projects are already saved. */
    @Override
    public void close() {
        runs.cancelAll();
        LifeCycle.stop(server);
    }
}
