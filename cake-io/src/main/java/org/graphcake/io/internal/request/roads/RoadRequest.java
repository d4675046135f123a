package org.graphcake.io.internal.request.roads;

import static org.graphcake.io.InputOptions.AGENT;
import static org.graphcake.io.InputOptions.BALANCE;
import static org.graphcake.io.InputOptions.CHORES;
import static org.graphcake.io.InputOptions.ISLANDS;
import static org.graphcake.io.InputOptions.MAX_SHARE;
import static org.graphcake.io.InputOptions.ONE_WAY;
import static org.graphcake.io.InputOptions.ON_FOOT;
import static org.graphcake.io.InputOptions.POINTS;
import static org.graphcake.io.InputOptions.ROUTES;
import static org.graphcake.io.InputOptions.SERVE;
import static org.graphcake.io.InputOptions.SERVE_SPEED;
import static org.graphcake.io.InputOptions.SHARE_SIZE;
import static org.graphcake.io.InputOptions.SPEED;
import static org.graphcake.io.InputOptions.STOP_TIME;
import static org.graphcake.io.InputOptions.U_TURNS;
import static org.graphcake.io.InputOptions.VALUE;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphcake.io.Condition;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.MeasureUnits;
import org.graphcake.io.internal.format.draft.NetworkDraft;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.stored.Stored.Member;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Message;

/** Says whether routes are asked for and which values they need, and refuses the options that do not go with that. */
public record RoadRequest(Source source, Reading reading) {
    /** Names of columns that say what it costs to drive an edge, though they are no lengths. */
    private static final String COST_NAMES = ".*(cost|time|min|sec|hour|weight|duration).*";

    /** Returns the request, if the options or the file ask for routes. */
    public static Optional<RoadRequest> of(Source source, Reading reading) {
        if (reading.options().has(ROUTES) || source.stored().roads.complete) {
            RoadRequest request = new RoadRequest(source, reading);
            request.checkOptions();
            return Optional.of(request);
        }
        for (Option<?> option : InputOptions.all()) {
            if (option.section().equals(Option.Section.ROUTES)
                    && reading.options().has(option)) {
                throw reading.error(option, " is about routes; add ", ROUTES, ", or leave it out");
            }
        }
        return Optional.empty();
    }

    private void checkOptions() {
        ReadOptions options = reading.options();
        String oneCost = "routes are divided by their own cost, which is the same for every agent";
        for (Option<?> option : List.of(AGENT, BALANCE, CHORES)) {
            reading.refuse(options.has(option), option, oneCost);
        }
        Stored stored = source.stored();
        boolean differing = !options.has(VALUE)
                && stored.agents.stream().map(Member::valuation).distinct().count() > 1;
        reading.refuse(
                !stored.roads.complete && (differing || stored.chores || !stored.balances.isEmpty()),
                ROUTES,
                "the instance has chores, further measures or differing values, and " + oneCost);
        if (options.has(SHARE_SIZE)) {
            throw reading.error(
                    SHARE_SIZE, " does not apply to routes; give ", MAX_SHARE, " for the longest one allowed");
        }
        reading.refuse(
                options.all(ISLANDS).contains(ReadOptions.Islands.JOIN),
                ISLANDS.as(ReadOptions.Islands.JOIN),
                "a route cannot drive a link that is no road");
        for (Option<?> option : List.of(ONE_WAY, U_TURNS)) {
            reading.refuse(options.has(option) && options.has(ON_FOOT), option, "no rule of the road holds on foot");
        }
        for (Option<?> option : List.of(SERVE_SPEED, STOP_TIME)) {
            if (options.has(option) && !options.has(SPEED)) {
                throw reading.error(option, " makes the cost a time; give ", SPEED, " too");
            }
        }
        options.get(VALUE).filter(value -> MeasureUnits.lengthRank(value) < 0).ifPresent(this::checkIsCost);
    }

    /** With routes, the agents' column is what it costs to drive an edge. */
    private void checkIsCost(String value) {
        NetworkDraft draft = source.draft();
        Iterable<String> names = Iterables.concat(
                draft.table().columns().names(), draft.valuations().keySet());
        boolean hasLengths =
                draft.lines().pointCount() > 0 || Iterables.any(names, name -> MeasureUnits.lengthRank(name) >= 0);
        if (hasLengths && (reading.options().has(SPEED) || !Wording.key(value).matches(COST_NAMES))) {
            Message remedy = Message.of("to count that work, give ", SPEED, " and ", STOP_TIME.as(value, "SECONDS"));
            throw reading.error(VALUE.as(value), " does not apply, because a route costs length or time; ", remedy);
        }
    }

    /** Returns the columns or valuations that are needed besides the agents'. */
    public List<String> requests() {
        List<String> requests = new ArrayList<>();
        reading.options().all(STOP_TIME).forEach(stop -> requests.add(stop.getKey()));
        reading.options().all(SERVE).stream().filter(this::testsValues).forEach(test -> requests.add(test.column()));
        if (keepsStoredCosts()) {
            Stream.of(source.stored().roads.travel, source.stored().roads.service)
                    .flatMap(Stream::ofNullable)
                    .forEach(requests::add);
        }
        return requests;
    }

    boolean keepsStoredCosts() {
        return source.stored().roads.complete
                && !reading.options().has(SPEED)
                && !reading.options().has(VALUE);
    }

    /** Returns whether a condition is on points or on a stored valuation, and not on a column of the edges. */
    boolean testsValues(Condition condition) {
        String name = condition.column();
        return source.draft().valuations().containsKey(name)
                || reading.options().values().byKey(POINTS).keySet().stream()
                        .anyMatch(points -> name.equalsIgnoreCase(points) || name.startsWith(points + "."));
    }
}
