package org.graphcake.verify.conformance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.graphcake.model.Criterion;
import org.graphcake.model.Density;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Instance;
import org.graphcake.model.Measure;
import org.graphcake.model.Rational;
import org.graphcake.verify.Check;
import org.graphcake.verify.Report;
import org.graphcake.verify.Scores;
import org.graphcake.verify.conformance.MutableInstance.Link;
import org.graphcake.verify.conformance.MutableInstance.Member;

/**
 * Keeps the worst instances so far, and proposes small changes to them. Each bounded measure has two leaders: the instance
 * with the worst figure, and the one that comes nearest to its own bound.
 */
final class Climber {
    /** Most changes that break the limits are mended by drawing again; this ends the hunt where none can be. */
    private static final int MOST_DRAWS = 100;

    /** A leader's figure fades by this factor with each run, so that the climb can leave a local peak. */
    private static final double FADING = 0.98;

    /** Values stay short enough to read. */
    private static final long LARGEST_VALUE = 1_000_000;

    /** Leaders are kept in order of interest: what is required, the objective, what is claimed, and else the ratio. */
    private enum Interest {
        REQUIRED,
        OBJECTIVE,
        CLAIMED,
        UNBOUNDED
    }

    /** Among measures of one interest the ratio comes first, which the reverse order of their names gives. */
    private record Scale(Interest interest, String measure, boolean relative) {}

    private record Leader(Instance instance, double badness) {}

    private final Subject.Demands demands;
    private final Sampler sampler;
    private final Random random;
    private final TreeMap<Scale, Leader> records = new TreeMap<>(Comparator.comparing(Scale::interest)
            .thenComparing(Scale::measure, Comparator.reverseOrder())
            .thenComparing(Scale::relative));

    /** Where the climb stands, which may be below the records. */
    private final TreeMap<Scale, Leader> leaders = new TreeMap<>(records.comparator());

    Climber(Subject.Demands demands, Sampler sampler) {
        this.demands = demands;
        this.sampler = sampler;
        random = new Random(new Random(sampler.seed()).nextLong());
    }

    void note(Trial.Passed passed) {
        Report report = passed.report();
        for (Check check : report.checks()) {
            Guarantee bound = check.guarantee();
            Interest interest = demands.guarantees().contains(bound) ? Interest.REQUIRED : Interest.CLAIMED;
            if (bound.measure() != Measure.PIECES || interest == Interest.REQUIRED) {
                double figure = check.measured().doubleValue();
                note(
                        interest,
                        bound.measure().label(),
                        passed,
                        figure,
                        bound.bound().doubleValue());
            }
        }
        for (Scores.PromiseCheck check : report.promiseChecks()) {
            note(
                    check.required() ? Interest.REQUIRED : Interest.CLAIMED,
                    check.promise().criterion().label(),
                    passed,
                    1 / check.measured().doubleValue(),
                    1 / check.promise().least().doubleValue());
        }
        demands.objective().criterion().ifPresent(criterion -> {
            double figure = report.scores().figure(criterion).doubleValue();
            boolean cost =
                    passed.instance().plan().chores() && criterion != Criterion.MMS && criterion != Criterion.EF1;
            note(Interest.OBJECTIVE, "", passed, cost ? figure : 1 / figure, 1);
        });
        note(Interest.UNBOUNDED, "", passed, report.ratio().doubleValue(), 1);
    }

    /** An equally bad instance takes the lead too, so that the climb can cross a plateau. */
    private void note(Interest interest, String measure, Trial.Passed trial, double figure, double bound) {
        for (boolean relative : new boolean[] {false, true}) {
            Scale scale = new Scale(interest, measure, relative);
            Leader seen = new Leader(trial.instance(), relative ? figure / bound : figure);
            records.merge(scale, seen, (old, next) -> next.badness() > old.badness() ? next : old);
            leaders.merge(scale, seen, (old, next) -> next.badness() < old.badness() ? old : next);
        }
    }

    Optional<Instance> worst() {
        return records.values().stream().findFirst().map(Leader::instance);
    }

    /** Returns a leader of the greatest interest with a change or a few, unless none can be made within the limits. */
    Optional<Instance> next() {
        leaders.replaceAll((scale, leader) -> new Leader(leader.instance(), leader.badness() * FADING));
        List<Instance> starts = leaders.entrySet().stream()
                .filter(entry -> entry.getKey().interest() == leaders.firstKey().interest())
                .map(entry -> entry.getValue().instance())
                .toList();
        for (int draw = 0; draw < MOST_DRAWS && !starts.isEmpty(); draw++) {
            MutableInstance copy = MutableInstance.of(starts.get(random.nextInt(starts.size())));
            do {
                change(copy);
            } while (random.nextBoolean() && !copy.edges.isEmpty() && !copy.agents.isEmpty());
            Optional<Instance> changed = copy.build().filter(sampler::covers);
            if (changed.isPresent()) {
                return changed;
            }
        }
        return Optional.empty();
    }

    private void change(MutableInstance copy) {
        int edge = random.nextInt(copy.edges.size());
        Link link = copy.edges.get(edge);
        int vertex = copy.edges.get(random.nextInt(copy.edges.size())).to();
        int item = random.nextInt(copy.valuations.get(0).size());
        int agent = random.nextInt(copy.agents.size());
        Member member = copy.agents.get(agent);
        List<Density> densities = copy.valuations.get(member.valuation());
        switch (random.nextInt(16)) {
            case 0 -> copy.addEdge(vertex, random.nextBoolean() ? copy.vertexCount : link.from(), item);
            case 1 -> {
                copy.edges.set(edge, new Link(link.from(), copy.vertexCount));
                copy.addEdge(link.to(), copy.vertexCount, item);
            }
            case 2 -> copy.edges.set(edge, new Link(random.nextBoolean() ? link.from() : link.to(), vertex));
            case 3 -> copy.contractEdge(edge);
            case 4 -> copy.agents.add(new Member(member.valuation(), member.weight(), MutableInstance.NO_DEPOT));
            case 5 -> copy.agents.remove(agent);
            case 6 -> Collections.swap(copy.agents, agent, random.nextInt(copy.agents.size()));
            case 7 -> {
                copy.agents.set(agent, new Member(copy.valuations.size(), member.weight(), member.depot()));
                copy.valuations.add(new ArrayList<>(densities));
                shake(copy.valuations.get(copy.valuations.size() - 1), item, factor());
            }
            case 8, 9 -> {
                double factor = factor();
                copy.valuations.forEach(each -> shake(each, item, factor));
            }
            case 10 -> densities.set(item, Density.even(Rational.ZERO));
            case 11, 12, 13 -> {
                for (int each = 0; each < densities.size(); each++) {
                    if (random.nextBoolean()) {
                        shake(densities, each, factor());
                    }
                }
            }
            default -> shake(densities, item, factor());
        }
    }

    /** Some changes are fine, and some multiply a value many times. */
    private double factor() {
        return StrictMath.exp(random.nextGaussian() * (random.nextInt(3) == 0 ? 0.2 : 2));
    }

    /** Scales one step of an item's density to a whole number. A worthless step starts from another item's value. */
    private void shake(List<Density> densities, int item, double factor) {
        List<Density.Piece> pieces = new ArrayList<>(densities.get(item).pieces());
        int step = random.nextInt(pieces.size());
        Density.Piece piece = pieces.get(step);
        Density.Piece model = piece.start().signum() > 0
                ? piece
                : densities.get(random.nextInt(densities.size())).pieces().get(0);
        Rational height = Rational.of(
                Math.min(LARGEST_VALUE, Math.round(Math.max(1, model.start().doubleValue()) * factor)));
        pieces.set(step, new Density.Piece(piece.from(), piece.to(), height, height));
        densities.set(item, new Density(pieces));
    }
}
