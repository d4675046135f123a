package org.graphcake.planner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Division;
import org.graphcake.algorithms.FewestAgents;
import org.graphcake.io.Claim;
import org.graphcake.io.ExistingPlan;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Network;
import org.graphcake.io.NetworkReader;
import org.graphcake.io.Options;
import org.graphcake.io.Outcome;
import org.graphcake.io.OutcomeFiles;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.SavedAllocation;
import org.graphcake.model.Allocation;
import org.graphcake.model.Message;
import org.graphcake.model.Objective;
import org.graphcake.verify.Report;
import org.graphcake.verify.Verifier;

/**
 * Does a planner's whole job: reads the input, divides it or takes a plan made before, and has the verifier judge.
 *
 * <pre>{@code
 * Result result = Planner.divide(Request.of(streets).with(MAX_SHARE, "3km").with(OUTPUT, "map.html"));
 * result.write();
 * }</pre>
 *
 * <p>Each method throws an {@link InputException} for a file or an option that cannot be used, and a {@link
 * org.graphcake.algorithms.NotApplicableException} for a request that cannot be met. Interrupting the thread cancels it with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Planner {
    private Planner() {}

    /** Returns the network as {@link #divide} sees it. */
    public static Network read(Request request) {
        return read(request, ReadOptions.of(request.options()));
    }

    /** Does the same for a caller who needs no agents: if nothing says who they are, there is one. */
    public static Network preview(Request request) {
        ReadOptions.Builder options = ReadOptions.builder().with(request.options());
        return read(request, options.defaultAgents(List.of("1")).build());
    }

    private static Network read(Request request, ReadOptions options) {
        request.listener().advance("reading", 0, 0);
        return noted(NetworkReader.read(request.input(), options), request);
    }

    /** Tells the listener the notes, and keeps them in its spelling, since an instance's file stores them. */
    static Network noted(Network network, Request request) {
        List<String> spelled = new ArrayList<>();
        for (Message note : network.messages()) {
            request.listener().note(note);
            spelled.add(note.spelled(request.listener()::spell));
        }
        return network.withNotes(spelled);
    }

    /** Divides the network, among the fewest agents found if their number is left to the cap, and verifies the result. */
    public static Result divide(Request request) {
        return divide(request, () -> read(request));
    }

    static Result divide(Request request, Supplier<Network> input) {
        Options options = request.options();
        SearchMonitor monitor = new SearchMonitor(request);
        // A bad parameter or output is refused before a large file is read.
        Divider divider = RunOptions.divider(request.algorithm(), RunOptions.settings(options), options);
        OutcomeFiles files = OutcomeFiles.of(options, List.of(request.input()));
        Network network = input.get();
        files.checkSuit(network);
        request.listener().advance("dividing", 0, 0);
        Outcome outcome = network.instance().roads().isPresent()
                ? new RouteRun(request, monitor).divide(network)
                : divideByValue(network, divider.with(monitor), request);
        outcome = shown(monitor.marked(outcome), request);
        return new Result(outcome, Advice.on(outcome), Advice.refusal(outcome), files);
    }

    private static Outcome divideByValue(Network network, Divider plain, Request request) {
        Consumer<String> lines = request.listener().trace().orElse(null);
        Divider divider = lines == null ? plain : plain.withTrace(new QueryTrace(network.instance(), lines));
        if (!network.seeksFewestAgents()) {
            return verified(network, divider.divide(network.instance()), request);
        }
        FewestAgents fewest = FewestAgents.find(divider, network.instance());
        return verified(network.with(fewest.instance()), fewest.division(), request)
                .withMinimumAgents(fewest.minimum());
    }

    static Outcome verified(Network network, Division division, Request request) {
        Claim claim = new Claim(
                division.algorithm(),
                division.method(),
                division.isExact(),
                division.guarantees(),
                RunOptions.settings(request.options()).objective(),
                division.promises());
        return verified(network, division.allocation(), claim, request)
                .with(division.provenance())
                .withQueries(division.queries().evals(), division.queries().cuts());
    }

    static Outcome verified(Network network, Allocation allocation, Claim claim, Request request) {
        request.listener().advance("verifying", 0, 0);
        Options options = request.options();
        Report report = Verifier.verify(
                network.instance(),
                allocation,
                claim.guarantees(),
                claim.tolerance(),
                RunOptions.requiredGuarantees(options),
                RunOptions.settings(options).threads());
        try {
            Objective objective = options.get(RunOptions.OBJECTIVE).orElse(claim.objective());
            report = report.judging(objective, claim.promises(), RunOptions.requiredPromises(options));
        } catch (IllegalArgumentException e) {
            throw InputException.of(e);
        }
        return Outcome.of(network, allocation, report).with(claim);
    }

    /**
     * Judges a plan as it stands: one of ours, edited or not, or zones drawn elsewhere. It is held to the guarantees in its
     * file, and to {@link RunOptions#REQUIRE}. One that fails may still be written, so that its faults can be seen.
     */
    public static Result verify(Request request, Path plan) {
        OutcomeFiles files = OutcomeFiles.of(request.options(), List.of(request.input(), request.resolve(plan)));
        ExistingPlan existing = read(request, plan);
        SavedAllocation saved = existing.saved();
        Outcome outcome = verified(existing.network(), saved.allocation(), saved.claim(), request);
        return audited(existing.provenance().map(outcome::with).orElse(outcome), saved, request, files);
    }

    /**
     * Finds a route through each share of a plan as it stands, and judges the result as {@link #verify} does. A route in the
     * file is kept or improved; after an edit by hand, only the changed shares are routed again. The request need not say {@link InputOptions#ROUTES}.
     */
    public static Result route(Request given, Path plan) {
        Request request = given.options().has(InputOptions.ROUTES) ? given : given.with(InputOptions.ROUTES);
        SearchMonitor monitor = new SearchMonitor(request);
        RouteRun run = new RouteRun(request, monitor);
        OutcomeFiles files = OutcomeFiles.of(request.options(), List.of(request.input(), request.resolve(plan)));
        ExistingPlan existing = read(request, plan);
        files.checkSuit(existing.network());
        request.listener().advance("routing", 0, 0);
        Outcome outcome = run.route(existing.network(), existing.saved());
        return audited(monitor.marked(outcome), existing.saved(), request, files);
    }

    private static ExistingPlan read(Request request, Path plan) {
        request.listener().advance("reading", 0, 0);
        ExistingPlan existing =
                NetworkReader.readWithPlan(request.input(), request.resolve(plan), ReadOptions.of(request.options()));
        noted(existing.network(), request);
        return existing;
    }

    /** Adds what an edit by hand has changed. */
    private static Result audited(Outcome outcome, SavedAllocation saved, Request request, OutcomeFiles files) {
        if (saved.edit().isPresent()) {
            Outcome before = verified(outcome.network(), saved.edit().get().before(), Claim.NONE, request);
            outcome = outcome.withEdit(saved.edit().get().moved(), before.report());
        }
        return new Result(shown(outcome, request), Advice.onAudit(outcome), Optional.empty(), files);
    }

    private static Outcome shown(Outcome outcome, Request request) {
        return outcome.withTitle(String.valueOf(request.input().getFileName()))
                .with(request.options())
                .withCommand(request.repeatedWords());
    }
}
