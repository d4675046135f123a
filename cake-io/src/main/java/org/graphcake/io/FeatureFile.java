package org.graphcake.io;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file of points or zones that a {@link Planning} names, with what it says about how to read it.
 *
 * @param where the values that a feature must have in these columns to count
 */
public record FeatureFile(Path path, Optional<String> layer, Optional<String> crs, Map<String, List<String>> where) {
    public FeatureFile {
        layer = layer.filter(name -> !name.isEmpty());
        crs = crs.filter(name -> !name.isEmpty());
        where = ImmutableMap.copyOf(where);
    }
}
