package org.graphcake.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Who holds what. It can describe an invalid division, one that skips an agent or names her twice included, so that the
 * verifier can say what is wrong with it.
 *
 * @param entries the shares with their holders
 */
public record Allocation(List<Entry> entries) {
    public Allocation {
        entries = List.copyOf(entries);
    }

    /** Gives the first share to agent 0, the second to agent 1, and so on. */
    public static Allocation of(List<Share> shares) {
        List<Entry> entries = new ArrayList<>();
        for (Share share : shares) {
            entries.add(new Entry(entries.size(), share));
        }
        return new Allocation(entries);
    }

    /** Gives the shares to agents 0, 1, 2 and so on. */
    public static Allocation of(Share... shares) {
        return of(Arrays.asList(shares));
    }

    /** Returns the agent's share, or the empty share if she has none. */
    public Share share(int agent) {
        if (agent >= 0 && agent < entries.size() && entries.get(agent).agent() == agent) {
            return entries.get(agent).share();
        }
        for (Entry entry : entries) {
            if (entry.agent() == agent) {
                return entry.share();
            }
        }
        return Share.EMPTY;
    }

    /**
     * A share and its holder.
     *
     * @param agent her place in {@link Instance#agents}
     * @param share what she holds
     */
    public record Entry(int agent, Share share) {
        public Entry {
            requireNonNull(share, "a share is null; use Share.EMPTY for an agent who gets nothing");
        }
    }
}
