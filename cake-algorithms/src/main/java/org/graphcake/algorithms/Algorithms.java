package org.graphcake.algorithms;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** The algorithms that {@link ServiceLoader} finds. A faulty provider is reported and left out; the rest work. */
public final class Algorithms {
    /** A loader that fails this often is failing on the same entry again and again. */
    private static final int MAX_FAULTS = 100;

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

    private final Map<String, Algorithm> byName = new TreeMap<>();
    private final Map<String, Class<?>> providerOf = new HashMap<>();
    private final Set<String> faults = new LinkedHashSet<>();

    private Algorithms(List<? extends ClassLoader> plugins, List<String> earlierFaults) {
        faults.addAll(earlierFaults);
        addAll(ServiceLoader.load(Algorithm.class, Algorithm.class.getClassLoader()), "");
        for (ClassLoader plugin : plugins) {
            addAll(
                    ServiceLoader.load(Algorithm.class, plugin),
                    plugin.getName() == null ? "" : " in " + plugin.getName());
        }
    }

    /** Finds the built-in algorithms, and those on the class path and the module path. */
    public static Algorithms load() {
        return load(List.of());
    }

    /** Also finds those that these class loaders see. Of two with one name, a built-in or the earlier one stays. */
    public static Algorithms load(List<? extends ClassLoader> plugins) {
        return new Algorithms(plugins, List.of());
    }

    /**
     * Also finds those in these jars and folders. A folder holds classes, or jars that see each other. One that cannot
     * be used is among the {@link #faults}.
     *
     * @throws NotApplicableException if a path does not exist
     */
    public static Algorithms loadFrom(List<Path> plugins) {
        PluginPaths paths = new PluginPaths(plugins);
        return new Algorithms(paths.loaders, paths.faults);
    }

    private void addAll(ServiceLoader<Algorithm> loader, String place) {
        List<Algorithm> found = new ArrayList<>();
        int builtIn = 0;
        Iterator<Algorithm> providers = loader.iterator();
        for (int failures = 0; failures < MAX_FAULTS; ) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                Algorithm provider = providers.next();
                boolean ours = provider.getClass().getName().startsWith(Algorithm.class.getPackageName() + ".");
                found.add(ours ? builtIn++ : found.size(), provider);
            } catch (ServiceConfigurationError | LinkageError e) {
                failures++;
                String what = String.valueOf(e.getMessage()).replace(Algorithm.class.getName() + ": ", "");
                faults.add("a provider" + place + " could not be loaded: " + what
                        + (e.getCause() == null ? "" : " (" + Throwables.getRootCause(e) + ")"));
            }
        }
        found.forEach(this::add);
    }

    private void add(Algorithm provider) {
        Class<?> type = provider.getClass();
        if (providerOf.containsValue(type)) {
            return;
        }
        try {
            Algorithm guarded = GuardedAlgorithm.of(provider);
            Class<?> holder = providerOf.get(guarded.name());
            if (!isName(guarded.name())) {
                faults.add(GuardedAlgorithm.origin(type) + " is left out: its name '" + guarded.name()
                        + "' must be lower-case letters, digits and hyphens");
            } else if (holder != null) {
                faults.add(GuardedAlgorithm.origin(type) + " is left out: its name '" + guarded.name()
                        + "' is taken by " + GuardedAlgorithm.origin(holder) + "; rename it");
            } else {
                byName.put(guarded.name(), guarded);
                providerOf.put(guarded.name(), type);
            }
        } catch (AlgorithmFaultException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
    }

    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** Returns them in order of name. Their methods throw {@link AlgorithmFaultException} if the provider misbehaves. */
    public List<Algorithm> all() {
        return List.copyOf(byName.values());
    }

    /**
     * Returns the algorithm of that name.
     *
     * @throws NotApplicableException listing the names there are, if none has it
     */
    public Algorithm named(String name) {
        return named(name, "");
    }

    private Algorithm named(String name, String otherRemedy) {
        Algorithm algorithm = byName.get(name);
        if (algorithm == null) {
            throw new NotApplicableException("there is no algorithm '" + name + "'; choose one of "
                    + String.join(", ", byName.keySet()) + otherRemedy);
        }
        return algorithm;
    }

    /** Like {@link #named}, for a caller who never sees the {@link #faults}: they are logged, and told on a refusal. */
    Algorithm choose(String name) {
        for (String fault : faults) {
            LoggerFactory.getLogger(Algorithms.class).warn("{}", fault);
        }
        return named(name, faults.isEmpty() ? "" : ", or mend a plugin: " + String.join("; ", faults));
    }

    /** Returns one message for each provider that was left out. */
    public List<String> faults() {
        return List.copyOf(faults);
    }
}
