package org.graphcake.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.eclipse.jetty.http.HttpStatus;
import org.graphcake.io.InputException;
import org.graphcake.io.OverpassAnswer;
import org.graphcake.io.Phrases;
import org.graphcake.model.Provenance;

/**
 * Fetches an area from an Overpass service. The public ones are shared, so it names itself, asks one query at a time, for
 * no more than a city, and never tries again by itself.
 */
final class Overpass {
    /** Of the box around the ring. Larger areas are better taken from an extract. */
    static final int MOST_SQUARE_KM = 400;

    private static final int MOST_CORNERS = 1000;
    private static final double KM_PER_DEGREE = 111.2;
    private static final Duration QUERY_TIME = Duration.ofMinutes(2);

    /** The query may wait for its turn, and its answer must travel. */
    private static final Duration LONGEST_WAIT = QUERY_TIME.multipliedBy(2);

    private static final Duration PAUSE_AFTER_429 = Duration.ofSeconds(30);
    private static final String SMALLER = " Try again in a few minutes, or ring a smaller area.";
    private static final String CUT_OFF = "The answer was cut off, so nothing was kept." + SMALLER;

    private final URI service;
    private final Semaphore turn = new Semaphore(1);
    private volatile Instant pausedUntil = Instant.MIN;

    /**
     * What to fetch.
     *
     * @param ring corners as longitude and latitude
     * @param addresses whether the addresses are wanted, in place of the streets
     * @param name the file to keep them in
     */
    record Query(List<double[]> ring, boolean addresses, String name) {
        Query {
            ring = List.copyOf(ring);
            FileNames.checked(name);
        }
    }

    Overpass(URI service) {
        this.service = service;
    }

    String host() {
        return service.getHost();
    }

    /** Adds the answer to the project's files if it is complete, and returns its name there. */
    String fetch(Query query, ProjectFolder project) throws IOException {
        String text = text(query);
        if (Instant.now().isBefore(pausedUntil)) {
            throw tooMany();
        }
        if (!turn.tryAcquire()) {
            throw new Refusal(HttpStatus.CONFLICT_409, "Another area is being fetched; wait until it has arrived.");
        }
        try {
            Path answer = Files.createTempFile("graphcake", ".json");
            try {
                check(ask(text, answer), answer);
                return project.addFile(query.name(), out -> Files.copy(answer, out));
            } finally {
                Files.deleteIfExists(answer);
            }
        } finally {
            turn.release();
        }
    }

    /** Only numbers from the request reach the query. */
    private static String text(Query query) {
        String area = "(poly:\"" + corners(query.ring()) + "\")";
        String start = "[out:json][timeout:" + QUERY_TIME.toSeconds() + "];";
        return query.addresses()
                ? start + "nwr[\"addr:housenumber\"]" + area + ";out center;"
                : start + "way[highway]" + area
                        + "->.ways;(.ways;node(w.ways);rel(bw.ways)[type~\"^restriction\"];);out;";
    }

    private static String corners(List<double[]> ring) {
        if (ring.size() < 3
                || ring.size() > MOST_CORNERS
                || !ring.stream().allMatch(at -> at.length == 2 && Math.abs(at[0]) <= 180 && Math.abs(at[1]) <= 90)) {
            throw Refusal.bad("Ring the area with 3 to " + MOST_CORNERS + " corners on the map.");
        }
        DoubleSummaryStatistics east = ring.stream().mapToDouble(at -> at[0]).summaryStatistics();
        DoubleSummaryStatistics north = ring.stream().mapToDouble(at -> at[1]).summaryStatistics();
        double width = (east.getMax() - east.getMin()) * KM_PER_DEGREE * Math.cos(Math.toRadians(north.getAverage()));
        double squareKm = width * (north.getMax() - north.getMin()) * KM_PER_DEGREE;
        if (squareKm > MOST_SQUARE_KM) {
            String size =
                    Phrases.grouped((long) Math.ceil(squareKm)) + " square km, and the limit is " + MOST_SQUARE_KM;
            throw Refusal.bad("The ring spans " + size + ". Ring a smaller area, or add an .osm.pbf extract.");
        }
        StringJoiner corners = new StringJoiner(" ");
        ring.forEach(at -> corners.add(String.format(Locale.ROOT, "%.6f %.6f", at[1], at[0])));
        return corners.toString();
    }

    /** Returns the status. Redirects are not followed, so no other address is ever contacted. */
    private int ask(String query, Path answer) {
        HttpRequest request = HttpRequest.newBuilder(service)
                .header("User-Agent", "GraphCake/" + Provenance.currentVersion() + " (a desktop street planner)")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("data=" + URLEncoder.encode(query, UTF_8)))
                .build();
        Future<HttpResponse<Path>> pending = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .sendAsync(request, HttpResponse.BodyHandlers.ofFile(answer));
        try {
            return pending.get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS).statusCode();
        } catch (ExecutionException e) {
            throw failure(
                    e.getCause() instanceof ConnectException || e.getCause() instanceof SSLException
                            ? host() + " cannot be reached. Check your connection, or add a file of streets instead."
                            : CUT_OFF);
        } catch (TimeoutException e) {
            throw failure(host() + " did not answer in time." + SMALLER);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure(CUT_OFF);
        } finally {
            pending.cancel(true);
        }
    }

    private void check(int status, Path answer) {
        if (status == HttpStatus.TOO_MANY_REQUESTS_429) {
            pausedUntil = Instant.now().plus(PAUSE_AFTER_429);
            throw tooMany();
        }
        if (status == HttpStatus.GATEWAY_TIMEOUT_504) {
            throw failure(host() + " is too busy for this area." + SMALLER);
        }
        if (status != HttpStatus.OK_200) {
            throw failure(host() + " refused the query, with status " + status + ". Try again later.");
        }
        try {
            OverpassAnswer.check(answer);
        } catch (InputException e) {
            String cause = String.valueOf(e.getMessage()).replace(answer.toString(), host());
            throw failure("The answer is not whole, so nothing was kept. " + cause + ".");
        }
    }

    private Refusal tooMany() {
        return failure(host() + " has had too many requests from your network. Wait half a minute, and try again.");
    }

    private static Refusal failure(String message) {
        return new Refusal(HttpStatus.BAD_GATEWAY_502, message);
    }
}
