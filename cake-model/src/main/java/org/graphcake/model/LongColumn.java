package org.graphcake.model;

import java.util.Arrays;

/** A growing array of longs, 0 where unset, that takes half the memory until one of them does not fit an int. */
final class LongColumn {
    /** One of the two is empty. The usual case has short methods, which even the quick compiler inlines. */
    private int[] narrow = new int[0];

    private long[] wide = new long[0];

    long get(int index) {
        return index < narrow.length ? narrow[index] : getWide(index);
    }

    private long getWide(int index) {
        return index < wide.length ? wide[index] : 0;
    }

    void set(int index, long value) {
        if (index < narrow.length && value == (int) value) {
            narrow[index] = (int) value;
        } else {
            growAndSet(index, value);
        }
    }

    private void growAndSet(int index, long value) {
        if (wide.length == 0 && value == (int) value) {
            narrow = Arrays.copyOf(narrow, Math.max(index + 1, 2 * narrow.length));
            narrow[index] = (int) value;
            return;
        }
        if (narrow.length > 0) {
            wide = Arrays.stream(narrow).asLongStream().toArray();
            narrow = new int[0];
        }
        wide = index < wide.length ? wide : Arrays.copyOf(wide, Math.max(index + 1, 2 * wide.length));
        wide[index] = value;
    }

    /** Frees the room past this size. */
    void trim(int size) {
        narrow = size < narrow.length ? Arrays.copyOf(narrow, size) : narrow;
        wide = size < wide.length ? Arrays.copyOf(wide, size) : wide;
    }
}
