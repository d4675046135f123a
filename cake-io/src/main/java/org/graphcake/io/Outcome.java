package org.graphcake.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.graphcake.io.internal.format.write.ReportJson;
import org.graphcake.io.internal.report.summary.Findings;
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
    private final Run run;
    private final Display display;
    private final Supplier<Summary> summary = Suppliers.memoize(() -> Findings.summarise(this, usesMiles()));

    /** What is known of the run that made the allocation. A minimum of 0 agents means that none was sought. */
    private record Run(
            Claim claim,
            Optional<Queries> queries,
            Optional<Provenance> provenance,
            int minimumAgents,
            boolean cutShort,
            Optional<Edit> edit) {}

    /** How the result is shown. */
    private record Display(
            String title, Optional<TileServer> tiles, boolean miles, Options options, List<String> command) {}

    /**
     * How many queries a run asked.
     *
     * @param evals the EVAL queries
     * @param cuts the CUT queries
     */
    public record Queries(long evals, long cuts) {}

    /**
     * A change made by hand.
     *
     * @param moved how many rows or features have another agent, or none
     * @param before the report on the plan as it was written
     */
    public record Edit(int moved, Report before) {}

    private Outcome(Network network, Allocation allocation, Report report, Run run, Display display) {
        this.network = network;
        this.allocation = allocation;
        this.report = report;
        this.run = run;
        this.display = display;
    }

    /** The report must be the verifier's on this allocation of this network's instance. */
    public static Outcome of(Network network, Allocation allocation, Report report) {
        checkArgument(
                report.agentCount() == network.instance().agentCount(),
                "the report is about another instance; verify the allocation against this network's");
        Display usual = new Display(
                "Shares of a network", Optional.of(TileServer.OPENSTREETMAP), false, Options.NONE, List.of());
        return new Outcome(
                network,
                allocation,
                report,
                new Run(Claim.NONE, Optional.empty(), Optional.empty(), 0, false, Optional.empty()),
                usual);
    }

    /** Records where the allocation came from. The report should have checked the claim's guarantees. */
    public Outcome with(Claim newClaim) {
        return from(new Run(newClaim, run.queries, run.provenance, run.minimumAgents, run.cutShort, run.edit));
    }

    /** Records what it takes to repeat the run, which the allocation's JSON then holds. */
    public Outcome with(Provenance newProvenance) {
        return from(
                new Run(run.claim, run.queries, Optional.of(newProvenance), run.minimumAgents, run.cutShort, run.edit));
    }

    /** Records how many queries the run asked. */
    public Outcome withQueries(long evals, long cuts) {
        return from(new Run(
                run.claim,
                Optional.of(new Queries(evals, cuts)),
                run.provenance,
                run.minimumAgents,
                run.cutShort,
                run.edit));
    }

    /** Records that the fewest agents were sought, and that no plan has fewer than these. */
    public Outcome withMinimumAgents(int minimum) {
        return from(new Run(run.claim, run.queries, run.provenance, minimum, run.cutShort, run.edit));
    }

    /** Records that the search was told to finish before it was done. */
    public Outcome cutShort() {
        return from(new Run(run.claim, run.queries, run.provenance, run.minimumAgents, true, run.edit));
    }

    /** Records that so many rows were given to other agents by hand, and the report on the plan before that. */
    public Outcome withEdit(int moved, Report before) {
        return from(new Run(
                run.claim,
                run.queries,
                run.provenance,
                run.minimumAgents,
                run.cutShort,
                Optional.of(new Edit(moved, before))));
    }

    private Outcome from(Run newRun) {
        return new Outcome(network, allocation, report, newRun, display);
    }

    /**
     * Records all that was asked for, and follows the {@link OutputOptions} that say how to show it.
     *
     * @throws InputException if those contradict each other
     */
    public Outcome with(Options options) {
        return shown(new Display(
                options.get(OutputOptions.TITLE).orElse(display.title()),
                OutputOptions.tiles(options, display.tiles()),
                options.get(OutputOptions.UNITS).map("mi"::equals).orElse(display.miles()),
                options,
                display.command()));
    }

    /** Records the words of {@link #command}. */
    public Outcome withCommand(List<String> words) {
        return shown(
                new Display(display.title(), display.tiles(), display.miles(), display.options(), List.copyOf(words)));
    }

    /** Sets the heading of the HTML report and the SVG map, such as the input's file name. */
    public Outcome withTitle(String newTitle) {
        return shown(new Display(newTitle, display.tiles(), display.miles(), options(), command()));
    }

    /** Sets where the report fetches its background map when asked to; by default, {@link TileServer#OPENSTREETMAP}. */
    public Outcome withTiles(TileServer server) {
        return shown(new Display(display.title(), Optional.of(server), display.miles(), options(), command()));
    }

    /** Makes the report offer no background map, so that it can fetch nothing at all. */
    public Outcome withoutTiles() {
        return shown(new Display(display.title(), Optional.empty(), display.miles(), options(), command()));
    }

    /** Makes the report open in miles and feet. Its reader can switch either way. */
    public Outcome withMiles() {
        return shown(new Display(display.title(), display.tiles(), true, options(), command()));
    }

    private Outcome shown(Display newDisplay) {
        return new Outcome(network, allocation, report, run, newDisplay);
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

    /** Returns the report in words, as every front end shows it. */
    public Summary summary() {
        return summary.get();
    }

    /** Returns the claim; {@link Claim#NONE} unless one was recorded. */
    public Claim claim() {
        return run.claim;
    }

    public Optional<Queries> queries() {
        return run.queries;
    }

    public Optional<Provenance> provenance() {
        return run.provenance;
    }

    /** Returns the number below which no plan keeps the cap, if the fewest agents were sought. */
    public OptionalInt minimumAgents() {
        return run.minimumAgents == 0 ? OptionalInt.empty() : OptionalInt.of(run.minimumAgents);
    }

    public Optional<Edit> edit() {
        return run.edit;
    }

    public boolean isCutShort() {
        return run.cutShort;
    }

    /** Returns all that was asked for; {@link Options#NONE} unless it was recorded. */
    public Options options() {
        return display.options();
    }

    /**
     * Returns the input and the flags that planning again from this result must repeat, as words that are not quoted for a
     * shell; none unless they were recorded.
     */
    public List<String> command() {
        return display.command();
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
        ReportJson.writeDocument(this, out);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Outcome other
                && network.equals(other.network)
                && allocation.equals(other.allocation)
                && report.equals(other.report)
                && run.equals(other.run)
                && display.equals(other.display);
    }

    @Override
    public int hashCode() {
        return Objects.hash(network, allocation, report, run, display);
    }

    @Override
    public String toString() {
        return "Outcome[" + network + ", " + report + "]";
    }
}
