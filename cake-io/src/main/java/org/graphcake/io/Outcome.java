package org.graphcake.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graphcake.io.internal.format.write.ReportJson;
import org.graphcake.model.Allocation;
import org.graphcake.model.Provenance;
import org.graphcake.verify.Report;
import org.jspecify.annotations.Nullable;

/**
 * A network, its allocation and the verifier's findings, ready to be written: {@code Outcome.of(network, allocation,
 * report).write(Path.of("map.html"))}. An invalid allocation is written too, and shown as such. Immutable; each {@code
 * with} returns a changed copy.
 */
public final class Outcome {
    private final Network network;
    private final Allocation allocation;
    private final Report report;
    private final Claim claim;
    private final @Nullable Queries queries;
    private final @Nullable Provenance provenance;
    private final Display display;

    /** How the report and the map are shown. */
    private record Display(String title, Optional<TileServer> tiles, boolean miles) {}

    /**
     * How many queries a run asked.
     *
     * @param evals the EVAL queries
     * @param cuts the CUT queries
     */
    public record Queries(long evals, long cuts) {}

    private Outcome(
            Network network,
            Allocation allocation,
            Report report,
            Claim claim,
            @Nullable Queries queries,
            @Nullable Provenance provenance,
            Display display) {
        this.network = network;
        this.allocation = allocation;
        this.report = report;
        this.claim = claim;
        this.queries = queries;
        this.provenance = provenance;
        this.display = display;
    }

    /** The report must be the verifier's on this allocation of this network's instance. */
    public static Outcome of(Network network, Allocation allocation, Report report) {
        checkArgument(
                report.agentCount() == network.instance().agentCount(),
                "the report is about another instance; verify the allocation against this network's");
        Display usual = new Display("Shares of a network", Optional.of(TileServer.OPENSTREETMAP), false);
        return new Outcome(network, allocation, report, Claim.NONE, null, null, usual);
    }

    /** Records where the allocation came from. The report should have checked the claim's guarantees. */
    public Outcome with(Claim newClaim) {
        return new Outcome(network, allocation, report, newClaim, queries, provenance, display);
    }

    /** Records what it takes to repeat the run, which the allocation's JSON then holds. */
    public Outcome with(Provenance newProvenance) {
        return new Outcome(network, allocation, report, claim, queries, newProvenance, display);
    }

    /** Records how many queries the run asked. */
    public Outcome withQueries(long evals, long cuts) {
        return new Outcome(network, allocation, report, claim, new Queries(evals, cuts), provenance, display);
    }

    /** Sets the heading of the HTML report and the SVG map, such as the input's file name. */
    public Outcome withTitle(String newTitle) {
        return shown(new Display(newTitle, display.tiles(), display.miles()));
    }

    /** Sets where the report fetches its background map when asked to; by default, {@link TileServer#OPENSTREETMAP}. */
    public Outcome withTiles(TileServer server) {
        return shown(new Display(display.title(), Optional.of(server), display.miles()));
    }

    /** Makes the report offer no background map, so that it can fetch nothing at all. */
    public Outcome withoutTiles() {
        return shown(new Display(display.title(), Optional.empty(), display.miles()));
    }

    /** Makes the report open in miles and feet. Its reader can switch either way. */
    public Outcome withMiles() {
        return shown(new Display(display.title(), display.tiles(), true));
    }

    private Outcome shown(Display newDisplay) {
        return new Outcome(network, allocation, report, claim, queries, provenance, newDisplay);
    }

    public Network network() {
        return network;
    }

    public Allocation allocation() {
        return allocation;
    }

    public Report report() {
        return report;
    }

    /** Returns the claim; {@link Claim#NONE} unless one was recorded. */
    public Claim claim() {
        return claim;
    }

    public Optional<Queries> queries() {
        return Optional.ofNullable(queries);
    }

    public Optional<Provenance> provenance() {
        return Optional.ofNullable(provenance);
    }

    public String title() {
        return display.title();
    }

    public Optional<TileServer> tiles() {
        return display.tiles();
    }

    public boolean usesMiles() {
        return display.miles();
    }

    /**
     * Writes one file, in the format its extension names. {@link OutcomeFiles} writes several, and protects inputs.
     *
     * @throws InputException if the extension is unknown or the file cannot be written
     */
    public void write(Path file) {
        OutcomeFiles.of(List.of(file), List.of()).write(this);
    }

    /** Writes the verifier's findings as a JSON document in UTF-8, and leaves the stream open. */
    public void writeReport(OutputStream out) throws IOException {
        ReportJson.writeDocument(network, report, out);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Outcome other
                && network.equals(other.network)
                && allocation.equals(other.allocation)
                && report.equals(other.report)
                && claim.equals(other.claim)
                && Objects.equals(queries, other.queries)
                && Objects.equals(provenance, other.provenance)
                && display.equals(other.display);
    }

    @Override
    public int hashCode() {
        return Objects.hash(network, allocation, report, claim, queries, provenance, display);
    }

    @Override
    public String toString() {
        return "Outcome[" + network + ", " + report + "]";
    }
}
