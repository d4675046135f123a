package org.graphcake.io.internal.request.workload;

import static org.graphcake.io.InputOptions.CRS;
import static org.graphcake.io.InputOptions.LAYER;
import static org.graphcake.io.InputOptions.WHERE;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.graphcake.io.Condition;
import org.graphcake.io.InputOptions;
import org.graphcake.io.Option;
import org.graphcake.io.ReadOptions;
import org.graphcake.model.Message;

/**
 * The options of a file that goes with the network. The readers know only the network's, so each of these stands in for one.
 *
 * @param key the name of the points, with which each value starts; empty for other files
 * @param own the file's option for each of the network's
 */
public record FileOptions(String key, Map<Option<?>, Option<?>> own) {
    public static final FileOptions NONE = new FileOptions("", Map.of());
    public static final FileOptions PLAN =
            new FileOptions("", Map.of(LAYER, InputOptions.PREVIOUS_LAYER, CRS, InputOptions.PREVIOUS_CRS));
    static final FileOptions AREA =
            of("", InputOptions.WITHIN_LAYER, InputOptions.WITHIN_CRS, InputOptions.WITHIN_WHERE);

    static FileOptions ofPoints(String name) {
        return of(name, InputOptions.POINTS_LAYER, InputOptions.POINTS_CRS, InputOptions.POINTS_WHERE);
    }

    private static FileOptions of(String key, Option<?> layer, Option<?> crs, Option<?> where) {
        return new FileOptions(key, ImmutableMap.of(LAYER, layer, CRS, crs, WHERE, where));
    }

    /** Returns the options with which to read the file, out of all that were given. */
    ReadOptions from(ReadOptions all) {
        ReadOptions.Builder options = ReadOptions.builder().threads(all.threads());
        all.decimalMark().ifPresent(options::decimalMark);
        given(LAYER, all).forEach(layer -> options.layer((String) layer));
        given(CRS, all).forEach(crs -> options.crs((String) crs));
        given(WHERE, all).forEach(condition -> options.where((Condition) condition));
        return options.build();
    }

    private List<?> given(Option<?> general, ReadOptions all) {
        List<?> values = own.containsKey(general) ? all.all(own.get(general)) : List.of();
        return key.isEmpty()
                ? values
                : values.stream()
                        .map(value -> (Map.Entry<?, ?>) value)
                        .filter(pair -> pair.getKey().equals(key))
                        .map(Map.Entry::getValue)
                        .toList();
    }

    /** Returns what a message should say for one of the network's options, such that it works when it is pasted. */
    Object rename(Message.Mention mention) {
        String value = mention.value();
        for (Map.Entry<Option<?>, Option<?>> pair : own.entrySet()) {
            Option<?> option = pair.getValue();
            if (!mention.option().equals(pair.getKey().name())) {
                continue;
            }
            if (key.isEmpty() || pair.getKey().equals(WHERE)) {
                return value.isEmpty() ? option : option.as(key.isEmpty() ? value : key + "." + value);
            }
            return option.as(key, value.isEmpty() ? pair.getKey().syntax().label() : value);
        }
        if (mention.option().equals(InputOptions.ENCODING.name())) {
            return "a copy saved as UTF-8";
        }
        return mention.option().equals(LAYER.name()) ? "a file of one layer" : mention;
    }
}
