package org.graphcake.io.internal.request.roster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.graphcake.io.InputException;
import org.graphcake.io.InputOptions;
import org.graphcake.io.ReadOptions;
import org.graphcake.io.internal.format.draft.Reading;
import org.graphcake.io.internal.format.draft.Source;
import org.graphcake.io.internal.format.draft.Source.Member;
import org.graphcake.io.internal.format.text.Wording;
import org.graphcake.io.internal.request.shaping.RequestedValues;
import org.graphcake.model.Message;
import org.graphcake.model.Rational;

/** Settles who the agents are. Options come first, then what an instance file stored, then the agents of a plan. */
final class AgentList {
    private final Source.Stored stored;
    private final Reading reading;
    private final ReadOptions options;
    private final String commonValue;
    private final boolean verifying;

    AgentList(Source.Stored stored, Reading reading, boolean verifying) {
        this.stored = stored;
        this.reading = reading;
        this.options = reading.options();
        this.verifying = verifying;
        Set<String> storedValues = new HashSet<>();
        for (Member member : stored.agents()) {
            storedValues.add(member.valuation());
        }
        this.commonValue = options.value()
                .orElse(storedValues.size() == 1 ? storedValues.iterator().next() : RequestedValues.DEFAULT);
        boolean planned = verifying
                || options.planning().previous().isPresent()
                || stored.planning().previous() != null;
        if (!planned
                && !replacesStored()
                && stored.agents().isEmpty()
                && options.defaultAgents().isEmpty()
                && options.weights().isEmpty()
                && options.planning().addedAgents().isEmpty()) {
            throw nobody();
        }
    }

    private InputException nobody() {
        return reading.error(
                "nothing says who the agents are; give ",
                InputOptions.AGENTS.as("N"),
                ", ",
                InputOptions.SHARE_SIZE.as("X"),
                ", or ",
                InputOptions.AGENT.as("NAME", "COLUMN"),
                " for each, or else ",
                InputOptions.MAX_SHARE.as("X"),
                " or ",
                InputOptions.PREVIOUS.as("FILE"));
    }

    /** Returns the column of the agents who have none of their own. */
    String commonValue() {
        return commonValue;
    }

    private boolean countsAgents() {
        return !options.agentColumns().isEmpty()
                || options.agents().isPresent()
                || options.shareSize().isPresent();
    }

    /** Returns whether the number of agents is left to the cap. */
    boolean seeksFewest() {
        boolean named = !options.planning().addedAgents().isEmpty()
                || !options.planning().removedAgents().isEmpty();
        return (options.planning().maxShare().isPresent() || stored.planning().fewestAgents())
                && !countsAgents()
                && options.weights().isEmpty()
                && !named;
    }

    boolean replacesStored() {
        return countsAgents() || (seeksFewest() && options.planning().maxShare().isPresent());
    }

    /** Returns the agents who are known before the network's total and any plan are. */
    List<Member> named() {
        List<Member> found = new ArrayList<>();
        for (Map.Entry<String, String> agent : options.agentColumns().entrySet()) {
            found.add(new Member(agent.getKey(), agent.getValue(), Rational.ONE, null));
        }
        for (String name :
                options.get(InputOptions.AGENTS).map(InputOptions.Agents::names).orElse(List.of())) {
            found.add(common(name));
        }
        for (Member agent : replacesStored() ? List.<Member>of() : stored.agents()) {
            found.add(
                    new Member(agent.name(), options.value().orElse(agent.valuation()), agent.weight(), agent.depot()));
        }
        return found;
    }

    /**
     * Returns all the agents.
     *
     * @param count how many there must be, if that is settled
     * @param planned the agents of the plan that is verified, or else of the previous one
     * @param staying those who should not be the ones to leave
     */
    List<Member> settle(OptionalInt count, List<String> planned, List<String> staying) {
        List<Member> members = named();
        if (verifying && seeksFewest()) {
            if (planned.isEmpty()) {
                throw nobody();
            }
            members.removeIf(member -> !planned.contains(member.name()));
            planned.stream().filter(name -> indexOf(name, members) < 0).forEach(name -> members.add(common(name)));
            return members;
        }
        if (!members.isEmpty()) {
            return addAndRemove(members);
        }
        int wanted = count.orElse(options.weights().size());
        if (wanted == 0 && !options.defaultAgents().isEmpty()) {
            return assumed(options.defaultAgents());
        }
        if (verifying && wanted == 0) {
            return assumed(planned);
        }
        for (String name : verifying && wanted != planned.size() ? List.<String>of() : planned) {
            members.add(common(name));
        }
        List<Member> settled = verifying ? members : addAndRemove(members);
        if (wanted > 0) {
            resize(settled, wanted, planned, staying);
        } else if (!planned.isEmpty() && options.depots().isEmpty()) {
            reading.note(
                    "the agents come from the previous plan, and have one valuation; any weights, depots or columns of their own must be given again");
        }
        if (settled.isEmpty()) {
            throw nobody();
        }
        return settled;
    }

    private List<Member> assumed(List<String> names) {
        if (names.isEmpty()) {
            throw nobody();
        }
        reading.note(
                "no agents were given; assuming " + names.size() + " with one valuation, which ",
                InputOptions.AGENTS.as("N"),
                " would confirm");
        List<Member> members = new ArrayList<>();
        for (String name : names) {
            members.add(common(name));
        }
        return members;
    }

    private List<Member> addAndRemove(List<Member> members) {
        for (String name : options.planning().removedAgents()) {
            if (indexOf(name, members) < 0) {
                throw reading.error(
                        InputOptions.REMOVE_AGENT,
                        " names " + Wording.quoted(name)
                                + ", who is not there; choose from "
                                + Wording.listed(
                                        members.stream().map(Member::name).toList()));
            }
            members.remove(indexOf(name, members));
        }
        for (String name : options.planning().addedAgents()) {
            reading.refuse(
                    !options.agentColumns().isEmpty(),
                    InputOptions.ADD_AGENT,
                    Message.of(InputOptions.AGENT, " names every agent, with her column"));
            if (indexOf(name, members) >= 0) {
                throw reading.error(
                        InputOptions.ADD_AGENT,
                        " names " + Wording.quoted(name) + ", who is there already; give a new name");
            }
            members.add(common(name));
        }
        return members;
    }

    /** The last agents leave, and new ones get the next free numbers. */
    private void resize(List<Member> members, int wanted, List<String> planned, List<String> staying) {
        List<String> leaving = new ArrayList<>();
        for (boolean anybody : new boolean[] {false, true}) {
            for (int at = members.size() - 1; at >= 0 && members.size() > wanted; at--) {
                String name = members.get(at).name();
                if (anybody
                        || !(staying.contains(name)
                                || options.depots().containsKey(name)
                                || options.planning().addedAgents().contains(name))) {
                    leaving.add(members.remove(at).name());
                }
            }
        }
        Set<String> used = new HashSet<>(verifying ? List.of() : planned);
        used.addAll(options.planning().addedAgents());
        List<String> joining = new ArrayList<>();
        for (int number = members.size() + 1; members.size() < wanted; number++) {
            if (used.add(Integer.toString(number))) {
                members.add(common(Integer.toString(number)));
                joining.add(Integer.toString(number));
            }
        }
        if (!leaving.isEmpty() && !seeksFewest()) {
            reading.note(
                    "leaving the plan: " + Wording.listed(leaving) + "; ", InputOptions.REMOVE_AGENT, " chooses who");
        }
        if (!joining.isEmpty() && !planned.isEmpty() && !verifying) {
            reading.note(
                    "new to the plan: " + Wording.listed(joining) + "; ", InputOptions.ADD_AGENT, " chooses the name");
        }
    }

    private Member common(String name) {
        return new Member(name, commonValue, Rational.ONE, null);
    }

    private static int indexOf(String name, List<Member> members) {
        for (int at = 0; at < members.size(); at++) {
            if (members.get(at).name().equals(name)) {
                return at;
            }
        }
        return -1;
    }
}
