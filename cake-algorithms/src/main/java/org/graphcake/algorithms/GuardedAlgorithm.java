package org.graphcake.algorithms;

import com.google.common.base.Throwables;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.graphcake.algorithms.search.constraints.UnmetConstraintException;
import org.graphcake.model.Allocation;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Interruption;
import org.graphcake.model.PlanOption;
import org.graphcake.model.Promise;
import org.graphcake.query.Oracle;
import org.jspecify.annotations.Nullable;

/** Turns whatever a provider does wrong into a fault that names it, and refuses options it has not declared. */
final class GuardedAlgorithm implements Algorithm {
    private final Algorithm provider;
    private final String name;

    private GuardedAlgorithm(Algorithm provider) {
        this.provider = provider;
        this.name = call("name", provider::name);
    }

    static Algorithm of(Algorithm algorithm) {
        return algorithm instanceof GuardedAlgorithm ? algorithm : new GuardedAlgorithm(algorithm);
    }

    /** Names a provider's class and the jar or folder it came from. */
    static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? type.getName()
                : type.getName() + " in " + source.getLocation().getPath();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Description description() {
        return call("description", provider::description);
    }

    @Override
    public Set<PlanOption> supportedOptions() {
        Set<PlanOption> declared = call("supportedOptions", provider::supportedOptions);
        return call("supportedOptions", () -> Set.copyOf(declared));
    }

    @Override
    public boolean supportsVertices() {
        return call("supportsVertices", provider::supportsVertices);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> declared = call("parameters", provider::parameters);
        List<Parameter<?>> copy = call("parameters", () -> List.copyOf(declared));
        Set<String> names = new HashSet<>();
        for (Parameter<?> parameter : copy) {
            if (!names.add(parameter.name())) {
                throw new AlgorithmFaultException(
                        subject() + " declares the parameter '" + parameter.name() + "' twice", null);
            }
        }
        return copy;
    }

    @Override
    public Optional<String> whyNot(Problem problem) {
        if (problem.dividesVertices() && !supportsVertices()) {
            return Optional.of("it has not declared support for items on vertices");
        }
        for (PlanOption option : problem.plan().options()) {
            if (!supportedOptions().contains(option)) {
                return Optional.of("it has not declared support for " + option.label());
            }
        }
        return call("whyNot", () -> provider.whyNot(problem));
    }

    @Override
    public List<Guarantee> guarantees(Problem problem) {
        List<Guarantee> declared = call("guarantees", () -> provider.guarantees(problem));
        return call("guarantees", () -> List.copyOf(declared));
    }

    @Override
    public List<Promise> promises(Problem problem) {
        List<Promise> declared = call("promises", () -> provider.promises(problem));
        return call("promises", () -> List.copyOf(declared));
    }

    @Override
    public double estimatedQueries(Problem problem) {
        return call("estimatedQueries", () -> provider.estimatedQueries(problem));
    }

    @Override
    public <N> Allocation divide(Problem problem, Oracle<N> oracle, Progress progress) {
        return call("divide", () -> provider.divide(problem, oracle, progress));
    }

    private <T> T call(String method, Supplier<T> action) {
        return guard(
                () -> method + "()",
                action,
                (what, cause) -> new AlgorithmFaultException(subject() + " " + what, cause));
    }

    /** Runs somebody else's code, and makes a fault of what it throws or of a null. */
    static <T> T guard(
            Supplier<String> subject,
            Supplier<T> action,
            BiFunction<String, @Nullable Throwable, RuntimeException> fault) {
        T result;
        try {
            result = action.get();
        } catch (OutOfMemoryError | OracleFaultException e) {
            throw e;
        } catch (UnmetConstraintException e) {
            NotApplicableException refusal = new NotApplicableException(e.message());
            refusal.initCause(e);
            throw refusal;
        } catch (Exception | Error e) {
            // Whatever an interrupt made somebody throw is no fault of hers.
            if (Throwables.getRootCause(e) instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            Interruption.check();
            throw fault.apply("failed in " + subject.get() + ": " + e, e);
        }
        if (result == null) {
            throw fault.apply("returned null from " + subject.get(), null);
        }
        return result;
    }

    private String subject() {
        return (name == null ? "the algorithm" : "the algorithm '" + name + "'") + " (" + origin(provider.getClass())
                + ")";
    }
}
