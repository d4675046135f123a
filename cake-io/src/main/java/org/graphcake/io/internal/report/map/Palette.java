package org.graphcake.io.internal.report.map;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphcake.io.Network;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.model.Agent;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Share;

/**
 * Gives each agent a colour. Shares that touch never have the same one, and differ as much as the palette allows;
 * distances count for little where red-green colour blindness would close them. An agent keeps her colour from the
 * previous or the verified plan, unless she now touches an earlier agent who has it too.
 */
public final class Palette {
    /** Dark enough for thin lines on white. Few agents get the first ones, which differ most. */
    private static final int[] COLOURS = {
        0x1f6fd0, 0xf08000, 0x119c6b, 0xd42a4c, 0x7b3fb8, 0x19b4dc, 0x8a5a25, 0xee6fbb, 0x8fb514, 0x20306e, 0xd9b100,
        0x0b6b6e, 0x8c1450, 0x9d8cf2, 0x3c6b14, 0xf5876f, 0xc41fc0, 0x3fc9a6, 0xb5410c, 0x6c8db0
    };

    private static final int NONE = -1;
    private static final int PASSES = 20;

    /** More agents than this are coloured one by one, which is nearly as good as swapping, and takes no time. */
    private static final int MOST_SWAPPED = 200;

    /** Steps of these sizes in red, green and blue fill the colour cube evenly: the powers of a root of x^4 + x^3 = 1. */
    private static final double[] EVEN_STEPS = {0.8191725134, 0.6710436067, 0.5497004779};

    private static final int DARKEST = 16;
    private static final int BRIGHTNESS_RANGE = 200;

    /** Grey is for what nobody holds, so a colour's channels lie at least this far apart. */
    private static final int LEAST_CHROMA = 60;

    private final Neighbours neighbours;
    private final int[][] near;
    private final int[] colours;
    private final List<Set<Integer>> usedInGroup = new ArrayList<>();
    private final Map<Integer, Integer> uses = new HashMap<>();
    private int invented;

    private Palette(Graph graph, List<Share> shares) {
        neighbours = new Neighbours(graph, shares);
        near = new int[shares.size()][];
        for (int agent = 0; agent < near.length; agent++) {
            near[agent] = neighbours.near(agent);
        }
        colours = new int[shares.size()];
        Arrays.fill(colours, NONE);
        for (int group = 0; group < neighbours.groupCount(); group++) {
            usedInGroup.add(new HashSet<>());
        }
    }

    /** Returns a colour such as {@code #1f6fd0} for each agent, and after them for each of {@link Plan#departed}. */
    public static List<String> of(Outcome outcome) {
        Instance instance = outcome.network().instance();
        Stretches stretches = new Stretches(outcome);
        List<Share> shares = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            shares.add(stretches.share(agent));
        }
        for (int left = 0; left < instance.plan().departed().size(); left++) {
            shares.add(Share.EMPTY);
        }
        Palette palette = new Palette(instance.graph(), shares);
        int[] wishes = storedColours(outcome.network());
        if (Ints.max(wishes) == NONE) {
            wishes = instance.plan().previous().isPresent() ? formerColours(instance) : palette.dealt();
        }
        List<String> written = new ArrayList<>();
        for (int colour : palette.settle(wishes)) {
            written.add("#" + Integer.toHexString(0x1000000 | colour).substring(1));
        }
        return written;
    }

    private static int[] storedColours(Network network) {
        List<String> names = new ArrayList<>();
        for (Agent agent : network.instance().agents()) {
            names.add(agent.name());
        }
        names.addAll(network.instance().plan().departed().keySet());
        int[] stored = new int[names.size()];
        for (int holder = 0; holder < stored.length; holder++) {
            Optional<String> colour = network.colour(names.get(holder));
            stored[holder] = colour.isPresent() ? Integer.parseInt(colour.get().substring(1), 16) : NONE;
        }
        return stored;
    }

    /** Where the previous plan's file has no colours, they are those that a map of it would have. */
    private static int[] formerColours(Instance instance) {
        List<Share> shares = new ArrayList<>();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            shares.add(instance.plan().previous().orElseThrow().share(agent));
        }
        shares.addAll(instance.plan().departed().values());
        Palette former = new Palette(
                instance.graph(),
                shares.stream().filter(share -> !share.isEmpty()).toList());
        int[] drawn = former.settle(former.dealt());
        int[] wishes = new int[shares.size()];
        int held = 0;
        for (int holder = 0; holder < wishes.length; holder++) {
            wishes[holder] = shares.get(holder).isEmpty() ? NONE : drawn[held++];
        }
        return wishes;
    }

    /** Deals the colours in turn, and then swaps those of two agents wherever that lessens the clashes. */
    private int[] dealt() {
        int[] deal = new int[colours.length];
        for (int agent = 0; agent < deal.length; agent++) {
            deal[agent] = deal.length <= MOST_SWAPPED ? COLOURS[agent % COLOURS.length] : NONE;
        }
        boolean improved = deal.length <= MOST_SWAPPED;
        for (int pass = 0; pass < PASSES && improved; pass++) {
            improved = false;
            for (int first = 0; first < deal.length; first++) {
                for (int step = 1; step < Math.min(deal.length, 3 * COLOURS.length); step++) {
                    improved |= swapIfBetter(deal, first, (first + step) % deal.length);
                }
            }
        }
        return deal;
    }

    private boolean swapIfBetter(int[] deal, int first, int second) {
        int[] before = {deal[first], deal[second]};
        double clashes = clashAround(deal, first, before[0]) + clashAround(deal, second, before[1]);
        deal[first] = before[1];
        deal[second] = before[0];
        if (clashAround(deal, first, before[1]) + clashAround(deal, second, before[0]) < 0.999 * clashes) {
            return true;
        }
        deal[first] = before[0];
        deal[second] = before[1];
        return false;
    }

    /** Grants each wish that no neighbour was granted before, and finds a colour for everybody else. */
    private int[] settle(int[] wishes) {
        for (int agent = 0; agent < colours.length; agent++) {
            if (wishes[agent] != NONE && isFree(agent, wishes[agent])) {
                give(agent, wishes[agent]);
            }
        }
        for (int agent = 0; agent < colours.length; agent++) {
            if (colours[agent] == NONE) {
                give(agent, bestFree(agent));
            }
        }
        return colours;
    }

    private boolean isFree(int agent, int colour) {
        for (int group : neighbours.groupsOf(agent)) {
            if (usedInGroup.get(group).contains(colour)) {
                return false;
            }
        }
        return true;
    }

    private void give(int agent, int colour) {
        colours[agent] = colour;
        uses.put(colour, uses.getOrDefault(colour, 0) + 1);
        for (int group : neighbours.groupsOf(agent)) {
            usedInGroup.get(group).add(colour);
        }
    }

    /** While any colour of the palette is unused, it takes one of those. */
    private int bestFree(int agent) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        boolean hasUnused = false;
        for (int colour : COLOURS) {
            hasUnused |= !uses.containsKey(colour);
        }
        for (int colour : COLOURS) {
            // Weighing by use spreads the colours evenly.
            double clashes = (1 + clashAround(colours, agent, colour)) * (1 + uses.getOrDefault(colour, 0));
            if (clashes < least && !(hasUnused && uses.containsKey(colour)) && isFree(agent, colour)) {
                least = clashes;
                best = colour;
            }
        }
        return best == NONE ? invent() : best;
    }

    /** Returns a colour that nobody has, for one whose neighbours have taken the whole palette. */
    private int invent() {
        while (true) {
            invented++;
            int colour = 0;
            int low = 255;
            int high = 0;
            for (double step : EVEN_STEPS) {
                int channel = DARKEST + (int) (BRIGHTNESS_RANGE * (invented * step % 1));
                colour = colour << 8 | channel;
                low = Math.min(low, channel);
                high = Math.max(high, channel);
            }
            if (high - low >= LEAST_CHROMA && !uses.containsKey(colour)) {
                return colour;
            }
        }
    }

    private double clashAround(int[] given, int agent, int colour) {
        double sum = 0;
        for (int neighbour : near[agent]) {
            if (given[neighbour] != NONE) {
                double distance = 0.01 + distance(colour, given[neighbour]);
                sum += 1 / (distance * distance * distance * distance);
            }
        }
        return sum;
    }

    /** Compares lightness, red against green, and yellow against blue. */
    private static double distance(int first, int second) {
        double red = ((first >> 16) - (second >> 16)) / 255.0;
        double green = (((first >> 8) & 255) - ((second >> 8) & 255)) / 255.0;
        double blue = ((first & 255) - (second & 255)) / 255.0;
        double lightness = 0.3 * red + 0.6 * green + 0.1 * blue;
        double redGreen = 0.35 * (red - green);
        double yellowBlue = 0.6 * ((red + green) / 2 - blue);
        return Math.sqrt(lightness * lightness + redGreen * redGreen + yellowBlue * yellowBlue);
    }
}
