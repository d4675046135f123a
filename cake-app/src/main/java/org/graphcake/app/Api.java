package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.URIUtil;
import org.graphcake.io.Column;
import org.graphcake.io.Outcome;
import org.jspecify.annotations.Nullable;

/** Every address that the server answers. Only the app's own scripts use them, so they may change with any release. */
final class Api extends Handler.Abstract {
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
            "Cache-Control", "no-store",
            "X-Content-Type-Options", "nosniff",
            "Cross-Origin-Resource-Policy", "same-origin",
            // A tile server gets the Referer that its policy asks for, without a project's name or the token.
            "Referrer-Policy", "strict-origin");

    private final Guard guard;
    private final Projects projects;
    private final Plans plans = new Plans();
    private final Previews previews = new Previews();
    private final Downloads downloads;
    private final Runs runs;
    private final Optional<Overpass> overpass;

    private record Home(
            String folder, List<Projects.Listed> projects, String overpass, int mostSquareKm, long largestUpload) {}

    private record State(@JsonUnwrapped Project project, List<String> files, Runs.@Nullable Status run) {}

    Api(Guard guard, Projects projects, Runs runs, Downloads downloads, Optional<Overpass> overpass) {
        this.guard = guard;
        this.projects = projects;
        this.downloads = downloads;
        this.runs = runs;
        this.overpass = overpass;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        Exchange exchange = new Exchange(request, response);
        HEADERS.forEach(response.getHeaders()::put);
        Path folder = projects.root();
        try {
            guard.check(request, response);
            List<String> path = Splitter.on('/')
                    .omitEmptyStrings()
                    .splitToStream(request.getHttpURI().getPath())
                    .map(URIUtil::decodePath)
                    .toList();
            if (path.size() > 2 && path.subList(0, 2).equals(List.of("api", "projects"))) {
                ProjectFolder project = projects.open(path.get(2));
                folder = project.path();
                answerOnProject(exchange, project, path.subList(3, path.size()));
            } else {
                answer(exchange, path);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (response.isCommitted()) {
                throw e;
            }
            send(Failure.of(e, folder), exchange);
        }
        callback.succeeded();
        return true;
    }

    /** Scripts get the failure as data, and a person who opened the address gets its sentence. */
    private static void send(Failure failure, Exchange exchange) throws IOException {
        exchange.response().setStatus(failure.status());
        // A refused body stays unread, so the client must be told not to use this connection again.
        exchange.response().getHeaders().put(HttpHeader.CONNECTION, "close");
        if (exchange.request().getHeaders().contains(HttpHeader.ACCEPT, "application/json")) {
            exchange.sendJson(failure);
        } else {
            exchange.send("text/plain; charset=utf-8", failure.message().getBytes(UTF_8));
        }
    }

    private static String route(Exchange exchange, List<String> path) {
        return exchange.request().getMethod() + " /" + String.join("/", path);
    }

    private void answer(Exchange exchange, List<String> path) throws IOException {
        switch (route(exchange, path)) {
            case "GET /" -> sendAsset("start.html", exchange);
            case "GET /api/home" -> {
                String folder = projects.root().toString();
                String host = overpass.map(Overpass::host).orElse("");
                exchange.sendJson(
                        new Home(folder, projects.list(), host, Overpass.MOST_SQUARE_KM, Exchange.LARGEST_UPLOAD));
            }
            case "GET /api/world.html" -> sendReport(Previews.world(), exchange);
            case "POST /api/projects" ->
                exchange.sendJson(projects.create(exchange.read(String.class)).id());
            default -> sendAsset(route(exchange, path).replaceFirst("^GET /", ""), exchange);
        }
    }

    /** Sends one of the app's pages, scripts or example files, which lie in the jar. */
    private static void sendAsset(String name, Exchange exchange) throws IOException {
        URL asset = name.matches("[a-z-]+\\.[a-z]+") ? Api.class.getResource("page/" + name) : null;
        if (asset == null) {
            throw Refusal.missing("such page");
        }
        String type = Objects.requireNonNullElse(MimeTypes.DEFAULTS.getMimeByExtension(name), "text/plain");
        exchange.send(type, Resources.toByteArray(asset));
    }

    private void answerOnProject(Exchange exchange, ProjectFolder project, List<String> path) throws IOException {
        if (path.size() > 2 && path.get(0).equals("plans")) {
            answerOnPlan(exchange, project, project.read().plan(number(path.get(1))), path.subList(2, path.size()));
            return;
        }
        switch (route(exchange, path)) {
            case "GET /" -> {
                // Taken first, so that a run that is seen to have ended has its plan in the list.
                Runs.Status run = runs.of(project).map(Runs.Run::status).orElse(null);
                exchange.sendJson(new State(project.read(), project.namesIn(ProjectFolder.FILES), run));
            }
            case "PATCH /" -> project.update(exchange.read(Project.Changes.class)::applyTo);
            case "POST /files" -> exchange.sendJson(project.addFile(exchange.parameter("name"), exchange.upload()));
            case "GET /columns" -> exchange.sendJson(Column.in(project.resolve(exchange.parameter("file"))));
            case "POST /overpass" ->
                exchange.sendJson(overpass.orElseThrow(() -> Refusal.missing("Overpass service to fetch from"))
                        .fetch(exchange.read(Overpass.Query.class), project));
            case "GET /network" -> exchange.sendJson(previews.summary(project, exchange.parameter("job", Job.class)));
            case "GET /network.html" ->
                sendReport(previews.map(project, exchange.parameter("job", Job.class)), exchange);
            case "POST /run" ->
                exchange.sendJson(runs.start(project, plans.make(project, exchange.read(Plans.Order.class), 0)));
            case "POST /run/finish" -> runs.of(project).ifPresent(Runs.Run::finish);
            case "DELETE /run" -> runs.of(project).ifPresent(Runs.Run::cancel);
            default -> throw Refusal.missing("such page");
        }
    }

    private void answerOnPlan(Exchange exchange, ProjectFolder project, SavedPlan plan, List<String> path)
            throws IOException {
        switch (route(exchange, path)) {
            case "POST /edits" ->
                exchange.sendJson(
                        plans.addEdit(project, plan, exchange.upload(), number(exchange.parameter("replaces"))));
            case "POST /check" -> exchange.sendJson(plans.check(project, plan));
            case "POST /even-out" -> exchange.sendJson(runs.start(project, plans.evenOut(project, plan)));
            case "GET /report.html" -> sendReport(plans.outcome(project, plan), exchange);
            case "GET /downloads" -> exchange.sendJson(Downloads.names(plans.outcome(project, plan)));
            case "GET /command" -> exchange.sendJson(plan.command());
            case "GET /download" ->
                exchange.send(
                        "application/octet-stream",
                        downloads.of(exchange.parameter("kind", Downloads.Kind.class), plans.outcome(project, plan)));
            default -> throw Refusal.missing("such page");
        }
    }

    /** A report states its own content policy, to which only a header can add who may frame it. */
    private void sendReport(Outcome outcome, Exchange exchange) throws IOException {
        exchange.response().getHeaders().put("Content-Security-Policy", "frame-ancestors 'self'");
        exchange.send("text/html; charset=utf-8", downloads.of(Downloads.Kind.REPORT, outcome));
    }

    /** No plan has the number 0. */
    private static int number(String text) {
        return Objects.requireNonNullElse(Ints.tryParse(text), 0);
    }
}
