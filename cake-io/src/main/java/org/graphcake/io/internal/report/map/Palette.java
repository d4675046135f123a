package org.graphcake.io.internal.report.map;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphcake.io.MeetingPoint;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.format.stretch.Stretches;
import org.graphcake.model.Agent;
import org.graphcake.model.Allocation;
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

    /** A channel of a colour that is made up stays below this, so that the colour shows on white. */
    private static final int BRIGHTEST = 216;

    /** Grey is for what nobody holds, so a colour's channels lie at least this far apart. */
    private static final int LEAST_CHROMA = 60;

    /** Where more shares than this meet, each is near only so many before her, and as many after. */
    private static final int MOST_NEAR = 8;

    /** Those whose colours should be well apart from an agent's. */
    private final Multimap<Integer, Integer> near = LinkedHashMultimap.create();

    /** The colours in use at each of an agent's meeting points. The pairs who touch at a yard could be billions. */
    private final Multimap<Integer, Set<Integer>> usedAround = ArrayListMultimap.create();

    private final Multiset<Integer> uses = HashMultiset.create();
    private final int[] colours;
    private final Random random = new Random(1);

    private Palette(Graph graph, List<Share> shares) {
        colours = new int[shares.size()];
        Arrays.fill(colours, NONE);
        for (MeetingPoint point : MeetingPoint.of(graph, Allocation.of(shares).entries())) {
            List<Integer> met = point.agents();
            Set<Integer> used = new HashSet<>();
            for (int at = 0; at < met.size(); at++) {
                usedAround.put(met.get(at), used);
                for (int other : met.subList(Math.max(0, at - MOST_NEAR), at)) {
                    near.put(met.get(at), other);
                    near.put(other, met.get(at));
                }
            }
        }
    }

    /** Returns a colour such as {@code #1f6fd0} for each agent, and after them for each of {@link Plan#departed}. */
    public static List<String> of(Outcome outcome) {
        Instance instance = outcome.network().instance();
        int[] wishes = Stream.concat(
                        instance.agents().stream().map(Agent::name), instance.plan().departed().keySet().stream())
                .map(outcome.network()::colour)
                .mapToInt(stored -> stored.map(Integer::decode).orElse(NONE))
                .toArray();
        Palette palette = new Palette(instance.graph(), sharesOf(wishes.length, new Stretches(outcome)::share));
        if (Ints.max(wishes) == NONE) {
            wishes = instance.plan().previous().isPresent() ? formerColours(instance) : palette.dealt();
        }
        return Arrays.stream(palette.settle(wishes))
                .mapToObj(colour -> "#" + HexFormat.of().toHexDigits(colour, 6))
                .toList();
    }

    private static List<Share> sharesOf(int holders, IntFunction<Share> share) {
        return IntStream.range(0, holders).mapToObj(share).toList();
    }

    /** Where the previous plan's file has no colours, they are those that a map of it would have. */
    private static int[] formerColours(Instance instance) {
        Plan plan = instance.plan();
        List<Share> shares =
                new ArrayList<>(sharesOf(instance.agentCount(), plan.previous().orElseThrow()::share));
        shares.addAll(plan.departed().values());
        Palette former = new Palette(
                instance.graph(),
                shares.stream().filter(share -> !share.isEmpty()).toList());
        PrimitiveIterator.OfInt drawn =
                Arrays.stream(former.settle(former.dealt())).iterator();
        return shares.stream()
                .mapToInt(share -> share.isEmpty() ? NONE : drawn.nextInt())
                .toArray();
    }

    /** Deals the colours in turn, and then swaps those of two agents wherever that lessens the clashes. */
    private int[] dealt() {
        int[] deal = new int[colours.length];
        Arrays.setAll(deal, agent -> deal.length <= MOST_SWAPPED ? COLOURS[agent % COLOURS.length] : NONE);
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
        double before = clashAround(deal, first, deal[first]) + clashAround(deal, second, deal[second]);
        Collections.swap(Ints.asList(deal), first, second);
        if (clashAround(deal, first, deal[first]) + clashAround(deal, second, deal[second]) < 0.999 * before) {
            return true;
        }
        Collections.swap(Ints.asList(deal), first, second);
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
        return usedAround.get(agent).stream().noneMatch(used -> used.contains(colour));
    }

    private void give(int agent, int colour) {
        colours[agent] = colour;
        uses.add(colour);
        usedAround.get(agent).forEach(used -> used.add(colour));
    }

    /** While any colour of the palette is unused, it takes one of those. */
    private int bestFree(int agent) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        boolean hasUnused = !uses.containsAll(Ints.asList(COLOURS));
        for (int colour : COLOURS) {
            // Weighing by use spreads the colours evenly.
            double clashes = (1 + clashAround(colours, agent, colour)) * (1 + uses.count(colour));
            if (clashes < least && !(hasUnused && uses.contains(colour)) && isFree(agent, colour)) {
                least = clashes;
                best = colour;
            }
        }
        return best == NONE ? invent() : best;
    }

    /** Returns a colour that nobody has, for one whose neighbours have taken the whole palette. */
    private int invent() {
        while (true) {
            int[] channels = {random.nextInt(BRIGHTEST), random.nextInt(BRIGHTEST), random.nextInt(BRIGHTEST)};
            int colour = channels[0] << 16 | channels[1] << 8 | channels[2];
            if (Ints.max(channels) - Ints.min(channels) >= LEAST_CHROMA && !uses.contains(colour)) {
                return colour;
            }
        }
    }

    private double clashAround(int[] given, int agent, int colour) {
        double sum = 0;
        for (int neighbour : near.get(agent)) {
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
