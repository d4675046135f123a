package org.graphcake.io;

import static org.graphcake.io.InputOptions.ADD_AGENT;
import static org.graphcake.io.InputOptions.BALANCE;
import static org.graphcake.io.InputOptions.LOCK;
import static org.graphcake.io.InputOptions.LOCK_AGENT;
import static org.graphcake.io.InputOptions.MAX_SHARE;
import static org.graphcake.io.InputOptions.POINTS;
import static org.graphcake.io.InputOptions.POINTS_CRS;
import static org.graphcake.io.InputOptions.POINTS_LAYER;
import static org.graphcake.io.InputOptions.POINTS_WHERE;
import static org.graphcake.io.InputOptions.POINTS_WITHIN;
import static org.graphcake.io.InputOptions.PREVIOUS;
import static org.graphcake.io.InputOptions.PREVIOUS_COLUMN;
import static org.graphcake.io.InputOptions.PREVIOUS_CRS;
import static org.graphcake.io.InputOptions.PREVIOUS_LAYER;
import static org.graphcake.io.InputOptions.REMOVE_AGENT;
import static org.graphcake.io.InputOptions.TOLERANCE;
import static org.graphcake.io.InputOptions.UNLOCK;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What a planner brings besides the network: the work along it, the limits on a share, and last year's plan. Immutable:
 * start from {@link #NONE}, and hand the result to the options for reading. A bad value is an {@link InputException}.
 *
 * <pre>{@code
 * Planning planning = Planning.NONE.withPoints("homes", addresses).withBalance("homes").withPrevious(lastYear);
 * Network city = NetworkReader.read(streets, ReadOptions.builder().planning(planning).build());
 * }</pre>
 */
public final class Planning {
    static final List<Option<?>> OPTIONS = InputOptions.all().stream()
            .filter(option -> option.method().startsWith("Planning."))
            .toList();

    /** Adds nothing to the network's file. */
    public static final Planning NONE = new Planning(Options.NONE);

    private final Options values;

    /** Takes those of the options that have a method here. */
    Planning(Options options) {
        values = options.only(OPTIONS);
        for (Map.Entry<String, ?> detail : Iterables.<Map.Entry<String, ?>>concat(
                values.all(POINTS_LAYER), values.all(POINTS_CRS), values.all(POINTS_WHERE))) {
            if (!values.byKey(POINTS).containsKey(detail.getKey())) {
                throw InputException.of(
                        "no points are called " + Wording.quoted(detail.getKey()) + "; name them with ",
                        POINTS.as("NAME", "FILE"));
            }
        }
    }

    Options values() {
        return values;
    }

    private Planning with(Option<?> option, Object value) {
        return new Planning(values.with(option, value.toString()));
    }

    private <V> Planning with(Option<Map.Entry<String, V>> option, String key, V value) {
        return new Planning(values.put(option, key + "=" + value, Map.entry(key, value)));
    }

    /**
     * Attaches each of the file's features, by its centre, to the nearest edge. The column {@code NAME} then counts them,
     * and {@code NAME.COLUMN} sums a column of theirs. Valuing or balancing either implies whole edges.
     */
    public Planning withPoints(String name, Path file) {
        return with(POINTS, name, file);
    }

    /** Chooses the layer, or the file in an archive, of points that were named before. */
    public Planning withPointsLayer(String name, String layer) {
        return with(POINTS_LAYER, name, layer);
    }

    /** Names the coordinate system of points that were named before. */
    public Planning withPointsCrs(String name, String crs) {
        return with(POINTS_CRS, name, crs);
    }

    /** Keeps only those of the points whose column has one of these values. */
    public Planning withPointsWhere(String name, String column, List<String> values) {
        Condition condition = new Condition(column, Condition.Operator.EQUAL, values);
        return new Planning(this.values.put(POINTS_WHERE, name + "." + condition.text(), Map.entry(name, condition)));
    }

    /** Counts points up to so many metres from an edge; 250 by default. */
    public Planning withPointsWithin(double metres) {
        return with(POINTS_WITHIN, metres);
    }

    /** Adds a column in which shares must be equal too. {@code length} is one. */
    public Planning withBalance(String column) {
        return with(BALANCE, column);
    }

    /** Calls any ratio up to 1 + tolerance fair enough: 1/50 for 2%. */
    public Planning withTolerance(Rational tolerance) {
        return with(TOLERANCE, tolerance.multiply(Rational.of(100)) + "%");
    }

    /** Allows no larger share. Unless other options say who the agents are, {@link Network#seeksFewestAgents}. */
    public Planning withMaxShare(Quantity most) {
        return with(MAX_SHARE, most.number() + most.unit());
    }

    /**
     * Starts from a plan: an {@link Outcome}'s JSON, CSV or GeoJSON, or lines or areas made elsewhere. Unless other options
     * say who the agents are, they are the plan's.
     */
    public Planning withPrevious(Path file) {
        return new Planning(values.put(PREVIOUS, file.toString(), file));
    }

    /** Names the column that says whose each line or area of a plan is. */
    public Planning withPreviousColumn(String column) {
        return with(PREVIOUS_COLUMN, column);
    }

    /** Chooses the layer, or the file in an archive, that holds a plan. */
    public Planning withPreviousLayer(String layer) {
        return with(PREVIOUS_LAYER, layer);
    }

    /** Names the coordinate system of a plan. */
    public Planning withPreviousCrs(String crs) {
        return with(PREVIOUS_CRS, crs);
    }

    /** Adds an agent to those of the previous plan, or of the instance. */
    public Planning withAddAgent(String name) {
        return with(ADD_AGENT, name);
    }

    /** Removes one of those agents. */
    public Planning withRemoveAgent(String name) {
        return with(REMOVE_AGENT, name);
    }

    /** Keeps the street with this name, or else the edge with this id, with whoever held it in the previous plan. */
    public Planning withLock(String street) {
        return withLock(street, "");
    }

    /** Gives the street with this name, or else the edge with this id, to the agent. */
    public Planning withLock(String street, String agent) {
        return with(LOCK, street, agent);
    }

    /** Keeps the agent's previous share as it is. */
    public Planning withLockAgent(String name) {
        return with(LOCK_AGENT, name);
    }

    /** Drops the locks that the previous plan or the instance holds. */
    public Planning withUnlock() {
        return with(UNLOCK, "");
    }

    public Map<String, FeatureFile> points() {
        Map<String, FeatureFile> files = new LinkedHashMap<>();
        values.byKey(POINTS).forEach((name, path) -> {
            Map<String, List<String>> where = new LinkedHashMap<>();
            for (Map.Entry<String, Condition> test : values.all(POINTS_WHERE)) {
                if (test.getKey().equals(name) && test.getValue().operator() == Condition.Operator.EQUAL) {
                    where.put(test.getValue().column(), test.getValue().values());
                }
            }
            Optional<String> layer =
                    Optional.ofNullable(values.byKey(POINTS_LAYER).get(name));
            Optional<String> crs = Optional.ofNullable(values.byKey(POINTS_CRS).get(name));
            files.put(name, new FeatureFile(path, layer, crs, where));
        });
        return Collections.unmodifiableMap(files);
    }

    public Optional<Double> pointsWithin() {
        return values.get(POINTS_WITHIN);
    }

    public List<String> balances() {
        return values.all(BALANCE);
    }

    public Optional<Rational> tolerance() {
        return values.get(TOLERANCE);
    }

    public Optional<Quantity> maxShare() {
        return values.get(MAX_SHARE);
    }

    public Optional<FeatureFile> previous() {
        return values.get(PREVIOUS)
                .map(path -> new FeatureFile(path, values.get(PREVIOUS_LAYER), values.get(PREVIOUS_CRS), Map.of()));
    }

    public Optional<String> previousColumn() {
        return values.get(PREVIOUS_COLUMN);
    }

    public List<String> addedAgents() {
        return values.all(ADD_AGENT);
    }

    public List<String> removedAgents() {
        return values.all(REMOVE_AGENT);
    }

    /** Returns the agent that each locked street goes to; an empty name stands for its previous holder. */
    public Map<String, String> locks() {
        return values.byKey(LOCK);
    }

    public List<String> lockedAgents() {
        return values.all(LOCK_AGENT);
    }

    public boolean unlocks() {
        return values.has(UNLOCK);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Planning other && values.equals(other.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "Planning" + values;
    }
}
