package org.graphcake.io;

import static org.graphcake.io.InputOptions.AGENT;
import static org.graphcake.io.InputOptions.AGENTS;
import static org.graphcake.io.InputOptions.SHARE_SIZE;

import com.google.common.base.Joiner;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graphcake.model.Rational;
import org.graphcake.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * How to turn a file into an instance. Immutable. {@link InputOptions} declares every option, and the {@link Builder}
 * has typed setters for the common ones. An option that cannot apply to the file is refused.
 */
public final class ReadOptions {
    /** Takes everything from the file, which must then be an instance with agents. */
    public static final ReadOptions NONE = builder().build();

    /** Which OpenStreetMap ways make the network. */
    public enum Ways {
        /** Public roads for cars. */
        STREETS,
        /** Every {@code highway} way that is no area. */
        HIGHWAYS,
        /** Railway, tram and underground tracks. */
        RAIL,
        /** Power lines and cables. */
        POWER
    }

    /** What to do with a network that is not connected. */
    public enum Islands {
        /** Divide the component of greatest length, and report the rest as left out. */
        LARGEST,
        /** Link each island to its nearest neighbour by a worthless edge. */
        JOIN,
        /** Refuse the file. */
        REFUSE
    }

    private final Options values;
    private final List<String> defaultAgents;
    private final Planning planning;

    private ReadOptions(Options values, List<String> defaultAgents) {
        this.values = values;
        this.defaultAgents = defaultAgents;
        this.planning = new Planning(values);
        if (values.only(List.of(AGENTS, AGENT, SHARE_SIZE)).given().size() > 1) {
            throw InputException.of(
                    AGENTS, ", ", AGENT, " and ", SHARE_SIZE, " each say who the agents are; give only one of them");
        }
        if (has(InputOptions.VALUE) && has(AGENT)) {
            throw InputException.of(AGENT, " gives each agent her own column; leave out ", InputOptions.VALUE);
        }
        equalities(values);
    }

    /**
     * Takes the values of any {@link InputOptions}, and passes over others.
     *
     * @throws InputException if two contradict each other
     */
    public static ReadOptions of(Options options) {
        return builder().with(options).build();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Returns all that was given. */
    public Options values() {
        return values;
    }

    public boolean has(Option<?> option) {
        return values.has(option);
    }

    /** Returns the value of an option that does not repeat. */
    public <T> Optional<T> get(Option<T> option) {
        return values.get(option);
    }

    /** Returns the values of one that does. */
    public <T> List<T> all(Option<T> option) {
        return values.all(option);
    }

    public Optional<Integer> agents() {
        return get(AGENTS).map(InputOptions.Agents::count);
    }

    public Optional<String> value() {
        return get(InputOptions.VALUE);
    }

    /** Returns the number of {@link #shareQuantity}, without any unit. */
    public Optional<Rational> shareSize() {
        return shareQuantity().map(Quantity::number);
    }

    public Optional<Quantity> shareQuantity() {
        return get(SHARE_SIZE);
    }

    public Optional<String> from() {
        return get(InputOptions.FROM);
    }

    public Optional<String> to() {
        return get(InputOptions.TO);
    }

    public Optional<String> nameColumn() {
        return get(InputOptions.NAME);
    }

    public Optional<Path> nodes() {
        return get(InputOptions.NODES);
    }

    public Optional<String> layer() {
        return get(InputOptions.LAYER);
    }

    public Optional<Ways> ways() {
        return get(InputOptions.WAYS);
    }

    public Optional<Double> snap() {
        return get(InputOptions.SNAP);
    }

    public Optional<Islands> islands() {
        return get(InputOptions.ISLANDS);
    }

    public Optional<String> crs() {
        return get(InputOptions.CRS);
    }

    public Optional<Charset> encoding() {
        return get(InputOptions.ENCODING);
    }

    public Optional<Character> decimalMark() {
        return get(InputOptions.DECIMAL_MARK);
    }

    public boolean mergeReverse() {
        return has(InputOptions.MERGE_REVERSE);
    }

    public boolean mergeDuplicates() {
        return has(InputOptions.MERGE_DUPLICATES);
    }

    public boolean joinCrossings() {
        return has(InputOptions.JOIN_CROSSINGS);
    }

    public int threads() {
        return get(InputOptions.THREADS).orElse(Workers.allCores());
    }

    public boolean wholeEdges() {
        return has(InputOptions.WHOLE_EDGES);
    }

    public boolean chores() {
        return has(InputOptions.CHORES);
    }

    public Map<String, String> agentColumns() {
        return values.byKey(AGENT);
    }

    /** Returns the conditions of equality alone; {@link #conditions} has all. */
    public Map<String, List<String>> where() {
        return equalities(values);
    }

    /** Refuses two for one column, since no cell could meet both. */
    private static Map<String, List<String>> equalities(Options values) {
        Map<String, List<String>> wanted = new LinkedHashMap<>();
        for (Condition condition : values.all(InputOptions.WHERE)) {
            if (condition.operator() == Condition.Operator.EQUAL
                    && wanted.put(condition.column(), condition.values()) != null) {
                throw InputException.of(InputOptions.WHERE, " names '" + condition.column() + "' twice; give it once");
            }
        }
        return Collections.unmodifiableMap(wanted);
    }

    public List<Condition> conditions() {
        return all(InputOptions.WHERE);
    }

    public Map<String, String> depots() {
        return values.byKey(InputOptions.DEPOT);
    }

    public List<Rational> weights() {
        return get(InputOptions.WEIGHTS).orElse(List.of());
    }

    public List<String> defaultAgents() {
        return defaultAgents;
    }

    public Planning planning() {
        return planning;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof ReadOptions other
                && values.equals(other.values)
                && defaultAgents.equals(other.defaultAgents);
    }

    @Override
    public int hashCode() {
        return Objects.hash(values, defaultAgents);
    }

    @Override
    public String toString() {
        return "ReadOptions" + values + (defaultAgents.isEmpty() ? "" : " for " + defaultAgents);
    }

    /** Collects options. One that is out of range or contradicts another is an {@link InputException}. */
    public static final class Builder {
        private Options values = Options.NONE;
        private List<String> defaultAgents = List.of();

        private Builder() {}

        /** Adds the values of any {@link InputOptions}, and the units for notes and errors. It passes over others. */
        public Builder with(Options options) {
            values = values.with(options.only(InputOptions.all())).with(options.only(List.of(OutputOptions.UNITS)));
            return this;
        }

        /** {@code --agents}: so many agents, named from 1, with one valuation. */
        public Builder agents(int agents) {
            return with(AGENTS, agents);
        }

        /** {@code --value}: the column that all agents value; by default, length. */
        public Builder value(String value) {
            return with(InputOptions.VALUE, value);
        }

        /** {@code --share-size}: as many agents as make shares of about this size, in the unit of the values. */
        public Builder shareSize(Rational shareSize) {
            return with(SHARE_SIZE, shareSize);
        }

        /** {@code --share-size}, for a size that may have a unit of length. */
        public Builder shareSize(Quantity shareSize) {
            return with(SHARE_SIZE, shareSize.number() + shareSize.unit());
        }

        /** {@code --from}: the column that names the vertex where an edge starts. */
        public Builder from(String from) {
            return with(InputOptions.FROM, from);
        }

        /** {@code --to}: the column that names the vertex where an edge ends. */
        public Builder to(String to) {
            return with(InputOptions.TO, to);
        }

        /** {@code --name}: the column of street names. */
        public Builder nameColumn(String nameColumn) {
            return with(InputOptions.NAME, nameColumn);
        }

        /** {@code --nodes}: a CSV file with the coordinates of an edge list's vertices. */
        public Builder nodes(Path nodes) {
            return put(InputOptions.NODES, nodes.toString(), nodes);
        }

        /** {@code --layer}: the layer of a GeoPackage or TopoJSON, the sheet of a workbook, or the file in a zip archive. */
        public Builder layer(String layer) {
            return with(InputOptions.LAYER, layer);
        }

        /** {@code --ways}: which OpenStreetMap ways to read; by default, streets. */
        public Builder ways(Ways ways) {
            return with(InputOptions.WAYS, Syntax.word(ways));
        }

        /** {@code --snap}: joins line ends to what lies within so many metres. */
        public Builder snap(double snap) {
            return with(InputOptions.SNAP, snap);
        }

        /** {@code --islands}: by default the largest is divided, unless that leaves out more than half. */
        public Builder islands(Islands islands) {
            return with(InputOptions.ISLANDS, Syntax.word(islands));
        }

        /** {@code --crs}: overrides the file's coordinate system with an EPSG code, PROJ text, WKT or {@code planar}. */
        public Builder crs(String crs) {
            return with(InputOptions.CRS, crs);
        }

        /** {@code --encoding}: the encoding of text that has no byte-order mark. */
        public Builder encoding(Charset encoding) {
            return with(InputOptions.ENCODING, encoding);
        }

        /** {@code --decimal-mark}: a point or a comma, for numbers such as 1,234 that can be read both ways. */
        public Builder decimalMark(char decimalMark) {
            return with(InputOptions.DECIMAL_MARK, decimalMark);
        }

        /** {@code --merge-reverse}: counts a pair of opposite twin rows once. */
        public Builder mergeReverse(boolean mergeReverse) {
            return turn(InputOptions.MERGE_REVERSE, mergeReverse);
        }

        /** {@code --merge-duplicates}: counts lines with the same course once, with the values of the first. */
        public Builder mergeDuplicates(boolean mergeDuplicates) {
            return turn(InputOptions.MERGE_DUPLICATES, mergeDuplicates);
        }

        /** {@code --join-crossings}: joins lines where they cross or touch, though they share no point. Bridges too. */
        public Builder joinCrossings(boolean joinCrossings) {
            return turn(InputOptions.JOIN_CROSSINGS, joinCrossings);
        }

        /** {@code --threads}: the most threads to read on, by default one a core. The network does not depend on it. */
        public Builder threads(int count) {
            return put(InputOptions.THREADS, Integer.toString(count), Workers.checkThreads(count));
        }

        /** {@code --whole-edges}: allows cuts at junctions only. */
        public Builder wholeEdges(boolean wholeEdges) {
            return turn(InputOptions.WHOLE_EDGES, wholeEdges);
        }

        /** {@code --chores}: reads values as costs. */
        public Builder chores(boolean chores) {
            return turn(InputOptions.CHORES, chores);
        }

        /** {@code --agent}: adds a named agent who values her own column. */
        public Builder agent(String name, String column) {
            return put(AGENT, name + "=" + column, Map.entry(name, column));
        }

        /** {@code --where}: keeps only features whose column has one of these values. All such conditions must hold. */
        public Builder where(String column, List<String> values) {
            return where(new Condition(column, Condition.Operator.EQUAL, values));
        }

        /** {@code --where}: keeps only features that meet the condition, as well as any others. */
        public Builder where(Condition condition) {
            equalities(values.put(InputOptions.WHERE, "", condition));
            return put(InputOptions.WHERE, condition.text(), condition);
        }

        /** {@code --depot}: the agent's share contains the vertex with this id, or the one nearest to {@code LON,LAT}. */
        public Builder depot(String agent, String place) {
            return put(InputOptions.DEPOT, agent + "=" + place, Map.entry(agent, place));
        }

        /** {@code --weights}: entitlements in the agents' order. With no other word on agents, it gives their number. */
        public Builder weights(List<Rational> weights) {
            values = values.without(List.of(InputOptions.WEIGHTS));
            return weights.isEmpty()
                    ? this
                    : put(InputOptions.WEIGHTS, Joiner.on(',').join(weights), List.copyOf(weights));
        }

        /** Names agents with one valuation, for when neither the other options nor the file say who the agents are. */
        public Builder defaultAgents(List<String> names) {
            defaultAgents = List.copyOf(names);
            return this;
        }

        /** Adds workloads, limits and a previous plan. */
        public Builder planning(Planning planning) {
            values = values.without(Planning.OPTIONS).with(planning.values());
            return this;
        }

        /** Returns the options, or throws an {@link InputException} if two contradict each other. */
        public ReadOptions build() {
            return new ReadOptions(values, defaultAgents);
        }

        private Builder with(Option<?> option, Object value) {
            values = values.with(option, value.toString());
            return this;
        }

        private <T> Builder put(Option<T> option, String text, T value) {
            values = values.put(option, text, value);
            return this;
        }

        private Builder turn(Option<Boolean> option, boolean on) {
            values = on ? values.with(option) : values.without(List.of(option));
            return this;
        }
    }
}
