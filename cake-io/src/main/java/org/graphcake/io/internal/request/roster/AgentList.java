package org.graphcake.io.internal.request.roster;

import static org.graphcake.io.InputOptions.ADD_AGENT;
import static org.graphcake.io.InputOptions.AGENT;
import static org.graphcake.io.InputOptions.AGENTS;
import static org.graphcake.io.InputOptions.BALANCE;
import static org.graphcake.io.InputOptions.DEPOT;
import static org.graphcake.io.InputOptions.MAX_SHARE;
import static org.graphcake.io.InputOptions.PREVIOUS;
import static org.graphcake.io.InputOptions.REMOVE_AGENT;
import static org.graphcake.io.InputOptions.SHARE_SIZE;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphcake.io.InputException;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.stored.Stored;
import org.graphcake.io.internal.format.stored.Stored.Member;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;

/** Settles who the agents are. Options come first, then what an instance file stored, then the agents of a plan. */
public final class AgentList {
    private final Reading reading;
    private final ReadOptions options;
    final boolean verifying;

    /** The column of the agents who have none of their own. */
    public final String commonValue;

    /** Whether the number of agents is left to the cap. */
    private final boolean seeksFewest;

    /** The agents who are known before the network's total and any plan are. */
    final List<Member> named = new ArrayList<>();

    /** The further measures in which their shares must be equal. */
    final List<String> balances = new ArrayList<>();

    public AgentList(Stored stored, Reading reading, boolean verifying) {
        this.reading = reading;
        this.options = reading.options();
        this.verifying = verifying;
        balances.addAll(stored.balances);
        balances.addAll(options.all(BALANCE));
        List<String> storedValues =
                stored.agents.stream().map(Member::valuation).distinct().toList();
        commonValue = options.value().orElse(storedValues.size() == 1 ? storedValues.get(0) : RequestedValues.DEFAULT);
        boolean counted = options.has(AGENT) || options.has(AGENTS) || options.has(SHARE_SIZE);
        boolean changed = !options.weights().isEmpty() || options.has(ADD_AGENT);
        seeksFewest =
                (options.has(MAX_SHARE) || stored.fewestAgents) && !counted && !changed && !options.has(REMOVE_AGENT);
        boolean replaced = counted || (seeksFewest && options.has(MAX_SHARE));
        options.agentColumns().forEach((name, column) -> named.add(new Member(name, column, Rational.ONE, null)));
        options.get(AGENTS).ifPresent(agents -> named.addAll(common(agents.names())));
        if (!replaced) {
            for (Member agent : stored.agents) {
                named.add(new Member(
                        agent.name(), options.value().orElse(agent.valuation()), agent.weight(), agent.depot()));
            }
        } else if (stored.agents.stream()
                .anyMatch(agent -> agent.depot() != null || !agent.weight().equals(Rational.ONE))) {
            reading.note("the options replace the file's agents, and with them their weights and depots");
        }
        boolean planned = verifying || options.has(PREVIOUS) || stored.previous != null;
        if (!planned
                && !replaced
                && !changed
                && named.isEmpty()
                && options.defaultAgents().isEmpty()) {
            throw nobody();
        }
    }

    private InputException nobody() {
        Message counts = Message.of(AGENTS.as("N"), ", ", SHARE_SIZE.as("X"), ", or ", AGENT.as("NAME", "COLUMN"));
        Message others = Message.of(MAX_SHARE.as("X"), " or ", PREVIOUS.as("FILE"));
        return reading.error("nothing says who the agents are; give ", counts, " for each, or else ", others);
    }

    /** Returns the columns or valuations that the agents and their plan need. */
    public Set<String> requests() {
        Set<String> requests = new LinkedHashSet<>(columns());
        if (options.has(ADD_AGENT)) {
            requests.add(commonValue);
        }
        requests.addAll(balances);
        return requests;
    }

    /** Returns whether they will be the fewest that the cap could allow, and more may be added. */
    public boolean mayGrow() {
        return seeksFewest && !verifying;
    }

    /** Returns the columns of the named agents, or else the common one. */
    List<String> columns() {
        return named.isEmpty() ? List.of(commonValue) : Lists.transform(named, Member::valuation);
    }

    /**
     * Returns all the agents.
     *
     * @param wanted how many there must be, or 0 if that is open
     * @param planned the agents of the plan that is verified, or else of the previous one
     * @param staying those who should not be the ones to leave
     */
    List<Member> settle(int wanted, List<String> planned, List<String> staying) {
        List<Member> members = new ArrayList<>(named);
        List<String> names = Lists.transform(members, Member::name);
        if (verifying && seeksFewest) {
            members.removeIf(member -> !planned.contains(member.name()));
            members.addAll(common(
                    planned.stream().filter(name -> !names.contains(name)).toList()));
        } else if (!members.isEmpty()) {
            addAndRemove(members, names);
        } else if (wanted == 0 && (verifying || !options.defaultAgents().isEmpty())) {
            members.addAll(common(options.defaultAgents().isEmpty() ? planned : options.defaultAgents()));
            String assumed = "no agents were given; assuming " + members.size() + " with one valuation, which ";
            reading.note(assumed, AGENTS.as("N"), " would confirm");
        } else if (verifying) {
            members.addAll(common(wanted == planned.size() ? planned : List.of()));
            resize(members, wanted, List.of(), staying);
        } else {
            members.addAll(common(planned));
            addAndRemove(members, names);
            resize(members, wanted > 0 ? wanted : members.size(), planned, staying);
            if (wanted == 0 && !planned.isEmpty() && !options.has(DEPOT)) {
                reading.note(
                        "the agents come from the previous plan, and have one valuation; any weights, depots or columns of their own must be given again");
            }
        }
        if (members.isEmpty()) {
            throw nobody();
        }
        return members;
    }

    /** The names are a view of the members. */
    private void addAndRemove(List<Member> members, List<String> names) {
        options.all(REMOVE_AGENT).forEach(name -> members.remove(Roster.indexOf(name, names, REMOVE_AGENT, reading)));
        for (String name : options.all(ADD_AGENT)) {
            reading.refuse(options.has(AGENT), ADD_AGENT, Message.of(AGENT, " names every agent, with her column"));
            if (names.contains(name)) {
                throw reading.error(
                        ADD_AGENT, " names " + Wording.quoted(name) + ", who is there already; give a new name");
            }
            members.addAll(common(List.of(name)));
        }
    }

    /** The last agents leave, those with a reason to stay after all others. New ones get the next free numbers. */
    private void resize(List<Member> members, int wanted, List<String> planned, List<String> staying) {
        List<String> added = options.all(ADD_AGENT);
        List<String> leaving = Lists.reverse(members).stream()
                .map(Member::name)
                .sorted(Comparator.comparing(
                        name -> staying.contains(name) || options.depots().containsKey(name) || added.contains(name)))
                .limit(Math.max(0, members.size() - wanted))
                .toList();
        members.removeIf(member -> leaving.contains(member.name()));
        List<String> joining = IntStream.iterate(members.size() + 1, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(name -> !planned.contains(name) && !added.contains(name))
                .limit(wanted - members.size())
                .toList();
        members.addAll(common(joining));
        if (!leaving.isEmpty() && !seeksFewest) {
            reading.note("leaving the plan: " + Wording.listed(leaving) + "; ", REMOVE_AGENT, " chooses who");
        }
        if (!joining.isEmpty() && !planned.isEmpty()) {
            reading.note("new to the plan: " + Wording.listed(joining) + "; ", ADD_AGENT, " chooses the name");
        }
    }

    private List<Member> common(List<String> names) {
        return Lists.transform(names, name -> new Member(name, commonValue, Rational.ONE, null));
    }
}
