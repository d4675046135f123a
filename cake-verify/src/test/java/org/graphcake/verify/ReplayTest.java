package org.graphcake.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphcake.model.Allocation;
import org.graphcake.model.Graph;
import org.graphcake.model.Instance;
import org.graphcake.model.Plan;
import org.graphcake.model.Rational;
import org.graphcake.model.Roads;
import org.graphcake.model.Roads.Passage;
import org.graphcake.model.Roads.UTurns;
import org.graphcake.model.Route;
import org.graphcake.model.Route.Step;
import org.graphcake.model.Share;
import org.graphcake.model.Valuation;
import org.junit.jupiter.api.Test;

/**
 * A route is written as its edges' letters: a capital serves, and a dash before it drives backwards.
 *
 * <pre>
 *   0 --a--> 1 --d--> 3 --e--> 4
 *    ^      /
 *     c    b
 *      \  v
 *       2
 * </pre>
 */
class ReplayTest {
    private static final Graph GRAPH = Graph.builder()
            .edge("a", "0", "1")
            .edge("b", "1", "2")
            .edge("c", "2", "0")
            .edge("d", "1", "3")
            .edge("e", "3", "4")
            .build();
    private static final Valuation LENGTH = Valuation.of("length", 10, 20, 30, 40, 50);
    private static final String TOUR = "A D E -e -d B C";

    private static Roads.Builder roads() {
        return Roads.builder(LENGTH);
    }

    private static List<Step> steps(String route) {
        return Arrays.stream(route.split(" "))
                .map(word -> new Step(
                        Character.toLowerCase(word.charAt(word.length() - 1)) - 'a',
                        !word.startsWith("-"),
                        Character.isUpperCase(word.charAt(word.length() - 1))))
                .toList();
    }

    private static List<Passage> turn(String route) {
        return steps(route).stream()
                .map(step -> new Passage(step.edge(), step.forward()))
                .toList();
    }

    private static Share share(String route) {
        return Share.ofEdges(steps(route).stream()
                        .filter(Step::serves)
                        .mapToInt(Step::edge)
                        .distinct()
                        .toArray())
                .withRoute(new Route(steps(route)));
    }

    private static Report verify(Roads.Builder roads, Plan plan, Share... shares) {
        Instance instance = Instance.identical(GRAPH, LENGTH, shares.length);
        return Verifier.verify(instance.with(plan).with(roads.build()), Allocation.of(shares));
    }

    private static Report verify(Roads.Builder roads, String... routes) {
        return verify(
                roads, Plan.NONE, Arrays.stream(routes).map(ReplayTest::share).toArray(Share[]::new));
    }

    private static void assertFaults(Report report, String... messages) {
        assertEquals(
                List.of(messages),
                report.violations().stream()
                        .map(violation -> violation.message().replace("the route of agent '1' ", ""))
                        .toList());
    }

    @Test
    void measuresServiceAndTravelExactly() {
        Valuation slow = Valuation.builder("slow")
                .set(0, 1, 3)
                .set(1, 1, 3)
                .set(2, 1, 3)
                .set(3, 100)
                .set(4, 1, 7)
                .build(5);
        Report report = verify(roads().service(slow), "A B C", "D E -e -d");
        RouteReport routes = report.routes().orElseThrow();

        assertFaults(report);
        assertEquals(new RouteReport.Totals(Rational.ONE, Rational.ZERO, 0), routes.of(0));
        assertEquals(new RouteReport.Totals(Rational.of(1331, 7), Rational.of(90), 1), routes.of(1));
        assertEquals(Rational.of(1338, 7), routes.total().cost());
        assertEquals(Figure.of(Rational.of(1331, 7)), report.ratio());
        assertEquals(Optional.empty(), report.lowerBound());
    }

    @Test
    void comparesRoutesPerUnitOfWeight() {
        Report report = verify(roads(), Plan.NONE.withWeights(1, 4), share("A B C"), share("D E -e -d"));

        assertEquals(0, report.routes().orElseThrow().longest());
        assertEquals(Figure.of(Rational.of(60, 45)), report.ratio());
    }

    @Test
    void rejectsEveryChangeToOneStep() {
        Roads.Builder roads = roads().yard(0);
        Share good = share(TOUR);
        assertFaults(verify(roads, Plan.NONE, good));
        for (int at = 0; at < steps(TOUR).size(); at++) {
            Step step = steps(TOUR).get(at);
            List<List<Step>> replacements = new ArrayList<>(List.of(
                    List.of(),
                    List.of(step, step),
                    List.of(new Step(step.edge(), !step.forward(), step.serves())),
                    List.of(new Step(step.edge(), step.forward(), !step.serves()))));
            for (int shift = 1; shift < 6; shift++) {
                replacements.add(List.of(new Step((step.edge() + shift) % 6, step.forward(), step.serves())));
            }
            for (List<Step> replacement : replacements) {
                List<Step> damaged = new ArrayList<>(steps(TOUR));
                damaged.remove(at);
                damaged.addAll(at, replacement);
                assertFalse(
                        verify(roads, Plan.NONE, good.withRoute(new Route(damaged)))
                                .isValid(),
                        damaged.toString());
            }
        }
    }

    @Test
    void saysWhereARouteBreaks() {
        assertFaults(verify(roads(), "A D E -d B C"), "jumps to edge 'd' in step 4");
        assertFaults(verify(roads(), "A B C a D E"), "ends on edge 'e', away from its start, in step 6");
        assertFaults(verify(roads().yard(2), TOUR), "starts at vertex '0', and not at '2'");
        assertFaults(verify(roads().close(3, false), TOUR), "drives edge 'd' in a direction that is closed in step 5");
        assertFaults(verify(roads(), Plan.NONE, Share.all(GRAPH)), "is missing");
    }

    @Test
    void aDepotReplacesTheYardAndNeedNotTouchTheShare() {
        Plan plan = Plan.NONE.withDepot(1, 2);

        assertFaults(verify(roads().yard(0), plan, share("A B C"), share("-b D E -e -d b")));
        assertFalse(verify(roads().yard(0), plan, share("A B C"), share("a D E -e -d -a"))
                .isValid());
    }

    @Test
    void eachEdgeIsServedOnceByItsOwner() {
        assertFaults(verify(roads(), "A D E -E -d B C"), "serves edge 'e' again in step 4");
        assertFaults(
                verify(roads(), Plan.NONE, Share.all(GRAPH).withRoute(new Route(steps("A D -d B C")))),
                "does not serve edge 'e'");
        assertFaults(
                verify(
                        roads(),
                        Plan.NONE,
                        share("A B C").withRoute(new Route(steps("A D -d B C"))),
                        share("D E -e -d")),
                "serves edge 'd', which is not hers to serve, in step 2");
        assertFaults(verify(roads(), "A D -d B C"), "edge 'e' has no owner");
    }

    @Test
    void anEdgeThatIsNoWorkHasNoOwner() {
        assertFaults(verify(roads().serve(4, false), "A D -d B C"));
        assertFaults(
                verify(roads().serve(4, false), TOUR),
                "is given edge 'e', which is no part of the work",
                "serves edge 'e', which is not hers to serve, in step 3");
    }

    @Test
    void bothWaysServesEachOpenDirection() {
        Roads.Builder roads =
                roads().bothWays(true).close(0, false).close(1, false).close(2, false);

        assertFaults(verify(roads, "A D E -E -D B C"));
        assertFaults(verify(roads, "A D E -e -D B C"), "serves edge 'e' in one direction only");
        assertFaults(
                verify(roads, "A D E -e E -e -D B C"),
                "serves edge 'e' again in step 5",
                "serves edge 'e' in one direction only");
    }

    @Test
    void forbiddenTurnsMustMatchInFull() {
        assertFaults(verify(roads().forbid(turn("-d b")), TOUR), "takes a forbidden turn into edge 'b' in step 6");
        assertFaults(verify(roads().forbid(turn("a d e")), TOUR), "takes a forbidden turn into edge 'e' in step 3");
        assertFaults(verify(roads().forbid(turn("-b d e")).forbid(turn("a d -d")), TOUR));
    }

    @Test
    void aRingTurnsFromItsLastStepToItsFirstButARouteFromAYardDoesNot() {
        assertFaults(verify(roads().forbid(turn("b c a")), TOUR), "takes a forbidden turn into edge 'a' in step 1");
        assertFaults(verify(roads().forbid(turn("b c a")).yard(0), TOUR));
        assertFaults(
                verify(roads().uTurns(UTurns.NEVER), "D E -e -d", "A B C"),
                "turns back along edge 'd', though it could go on, in step 1");
        assertFaults(verify(roads().uTurns(UTurns.NEVER).yard(1), "D E -e -d", "B C A"));
    }

    @Test
    void aUTurnIsByChoiceOnlyWhereAnotherWayIsLegal() {
        String route = "A D -d B C";

        assertFaults(
                verify(roads().serve(4, false).uTurns(UTurns.NEVER), route),
                "turns back along edge 'd', though it could go on, in step 3");
        assertFaults(verify(roads().serve(4, false).uTurns(UTurns.NEVER).close(4, true), route));
        assertFaults(verify(roads().serve(4, false).uTurns(UTurns.NEVER).forbid(turn("a d e")), route));
    }

    @Test
    void aShareIsConnectedThroughEdgesThatNobodyServes() {
        String ends = "A d E -e -d B C";

        assertEquals(1, verify(roads().serve(3, false), ends).pieces());
        assertFaults(verify(roads().serve(3, false), ends));
        assertFaults(
                verify(roads(), ends, "D -d"),
                "the share of agent '1' falls into 2 pieces; the smallest holds edge 'e'");
        assertFaults(verify(roads().scattered(true), ends, "D -d"));
    }

    @Test
    void theCapHoldsTheRouteAndNotTheShare() {
        assertFaults(verify(roads(), Plan.NONE.withCap(Rational.of(240)), share(TOUR)));
        assertFaults(verify(roads(), Plan.NONE.withCap(Rational.of(239)), share(TOUR)), "is 1 above the cap of 239");
    }

    @Test
    void locksHoldAndEdgesStayWhole() {
        Report unlocked = verify(roads(), Plan.NONE.withLock(0, Share.ofEdges(3)), share("A B C"), share("D E -e -d"));
        Share halves = Share.builder()
                .addAll(Share.ofEdges(0, 1, 2, 3))
                .add(4, Rational.ZERO, Rational.of(1, 2))
                .build();

        assertFaults(unlocked, "edge 'd' is locked to agent '1', who does not hold it");
        assertTrue(verify(roads(), Plan.NONE, halves).violations().stream()
                .anyMatch(violation -> violation.kind() == Violation.Kind.CUT_INSIDE_EDGE));
    }
}
