package org.graphcake.planner;

import com.google.common.base.Ascii;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphcake.algorithms.Algorithm;
import org.graphcake.algorithms.Divider;
import org.graphcake.algorithms.Settings;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.Option.Section;
import org.graphcake.io.Options;
import org.graphcake.io.Syntax;
import org.graphcake.model.Guarantee;
import org.graphcake.model.Objective;
import org.graphcake.model.Promise;
import org.graphcake.model.Rational;
import org.graphcake.query.Arithmetic;

/** The options that say how an algorithm is run, and what its result is held to. */
public final class RunOptions {
    public static final Option<String> ALGORITHM =
            tuning("algorithm", Syntax.NAME, "One of those that 'cake algorithms' lists. Default: auto.");
    public static final Option<Objective> OBJECTIVE = Option.of(
                    "objective",
                    Syntax.choice(Objective.values()),
                    Section.FAIRNESS,
                    "What auto and optimal seek, and the report then measures. Default: ratio.")
            .setBy("Settings.withObjective");
    public static final Option<Map.Entry<String, String>> PARAM = tuning(
                    "param",
                    Syntax.pair("KEY=VALUE", Syntax.TEXT),
                    "One of the algorithm's parameters, which 'cake algorithms' lists.")
            .oncePerKey()
            .setBy("Settings.withParameter");
    public static final Option<Double> EFFORT = tuning(
                    "effort",
                    Syntax.NUMBER.map(effort ->
                            Settings.DEFAULT.withEffort(effort.doubleValue()).effort()),
                    "Multiplies the work of the search, from 0.01 to 1000. Default: 1.")
            .setBy("Settings.withEffort");
    public static final Option<Duration> TIME_LIMIT = tuning(
            "time-limit",
            Syntax.of("TIME", RunOptions::duration),
            "Stop searching after 30s, 5min or 1h, and take the best plan so far. The result may then vary.");
    public static final Option<Long> SEED = tuning(
                    "seed",
                    Syntax.whole(Long.MIN_VALUE, Long.MAX_VALUE).called("S"),
                    "The seed of every random choice. Default: 1.")
            .setBy("Settings.withSeed");
    public static final Option<Rational> EPSILON = tuning(
                    "epsilon",
                    Syntax.NUMBER.called("E").map(Settings.DEFAULT::withEpsilon).map(Settings::epsilon),
                    "The slack in bounds such as 2 + epsilon. Default: 1/10.")
            .setBy("Settings.withEpsilon");
    public static final Option<String> ARITHMETIC = tuning(
            "arithmetic",
            Syntax.choice(List.of("exact", "double")),
            "What the algorithm computes in; the verifier is always exact. Default: exact.");
    public static final Option<Boolean> IMPROVE = tuning(
                    "improve", Syntax.SWITCH, "Improve the algorithm's connected result, keeping its guarantee.")
            .setBy("Divider.improving");

    /** For {@link Planner#verify}, and so not among {@link #all}. */
    public static final Option<String> REQUIRE = Option.of(
                    "require",
                    Syntax.of("BOUND", RunOptions::bound),
                    Section.COMMON,
                    "A bound such as 'ratio<=2.1', on ratio, additive, proportionality or pieces; 'mms>=1', on mms, nash, utilitarian or leximin; or ef1 or ef1-outer.")
            .repeating();

    /** A longer limit is none, and would overflow a count of nanoseconds. */
    private static final Duration LONGEST_LIMIT = Duration.ofDays(36_500);

    private RunOptions() {}

    private static <T> Option<T> tuning(String name, Syntax<T> syntax, String help) {
        return Option.of(name, syntax, Section.RUN, help);
    }

    private static String bound(String text) {
        return (Promise.isNamedBy(text) ? Promise.parse(text) : Guarantee.parse(text)).toString();
    }

    /** Returns those of a division, in the order of the help. */
    public static List<Option<?>> all() {
        return List.of(ALGORITHM, OBJECTIVE, PARAM, EFFORT, TIME_LIMIT, SEED, EPSILON, ARITHMETIC, IMPROVE);
    }

    /** Returns the settings that the options give. */
    public static Settings settings(Options options) {
        Settings settings = Settings.DEFAULT;
        settings = options.get(SEED).map(settings::withSeed).orElse(settings);
        settings = options.get(EPSILON).map(settings::withEpsilon).orElse(settings);
        settings = options.get(OBJECTIVE).map(settings::withObjective).orElse(settings);
        settings = options.get(EFFORT).map(settings::withEffort).orElse(settings);
        settings = options.get(InputOptions.THREADS).map(settings::withThreads).orElse(settings);
        for (Map.Entry<String, String> parameter : options.all(PARAM)) {
            settings = settings.withParameter(parameter.getKey(), parameter.getValue());
        }
        return settings;
    }

    static List<Guarantee> requiredGuarantees(Options options) {
        return options.all(REQUIRE).stream()
                .filter(text -> !Promise.isNamedBy(text))
                .map(Guarantee::parse)
                .toList();
    }

    static List<Promise> requiredPromises(Options options) {
        return options.all(REQUIRE).stream()
                .filter(Promise::isNamedBy)
                .map(Promise::parse)
                .toList();
    }

    static boolean usesDoubles(Options options) {
        return options.all(ARITHMETIC).contains("double");
    }

    /** Returns a divider that runs the algorithm as the options say, and refuses a parameter that does not suit it. */
    static Divider divider(Algorithm algorithm, Settings settings, Options options) {
        Divider divider = Divider.using(algorithm)
                .with(settings)
                .with(usesDoubles(options) ? Arithmetic.doubles() : Arithmetic.exact());
        divider.parameters();
        return options.has(IMPROVE) ? divider.improving() : divider;
    }

    private static Duration duration(String text) {
        String remedy = "give a time above 0, such as 30s, 5min or 1h";
        Matcher time = Pattern.compile("([0-9]*\\.?[0-9]+) *([a-z]*)").matcher(Ascii.toLowerCase(text.strip()));
        Syntax.require(time.matches(), remedy);
        double seconds = Double.parseDouble(time.group(1))
                * switch (time.group(2)) {
                    case "ms" -> 0.001;
                    case "", "s", "sec", "second", "seconds" -> 1;
                    case "m", "min", "minute", "minutes" -> 60;
                    case "h", "hour", "hours" -> 3600;
                    default -> 0;
                };
        Syntax.require(seconds > 0, remedy);
        return Duration.ofMillis((long) Math.ceil(Math.min(seconds, (double) LONGEST_LIMIT.toSeconds()) * 1000));
    }
}
