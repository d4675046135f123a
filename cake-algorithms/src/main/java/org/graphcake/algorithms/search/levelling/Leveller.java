package org.graphcake.algorithms.search.levelling;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.graphcake.algorithms.Progress;
import org.graphcake.algorithms.search.hypergraph.IntList;
import org.graphcake.model.Interruption;

/**
 * Makes value flow from the shares above a level to those below it. Where the transfers cannot carry enough, the shares
 * fall into those stuck above and those stuck below, and each side is levelled by itself; that makes the largest share as
 * small, and the smallest as large, as the transfers allow.
 *
 * <p>The flow is a preflow, moved in sweeps. A sweep finds every share's cheapest path to one that needs value, and passes
 * all excess down those paths at once, so it takes time near-linear in the border however many shares are off. Every other
 * sweep pulls shortages up instead, which lets one full share feed many.
 */
public final class Leveller {
    /** A share takes no more in passing than this part of its due, or the flow would wash its shape away. */
    private static final double MOST_IN_PASSING = 0.25;

    /** After so many sweeps that gain less than {@link #LEAST_GAIN}, the shares count as stuck. */
    private static final int PATIENCE = 24;

    private static final double LEAST_GAIN = 1e-3;

    /** Transfers are listed again, and the flow goes on, while a round takes this part off the squared differences. */
    private static final double LEAST_GAIN_OF_ROUND = 0.02;

    private static final int PUSH = 1;
    private static final int PULL = -1;
    private static final int UNREACHED = Integer.MAX_VALUE;

    private final CutPartition shares;
    private final Progress progress;

    private final int[] groupOf;
    private final int[] distance;
    private final boolean[] isReached;
    private final Transfer[] via;
    private final IntList reached = new IntList();
    private int group;

    /** The surplus, as a part of its due, that a share is to be brought to in the sweep under way. */
    private double aim;

    private int direction;

    public Leveller(CutPartition shares, Progress progress) {
        this.shares = shares;
        this.progress = progress;
        groupOf = new int[shares.size];
        distance = new int[shares.size];
        isReached = new boolean[shares.size];
        via = new Transfer[shares.size];
    }

    /** Levels the shares as far as it can, and leaves no cycle of cut points. */
    public void level() {
        double before = Double.POSITIVE_INFINITY;
        while (true) {
            shares.listTransfers();
            boolean isLevel = levelGroups();
            CutCycles.cancel(shares);
            double after = squaredDifferences();
            if (isLevel || after >= before * (1 - LEAST_GAIN_OF_ROUND) || progress.shouldFinish()) {
                return;
            }
            before = after;
        }
    }

    /** Moves only what lies outside a range of fullness, as far as it can. */
    public void confine(double least, double most) {
        shares.listTransfers();
        enter(shares.movable);
        flow(shares.movable, most - 1, PUSH, false);
        flow(shares.movable, least - 1, PULL, false);
        CutCycles.cancel(shares);
    }

    private double squaredDifferences() {
        double sum = 0;
        for (int share : shares.movable) {
            sum += shares.surplus[share] * shares.surplus[share] / shares.due[share];
        }
        return sum;
    }

    /** Returns whether all shares came to one level. */
    private boolean levelGroups() {
        Deque<int[]> pending = new ArrayDeque<>(List.of(shares.movable));
        int groups = 0;
        int levelled = 0;
        while (!pending.isEmpty()) {
            int[] members = pending.pop();
            groups++;
            progress.advance("settling", levelled, shares.movable.length);
            enter(members);
            boolean isBlocked = flow(members, shares.meanSurplus(members), PUSH, true);
            IntPredicate isNeedy = share -> isBlocked ? isReached[share] : excess(share) < -shares.noise;
            int[] needy = Arrays.stream(members).filter(isNeedy).toArray();
            int[] rest = Arrays.stream(members).filter(isNeedy.negate()).toArray();
            if (needy.length > 0 && Arrays.stream(rest).anyMatch(share -> excess(share) > shares.noise)) {
                pending.push(needy);
                pending.push(rest);
            } else {
                levelled += members.length;
            }
        }
        return groups == 1;
    }

    private void enter(int[] members) {
        group++;
        for (int share : members) {
            groupOf[share] = group;
        }
    }

    /** Sweeps until no excess can reach a share that needs it, and returns true; or until sweeps stop gaining. */
    private boolean flow(int[] members, double newAim, int firstDirection, boolean alternates) {
        aim = newAim;
        direction = firstDirection;
        double least = Double.POSITIVE_INFINITY;
        for (int stale = 0; stale < PATIENCE; ) {
            Interruption.check();
            if (!findPaths(members)) {
                return true;
            }
            for (int index = reached.size() - 1; index >= 0; index--) {
                discharge(reached.get(index));
            }
            double left = 0;
            for (int share : members) {
                left += Math.max(0, excess(share));
            }
            stale = left < least * (1 - LEAST_GAIN) ? 0 : stale + 1;
            least = Math.min(least, left);
            // Pushing and pulling can undo each other, which one of them alone cannot.
            direction = alternates && stale < 2 ? -direction : direction;
        }
        return false;
    }

    /** Returns what the share has to send in a push, or to fetch in a pull. */
    private double excess(int share) {
        return direction * (shares.surplus[share] - aim * shares.due[share]);
    }

    /** Dijkstra's search from all shares that can take excess. Returns whether it reaches one that has some. */
    private boolean findPaths(int[] members) {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        reached.clear();
        int senders = 0;
        int takers = 0;
        for (int share : members) {
            isReached[share] = excess(share) < -shares.noise;
            distance[share] = isReached[share] ? 0 : UNREACHED;
            takers += isReached[share] ? 1 : 0;
            senders += excess(share) > shares.noise ? 1 : 0;
        }
        shares.work += members.length;
        // The first steps are looked for from whichever side has fewer shares.
        boolean fromTakers = 2 * takers < members.length;
        for (int at = 0; at < members.length && senders > 0; at++) {
            if (fromTakers && isReached[members[at]]) {
                relax(members[at], queue);
            } else if (!fromTakers && !isReached[members[at]]) {
                findBestStep(members[at], queue);
            }
        }
        int found = 0;
        while (found < senders && !queue.isEmpty()) {
            long key = queue.remove();
            int share = (int) key;
            if (isReached[share] || key >>> Integer.SIZE != distance[share]) {
                continue;
            }
            if (via[share].isChecked || shares.check(via[share])) {
                isReached[share] = true;
                reached.add(share);
                found += excess(share) > shares.noise ? 1 : 0;
                relax(share, queue);
            } else {
                findBestStep(share, queue);
            }
        }
        return found > 0;
    }

    private void relax(int share, PriorityQueue<Long> queue) {
        List<Transfer> transfers = shares.transfersOf(share);
        IntList neighbours = shares.neighboursOf(share);
        shares.work += neighbours.size();
        int nearest = distance[share] + CutPartition.PRICE_OF_CUT;
        for (int at = 0; at < neighbours.size(); at++) {
            int next = neighbours.get(at);
            if (distance[next] > nearest
                    && !isReached[next]
                    && groupOf[next] == group
                    && shortens(transfers.get(at), next)) {
                queue.add((long) distance[next] << Integer.SIZE | next);
            }
        }
    }

    private void findBestStep(int share, PriorityQueue<Long> queue) {
        List<Transfer> transfers = shares.transfersOf(share);
        IntList neighbours = shares.neighboursOf(share);
        shares.work += neighbours.size();
        distance[share] = UNREACHED;
        for (int at = 0; at < neighbours.size(); at++) {
            if (isReached[neighbours.get(at)] && groupOf[neighbours.get(at)] == group) {
                shortens(transfers.get(at), share);
            }
        }
        if (distance[share] != UNREACHED) {
            queue.add((long) distance[share] << Integer.SIZE | share);
        }
    }

    /** Takes the transfer as the share's first step, if that is its cheapest path so far. */
    private boolean shortens(Transfer transfer, int share) {
        int length = distance[transfer.other(share)] + price(transfer);
        if (length >= distance[share] || !shares.isOpen(transfer, sender(transfer, share))) {
            return false;
        }
        distance[share] = length;
        via[share] = transfer;
        return true;
    }

    private int sender(Transfer transfer, int share) {
        return direction == PUSH ? share : transfer.other(share);
    }

    private static int price(Transfer transfer) {
        return transfer.isCut ? CutPartition.PRICE_OF_CUT : transfer.price;
    }

    /** Passes the share's excess on by its cheapest steps, and from a spent atom on into the next. */
    private void discharge(int share) {
        List<Transfer> transfers = shares.transfersOf(share);
        if (excess(share) > shares.noise) {
            pass(via[share], share);
        }
        for (int at = 0; at < transfers.size() && excess(share) > shares.noise; at++) {
            int next = shares.neighboursOf(share).get(at);
            shares.work++;
            if (groupOf[next] == group
                    && isReached[next]
                    && distance[next] < distance[share]
                    && distance[next] + price(transfers.get(at)) <= distance[share] + CutPartition.PRICE_OF_CUT) {
                pass(transfers.get(at), share);
            }
        }
    }

    private void pass(Transfer transfer, int share) {
        int next = transfer.other(share);
        double room = MOST_IN_PASSING * shares.due[next] - (distance[next] == 0 ? excess(next) : 0);
        double amount = Math.min(excess(share), room);
        if (amount > shares.noise && shares.isOpen(transfer, sender(transfer, share))) {
            shares.send(transfer, sender(transfer, share), amount);
        }
    }
}
