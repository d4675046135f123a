package org.graphcake.io;

import java.nio.file.Path;
import java.util.ArrayList;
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
    /** Adds nothing to the network's file. */
    public static final Planning NONE = new Planning(new Wishes());

    private final Wishes wishes;

    private Planning(Wishes wishes) {
        this.wishes = wishes;
    }

    /**
     * Attaches each of the file's features, by its centre, to the nearest edge. The column {@code NAME} then counts them,
     * and {@code NAME.COLUMN} sums a column of theirs. Valuing or balancing either implies whole edges.
     */
    public Planning withPoints(String name, Path file) {
        if (wishes.points.containsKey(name)) {
            throw new InputException("Planning.withPoints names " + Wording.quoted(name) + " twice; give it once");
        }
        return withFile(name, new FeatureFile(file, "", "", Map.of()));
    }

    /** Chooses the layer, or the file in an archive, of points that were named before. */
    public Planning withPointsLayer(String name, String layer) {
        FeatureFile file = file(name);
        return withFile(name, new FeatureFile(file.path(), layer, file.crs().orElse(""), file.where()));
    }

    /** Names the coordinate system of points that were named before. */
    public Planning withPointsCrs(String name, String crs) {
        FeatureFile file = file(name);
        return withFile(name, new FeatureFile(file.path(), file.layer().orElse(""), crs, file.where()));
    }

    /** Keeps only those of the points whose column has one of these values. */
    public Planning withPointsWhere(String name, String column, List<String> values) {
        FeatureFile file = file(name);
        Map<String, List<String>> where = new LinkedHashMap<>(file.where());
        where.put(column, List.copyOf(values));
        return withFile(
                name,
                new FeatureFile(file.path(), file.layer().orElse(""), file.crs().orElse(""), where));
    }

    private FeatureFile file(String name) {
        FeatureFile file = wishes.points.get(name);
        if (file == null) {
            throw new InputException("no points are called " + Wording.quoted(name)
                    + "; name them with Planning.withPoints(NAME, FILE)");
        }
        return file;
    }

    private Planning withFile(String name, FeatureFile file) {
        Wishes next = wishes.copy();
        next.points.put(name, file);
        return new Planning(next);
    }

    /** Counts points up to so many metres from an edge; 250 by default. */
    public Planning withPointsWithin(double metres) {
        if (!Double.isFinite(metres) || metres <= 0) {
            throw new InputException("Planning.withPointsWithin is no distance; give more than 0 metres");
        }
        Wishes next = wishes.copy();
        next.pointsWithin = metres;
        return new Planning(next);
    }

    /** Adds a column in which shares must be equal too. {@code length} is one. */
    public Planning withBalance(String column) {
        Wishes next = wishes.copy();
        next.balances.add(column);
        return new Planning(next);
    }

    /** Calls any ratio up to 1 + tolerance fair enough: 1/50 for 2%. */
    public Planning withTolerance(Rational tolerance) {
        if (tolerance.signum() < 0) {
            throw new InputException("Planning.withTolerance is negative; give 0 or more");
        }
        Wishes next = wishes.copy();
        next.tolerance = tolerance;
        return new Planning(next);
    }

    /** Allows no larger share. Unless other options say who the agents are, {@link Network#seeksFewestAgents}. */
    public Planning withMaxShare(Quantity most) {
        Wishes next = wishes.copy();
        next.maxShare = most;
        return new Planning(next);
    }

    /**
     * Starts from a plan: an {@link Outcome}'s JSON, CSV or GeoJSON, or lines or areas made elsewhere. Unless other options
     * say who the agents are, they are the plan's.
     */
    public Planning withPrevious(Path file) {
        Wishes next = wishes.copy();
        next.previous = file;
        return new Planning(next);
    }

    /** Names the column that says whose each line or area of a plan is. */
    public Planning withPreviousColumn(String column) {
        Wishes next = wishes.copy();
        next.previousColumn = column;
        return new Planning(next);
    }

    /** Chooses the layer, or the file in an archive, that holds a plan. */
    public Planning withPreviousLayer(String layer) {
        Wishes next = wishes.copy();
        next.previousLayer = layer;
        return new Planning(next);
    }

    /** Names the coordinate system of a plan. */
    public Planning withPreviousCrs(String crs) {
        Wishes next = wishes.copy();
        next.previousCrs = crs;
        return new Planning(next);
    }

    /** Adds an agent to those of the previous plan, or of the instance. */
    public Planning withAddAgent(String name) {
        Wishes next = wishes.copy();
        next.addedAgents.add(name);
        return new Planning(next);
    }

    /** Removes one of those agents. */
    public Planning withRemoveAgent(String name) {
        Wishes next = wishes.copy();
        next.removedAgents.add(name);
        return new Planning(next);
    }

    /** Keeps the street with this name, or else the edge with this id, with whoever held it in the previous plan. */
    public Planning withLock(String street) {
        return withLock(street, "");
    }

    /** Gives the street with this name, or else the edge with this id, to the agent. */
    public Planning withLock(String street, String agent) {
        Wishes next = wishes.copy();
        if (next.locks.put(street, agent) != null) {
            throw new InputException("Planning.withLock names " + Wording.quoted(street) + " twice; give it once");
        }
        return new Planning(next);
    }

    /** Keeps the agent's previous share as it is. */
    public Planning withLockAgent(String name) {
        Wishes next = wishes.copy();
        next.lockedAgents.add(name);
        return new Planning(next);
    }

    /** Drops the locks that the previous plan or the instance holds. */
    public Planning withUnlock() {
        Wishes next = wishes.copy();
        next.unlocks = true;
        return new Planning(next);
    }

    public Map<String, FeatureFile> points() {
        return Collections.unmodifiableMap(wishes.points);
    }

    public Optional<Double> pointsWithin() {
        return Optional.ofNullable(wishes.pointsWithin);
    }

    public List<String> balances() {
        return Collections.unmodifiableList(wishes.balances);
    }

    public Optional<Rational> tolerance() {
        return Optional.ofNullable(wishes.tolerance);
    }

    public Optional<Quantity> maxShare() {
        return Optional.ofNullable(wishes.maxShare);
    }

    public Optional<FeatureFile> previous() {
        return wishes.previous == null ? Optional.empty() : Optional.of(planFile(wishes.previous));
    }

    FeatureFile planFile(Path path) {
        return new FeatureFile(path, wishes.previousLayer, wishes.previousCrs, Map.of());
    }

    /** Returns whether anything is said of how a plan's file is read. */
    boolean describesPlanFile() {
        return wishes.previousColumn != null || !wishes.previousLayer.isEmpty() || !wishes.previousCrs.isEmpty();
    }

    public Optional<String> previousColumn() {
        return Optional.ofNullable(wishes.previousColumn);
    }

    public List<String> addedAgents() {
        return Collections.unmodifiableList(wishes.addedAgents);
    }

    public List<String> removedAgents() {
        return Collections.unmodifiableList(wishes.removedAgents);
    }

    /** Returns the agent that each locked street goes to; an empty name stands for its previous holder. */
    public Map<String, String> locks() {
        return Collections.unmodifiableMap(wishes.locks);
    }

    public List<String> lockedAgents() {
        return Collections.unmodifiableList(wishes.lockedAgents);
    }

    public boolean unlocks() {
        return wishes.unlocks;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Planning other && given().equals(other.given());
    }

    @Override
    public int hashCode() {
        return given().hashCode();
    }

    private GivenOptions given() {
        return new GivenOptions()
                .add("points", wishes.points)
                .add("balances", wishes.balances)
                .add("addedAgents", wishes.addedAgents)
                .add("removedAgents", wishes.removedAgents)
                .add("locks", wishes.locks)
                .add("lockedAgents", wishes.lockedAgents)
                .add("pointsWithin", wishes.pointsWithin)
                .add("tolerance", wishes.tolerance)
                .add("maxShare", wishes.maxShare)
                .add("previous", wishes.previous)
                .add("previousColumn", wishes.previousColumn)
                .add("previousLayer", wishes.previousLayer)
                .add("previousCrs", wishes.previousCrs)
                .add("unlocks", wishes.unlocks);
    }

    @Override
    public String toString() {
        return "Planning" + given();
    }

    /** Changed only between being copied and being wrapped. */
    private static final class Wishes {
        final Map<String, FeatureFile> points = new LinkedHashMap<>();
        final List<String> balances = new ArrayList<>();
        final List<String> addedAgents = new ArrayList<>();
        final List<String> removedAgents = new ArrayList<>();
        final Map<String, String> locks = new LinkedHashMap<>();
        final List<String> lockedAgents = new ArrayList<>();

        @Nullable
        Double pointsWithin;

        @Nullable
        Rational tolerance;

        @Nullable
        Quantity maxShare;

        @Nullable
        Path previous;

        @Nullable
        String previousColumn;

        String previousLayer = "";
        String previousCrs = "";
        boolean unlocks;

        Wishes copy() {
            Wishes copy = new Wishes();
            copy.points.putAll(points);
            copy.balances.addAll(balances);
            copy.addedAgents.addAll(addedAgents);
            copy.removedAgents.addAll(removedAgents);
            copy.locks.putAll(locks);
            copy.lockedAgents.addAll(lockedAgents);
            copy.pointsWithin = pointsWithin;
            copy.tolerance = tolerance;
            copy.maxShare = maxShare;
            copy.previous = previous;
            copy.previousColumn = previousColumn;
            copy.previousLayer = previousLayer;
            copy.previousCrs = previousCrs;
            copy.unlocks = unlocks;
            return copy;
        }
    }
}
