package org.graphcake.planner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.NotApplicableException;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.Claim;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Network;
import org.graphcake.io.Option;
import org.graphcake.io.Options;
import org.graphcake.io.Outcome;
import org.graphcake.io.SavedAllocation;
import org.graphcake.model.Allocation;
import org.graphcake.model.Instance;
import org.graphcake.model.Message;
import org.graphcake.model.Provenance;
import org.graphcake.model.Segment;
import org.graphcake.routes.Router;
import org.graphcake.routes.Routing;
import org.graphcake.verify.Verifier;

/** Runs the {@link Router} for a request, and has its result verified. */
final class RouteRun {
    private static final String ALGORITHM = "auto";
    private static final Pattern EDGE = Pattern.compile("edge '([^']*)'");

    private final Request request;
    private final Settings settings;
    private final Router router;

    /** Refuses the options that only an algorithm of the paper's kind could follow. */
    RouteRun(Request request, Progress progress) {
        Options options = request.options();
        String name = request.algorithm().name();
        for (Option<?> option :
                List.of(RunOptions.EPSILON, RunOptions.IMPROVE, RunOptions.ARITHMETIC, RunOptions.OBJECTIVE)) {
            refuse(options.has(option), option);
        }
        refuse(!name.equals(ALGORITHM), RunOptions.ALGORITHM.as(name));
        this.request = request;
        settings = RunOptions.settings(options);
        router = Router.create().with(settings).with(progress);
    }

    private static void refuse(boolean given, Object option) {
        if (given) {
            throw InputException.of(
                    option, " does not apply to ", InputOptions.ROUTES, ", which have their own search; leave it out");
        }
    }

    Outcome divide(Network network) {
        try {
            Instance instance = network.instance();
            if (!network.seeksFewestAgents()) {
                return verified(network, PreviousRoutes.orElse(instance, () -> router.divide(instance)));
            }
            Outcome outcome = verified(network, PreviousRoutes.orElse(instance, () -> router.fewestAgents(instance)));
            return outcome.withMinimumAgents(
                    outcome.report().routes().orElseThrow().minimumAgents());
        } catch (NotApplicableException e) {
            throw new NotApplicableException(e.message().mapText(text -> withStreets(text, network)));
        }
    }

    /** The router knows an edge only by its id. */
    private static String withStreets(String text, Network network) {
        return EDGE.matcher(text).replaceAll(found -> {
            OptionalInt edge = network.instance().graph().findEdge(found.group(1));
            Optional<String> street = edge.isPresent() ? network.edges().name(edge.getAsInt()) : Optional.empty();
            String named = found.group() + street.map(name -> " (" + name + ")").orElse("");
            return Matcher.quoteReplacement(named);
        });
    }

    Outcome route(Network network, SavedAllocation saved) {
        Allocation shares = saved.allocation();
        long cuts = shares.entries().stream()
                .flatMap(entry -> entry.share().segments().stream())
                .map(Segment::edge)
                .distinct()
                .count();
        if (cuts > 0) {
            String note = "a route serves whole edges, so an edge that the plan cuts (it cuts " + cuts
                    + ") goes to whoever holds its middle";
            request.listener().note(Message.of(note));
        }
        Instance instance = network.instance();
        // An edit elsewhere should not change a crew's day.
        IntPredicate kept = saved.edit().isEmpty()
                ? agent -> false
                : PreviousRoutes.faultless(Verifier.verify(instance, shares))
                        .and(agent -> shares.share(agent).route().isPresent());
        Routing rest = router.route(instance, PreviousRoutes.mix(instance, kept, Allocation.of(), shares));
        Allocation all = PreviousRoutes.mix(instance, kept, shares, rest.allocation());
        return verified(network, new Routing(instance, all, rest.method()));
    }

    private Outcome verified(Network network, Routing routing) {
        Claim claim = new Claim(ALGORITHM, routing.method(), true, List.of());
        Map<String, String> parameters = Divider.auto().with(settings).parameters();
        Provenance run = new Provenance(
                Provenance.currentVersion(), settings.seed(), settings.epsilon(), settings.effort(), false, parameters);
        return Planner.verified(network.with(routing.instance()), routing.allocation(), claim, request)
                .with(run);
    }
}
