package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.CONTEXT;
import static org.graphcake.io.Finding.Rank.LEAD;

import java.util.ArrayList;
import java.util.List;
import org.graphcake.io.Phrases;
import org.graphcake.io.Summary.Tone;
import org.graphcake.model.Rational;
import org.graphcake.verify.Figure;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Violation;

/** Says what the routes cost, how near that is to the best possible, and which streets no route can serve. */
final class RouteFindings extends Fairness {
    /** Routes this close to each other, or a longest this close to its bound, are reported without alarm. */
    private static final Rational NEAR = Rational.of(105, 100);

    private final RouteReport routes;
    private final Rational longest;

    RouteFindings(Findings findings) {
        super(findings);
        routes = report.routes().orElseThrow();
        longest = routes.load(routes.longest());
    }

    @Override
    Tone tone() {
        if (report.isFairEnough() || (longest.equals(routes.lowerBound()) && !hasTolerance())) {
            return Tone.GOOD;
        }
        boolean isNear = routes.ratio().isAtMost(NEAR)
                || longest.compareTo(routes.lowerBound().multiply(NEAR)) <= 0;
        return isNear && !hasTolerance() ? Tone.NEAR : Tone.MIXED;
    }

    @Override
    String mainLine() {
        String length = sizeText(longest, 0) + perWeight();
        if (instance.agentCount() == 1) {
            return "the route is " + length;
        }
        if (routes.ratio().isAtMost(Rational.ONE)) {
            return "the routes are all " + length;
        }
        return "the longest route is " + length
                + (routes.ratio().isInfinite() ? "" : ", " + above(routes.ratio()) + " the shortest");
    }

    @Override
    void add() {
        RouteReport.Totals all = routes.total();
        if (all.cost().signum() > 0) {
            List<String> lines = new ArrayList<>(List.of(mainLine()));
            if (routes.longest() != routes.shortest()) {
                lines.add(title(routes.longest()) + " has the longest; " + title(routes.shortest())
                        + " has the shortest, " + sizeText(routes.load(routes.shortest()), 0));
            }
            addToleranceLine(lines);
            String travel = sizeText(all.travel(), 0) + " ("
                    + Amounts.percent(all.travel().divide(all.cost())) + ")";
            lines.add(sizeText(all.cost(), 0) + " in all, of which "
                    + (all.travel().signum() == 0 ? "none" : travel) + " is travel without service; "
                    + Phrases.counted(all.uTurns(), "U-turn") + " by choice");
            add(LEAD, "Routes", lines);
        }
        addBound();
        new Validity(findings).addStranded();
    }

    /** The bound says nothing about routes that leave work undone. */
    private void addBound() {
        Rational bound = routes.lowerBound();
        boolean isComplete = report.violations().stream().noneMatch(fault -> fault.kind() == Violation.Kind.GAP);
        if (isComplete && bound.signum() > 0 && longest.compareTo(bound) > 0) {
            String least = "no plan has a longest route below " + sizeText(bound, 0) + perWeight();
            add(CONTEXT, "Best", least + "; this one's is " + above(Figure.of(longest.divide(bound))) + " that");
        } else if (report.isValid() && longest.equals(bound)) {
            add(CONTEXT, "Best", "no plan has a shorter longest route");
        }
    }
}
