package org.graphcake.io.internal.report.summary;

import static org.graphcake.io.Finding.Rank.LEAD;
import static org.graphcake.io.Phrases.counted;
import static org.graphcake.io.Phrases.grouped;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.graphcake.io.Outcome;
import org.graphcake.io.internal.report.map.Markup;
import org.graphcake.model.Rational;
import org.graphcake.model.Valuation;
import org.graphcake.verify.Balance;
import org.graphcake.verify.Changes;
import org.graphcake.verify.Figure;
import org.graphcake.verify.Report;
import org.graphcake.verify.RouteReport;
import org.graphcake.verify.Verifier;

/** Says what changed hands, since a previous plan or by an edit of the plan's file. */
final class Transfers extends Topic {
    private static final int LISTED_MOVES = 8;

    Transfers(Findings findings) {
        super(findings);
    }

    void add() {
        outcome.edit().ifPresent(this::addEdit);
        report.changes().ifPresent(this::addMoves);
        if (report.routes().isEmpty()) {
            report.changes().flatMap(Changes::before).ifPresent(this::addBefore);
        } else if (plan.previous().isPresent()) {
            // The earlier routes count only if they are still a valid plan, but for newcomers without a share.
            Report before = Verifier.verify(instance, plan.previous().get());
            IntPredicate isNewcomer = agent -> before.pieces(agent) == 0;
            if (before.violations().stream()
                    .allMatch(fault -> fault.agent().stream().anyMatch(isNewcomer))) {
                add(LEAD, Findings.BEFORE, compared("the longest route", longest(before), longest(report)));
            }
        }
    }

    private String longest(Report routed) {
        RouteReport routes = routed.routes().orElseThrow();
        return sizeText(routes.load(routes.longest()), 0) + perWeight();
    }

    private void addEdit(Outcome.Edit edit) {
        Report before = edit.before();
        List<String> lines = new ArrayList<>();
        // A plan that lacks a route has no ratio to speak of.
        boolean lacksRoutes = report.routes().isPresent()
                && (!before.isValid() || report.ratio().isInfinite());
        String ratios =
                "ratio " + before.ratio().rounded() + " -> " + report.ratio().rounded() + ", ";
        String borders = "border " + grouped(before.border()) + " -> " + grouped(report.border());
        lines.add(counted(edit.moved(), "row") + " changed hands: " + (lacksRoutes ? "" : ratios) + borders);
        for (int agent = 0; agent < instance.agentCount() && lines.size() <= Report.LISTED_PER_KIND; agent++) {
            Rational change = report.worth(agent, agent).subtract(before.worth(agent, agent));
            boolean keepsPieces = report.pieces(agent) == before.pieces(agent);
            String pieces = " and goes from " + counted(before.pieces(agent), "piece") + " to " + report.pieces(agent);
            if (change.signum() != 0 || !keepsPieces) {
                String amount = amounts.of(change.max(change.negate()), instance.valuation(agent));
                String verb = change.signum() < 0 ? " loses " : " gains ";
                lines.add(title(agent) + verb + amount + (keepsPieces ? "" : pieces));
            }
        }
        add(LEAD, "Edited", lines);
    }

    private void addMoves(Changes changes) {
        List<String> lines = new ArrayList<>();
        Valuation main = instance.valuation(0);
        List<Changes.Move> moves = new ArrayList<>(changes.moves());
        moves.removeIf(move -> move.from().isEmpty());
        if (moves.isEmpty()) {
            lines.add("nothing changes hands");
        } else {
            boolean isPlain = plan.balances().isEmpty() && instance.hasIdenticalValuations();
            for (Valuation measure : Iterables.concat(List.of(main), plan.balances())) {
                lines.add((isPlain ? "" : name(measure) + ": ") + amounts.withPercent(changes.moved(measure), measure)
                        + " changes hands");
            }
        }
        moves.sort(Comparator.comparing((Changes.Move move) -> move.worth(main)).reversed());
        for (Changes.Move move : moves.subList(0, Math.min(LISTED_MOVES, moves.size()))) {
            int edges = move.share().edgeCount() + move.share().segments().size();
            lines.add("from " + Markup.title(move.from().orElseThrow()) + " to " + title(move.to()) + ": "
                    + amounts.of(move.worth(main), main) + " in " + counted(edges, "edge"));
        }
        if (moves.size() > LISTED_MOVES) {
            lines.add(
                    "and " + counted(moves.size() - LISTED_MOVES, "smaller move") + "; the work list marks every row");
        }
        if (changes.added(main).signum() > 0) {
            lines.add(amounts.withPercent(changes.added(main), main) + " is new, or had no owner");
        }
        add(LEAD, Findings.CHANGES, lines);
    }

    private void addBefore(Report before) {
        List<String> lines = new ArrayList<>();
        String own = instance.hasIdenticalValuations() ? "the gap in " + name(instance.valuation(0)) : "the worst envy";
        lines.add(compared(own, gap(before.ratio()), gap(report.ratio())));
        for (int at = 0; at < report.balances().size(); at++) {
            Balance old = before.balances().get(at);
            Balance now = report.balances().get(at);
            lines.add(compared("the gap in " + name(now.measure()), gap(old.ratio()), gap(now.ratio())));
        }
        if (before.agentCount() != report.agentCount()) {
            lines.add(compared("the number of agents", before.agentCount(), report.agentCount()));
        }
        if (before.pieces() != report.pieces()) {
            lines.add(compared("the most pieces in a share", before.pieces(), report.pieces()));
        }
        add(LEAD, Findings.BEFORE, lines);
    }

    private static String compared(String subject, Object before, Object now) {
        return subject + " was " + before + ", and is now " + now;
    }

    /** Returns a ratio as the gap between the largest share and the smallest. */
    private static String gap(Figure ratio) {
        return ratio.exact()
                .map(exact -> exact.equals(Rational.ONE) ? "none" : Amounts.percent(exact.subtract(Rational.ONE)))
                .orElse("infinite");
    }
}
