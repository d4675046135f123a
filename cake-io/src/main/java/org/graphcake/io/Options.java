package org.graphcake.io;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.graphcake.io.internal.format.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The values that were given for some options. Each is kept both parsed and as the text that gave it, so that the options
 * can be saved, or shown as a command. Immutable: start from {@link #NONE}.
 */
public final class Options {
    /** No option is given. */
    public static final Options NONE = new Options(List.of());

    private record Given(Option<?> option, String text, Object value) {}

    private final List<Given> given;

    private Options(List<Given> given) {
        this.given = given;
    }

    /**
     * Reads names and their texts, as {@link #texts()} returns them. A switch has an empty text.
     *
     * @throws InputException if a name is not among the known options, or a text does not suit its option
     */
    public static Options parse(List<Map.Entry<String, String>> texts, Collection<Option<?>> known) {
        Options options = NONE;
        for (Map.Entry<String, String> text : texts) {
            Option<?> option = known.stream()
                    .filter(each -> each.name().equals(text.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "no option is called " + Wording.quoted(text.getKey()) + "; leave it out"));
            options = options.with(option, text.getValue());
        }
        return options;
    }

    /** Turns a switch on. */
    public Options with(Option<Boolean> option) {
        return with(option, "");
    }

    /**
     * Gives an option a value, written as on the command line. It replaces an earlier one, unless the option repeats.
     *
     * @throws InputException if the text does not suit the option
     */
    public Options with(Option<?> option, String text) {
        return add(new Given(option, text, option.parse(text)));
    }

    /** Adds all of the others, as if each were given after these. */
    public Options with(Options others) {
        Options options = this;
        for (Given other : others.given) {
            options = options.add(other);
        }
        return options;
    }

    /** Takes a value as it is, for the typed setters: a name in Java may hold the signs that divide a text. */
    <T> Options put(Option<T> option, String text, T value) {
        return add(new Given(option, text, value));
    }

    private Options add(Given added) {
        Option<?> option = added.option;
        if (option.repetition() == Option.Repetition.ONCE_PER_KEY) {
            Object key = ((Map.Entry<?, ?>) added.value).getKey();
            if (all(option).stream()
                    .anyMatch(pair -> ((Map.Entry<?, ?>) pair).getKey().equals(key))) {
                throw InputException.of(option, " names " + Wording.quoted(key.toString()) + " twice; give it once");
            }
        }
        List<Given> longer = new ArrayList<>(option.repeats() ? given : without(List.of(option)).given);
        longer.add(added);
        return new Options(longer);
    }

    /** Returns the values of these options alone. */
    public Options only(Collection<? extends Option<?>> options) {
        return select(options, true);
    }

    /** Returns the values of all other options. */
    public Options without(Collection<? extends Option<?>> options) {
        return select(options, false);
    }

    private Options select(Collection<? extends Option<?>> options, boolean among) {
        List<Given> kept = new ArrayList<>(given);
        kept.removeIf(each -> options.contains(each.option) != among);
        return new Options(kept);
    }

    /** Returns the options that have a value, in the order in which they got their first. */
    public Set<Option<?>> given() {
        Set<Option<?>> options = new LinkedHashSet<>();
        for (Given each : given) {
            options.add(each.option);
        }
        return options;
    }

    public boolean has(Option<?> option) {
        return !all(option).isEmpty();
    }

    /** Returns the value of an option that does not repeat. */
    public <T> Optional<T> get(Option<T> option) {
        List<T> values = all(option);
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    /** Returns an option's values, in the order given. */
    @SuppressWarnings("unchecked") // A value is stored only with an option of its type.
    public <T> List<T> all(Option<T> option) {
        List<T> values = new ArrayList<>();
        for (Given each : given) {
            if (each.option.equals(option)) {
                values.add((T) each.value);
            }
        }
        return Collections.unmodifiableList(values);
    }

    /** Returns an option's pairs by their keys, in the order given. Of two with one key, the later counts. */
    public <V> Map<String, V> byKey(Option<Map.Entry<String, V>> option) {
        Map<String, V> values = new LinkedHashMap<>();
        for (Map.Entry<String, V> pair : all(option)) {
            values.put(pair.getKey(), pair.getValue());
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns each option's name with its text, in the order given. */
    public List<Map.Entry<String, String>> texts() {
        return given.stream()
                .map(each -> Map.entry(each.option.name(), each.text))
                .toList();
    }

    /** Returns the flags and values of a command line, not yet quoted for a shell. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (Given each : given) {
            String flag = "--" + each.option.name();
            if (each.option.isSwitch()) {
                words.add(flag);
            } else {
                words.addAll(each.text.startsWith("-") ? List.of(flag + "=" + each.text) : List.of(flag, each.text));
            }
        }
        return words;
    }

    /** Returns every file or folder that a value names. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Given each : given) {
            int start = each.option.syntax().fileAt().applyAsInt(each.text);
            if (start >= 0) {
                files.add(Path.of(each.text.substring(start)));
            }
        }
        return files;
    }

    /** Returns a copy in which every file is replaced, for instance by its place in a folder. */
    public Options mapFiles(UnaryOperator<Path> change) {
        Options options = NONE;
        for (Given each : given) {
            int start = each.option.syntax().fileAt().applyAsInt(each.text);
            options = start < 0
                    ? options.add(each)
                    : options.with(
                            each.option,
                            each.text.substring(0, start) + change.apply(Path.of(each.text.substring(start))));
        }
        return options;
    }

    /** Neither the order of different options nor the spelling of a value counts. */
    private Map<Option<?>, List<?>> values() {
        return Maps.asMap(given(), this::all);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Options other && values().equals(other.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return texts().toString();
    }
}
