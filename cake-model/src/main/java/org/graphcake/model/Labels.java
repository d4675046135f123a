package org.graphcake.model;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Distinct ids, numbered in order of arrival. None is an object: a plain decimal number, which is what large networks
 * use, is kept as a number, and other ids stand end to end in pages of text.
 */
final class Labels {
    /** 2^64 over the golden ratio, whose multiples spread evenly. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private static final int MAX_DIGITS = 18;
    private static final long MAX_NUMBER = 999_999_999_999_999_999L;

    /** So many ids of the greatest length still fit one page. */
    private static final int PAGE_IDS = 1 << 12;

    /** Each id's number, or the negative hash of its text. The first {@link #counted} ids need none. */
    private final LongColumn codes = new LongColumn();

    /** Where each text stands in its page: one character for its length, and then its own. */
    private final LongColumn starts = new LongColumn();

    private final List<StringBuilder> pages = new ArrayList<>();

    /** Open addressing by code, while ids are added; a slot holds an index plus one. */
    private int[] slots = new int[0];

    /** The same afterwards. It is larger than the ids themselves, and most runs never look one up. */
    private final Supplier<int[]> laterSlots = Suppliers.memoize(this::index);

    /** How many ids at the start are 1, 2, 3 and so on, as those of edges mostly are. */
    private int counted;

    /** Every bit that some code has. */
    private long bits;

    private int size;

    int size() {
        return size;
    }

    String get(int index) {
        if (code(index) >= 0) {
            return Long.toString(code(index));
        }
        StringBuilder page = pages.get(index / PAGE_IDS);
        int start = (int) starts.get(index);
        return page.substring(start + 1, start + 1 + page.charAt(start));
    }

    /** Returns the id's number, which is negative if it is text. */
    long code(int index) {
        return index < counted ? index + 1L : codes.get(index);
    }

    boolean sameAs(Labels other) {
        boolean same = size == other.size;
        for (int index = 0; same && this != other && index < size; index++) {
            same = get(index).equals(other.get(index));
        }
        return same;
    }

    /** Returns the index of the id, or -1. The labels must be {@link #finish finished}. */
    int find(CharSequence id) {
        long code = codeOf(id);
        if (code >= 1 && code <= counted) {
            return (int) code - 1;
        }
        int[] table = laterSlots.get();
        return table[slotOf(table, code, id)] - 1;
    }

    /** Returns the index of the id, adding it if it is new. */
    int intern(CharSequence id) {
        if (id.length() == 0 || id.length() > Limits.NAME_LENGTH) {
            throw new IllegalArgumentException(
                    "an id has " + id.length() + " characters; give it 1 to " + Limits.NAME_LENGTH);
        }
        return intern(codeOf(id), id);
    }

    int intern(long number) {
        return number < 0 || number > MAX_NUMBER ? intern(Long.toString(number)) : intern(number, "");
    }

    private int intern(long code, CharSequence text) {
        if (size == counted && code == size + 1L) {
            counted = ++size;
        }
        if (code >= 1 && code <= counted) {
            return (int) code - 1;
        }
        // While every code is an index of the table, each has that slot to itself.
        bits |= code;
        boolean direct = bits >= 0 && bits < slots.length;
        if (2 * (size - counted) >= slots.length) {
            slots = direct ? Arrays.copyOf(slots, 2 * slots.length) : index();
        }
        int slot = direct ? (int) code : slotOf(slots, code, text);
        if (slots[slot] == 0) {
            codes.set(size, code);
            if (code < 0) {
                store(text);
            }
            slots[slot] = ++size;
        }
        return slots[slot] - 1;
    }

    private void store(CharSequence text) {
        while (pages.size() <= size / PAGE_IDS) {
            pages.add(new StringBuilder());
        }
        StringBuilder page = pages.get(size / PAGE_IDS);
        starts.set(size, page.length());
        page.append((char) text.length()).append(text);
    }

    /** Frees what only adding needs. */
    void finish() {
        slots = new int[0];
        codes.trim(size);
        starts.trim(size);
        for (StringBuilder page : pages) {
            page.trimToSize();
        }
    }

    /** Returns a table that is at most half full. */
    private int[] index() {
        int[] table = new int[4 * Integer.highestOneBit(size - counted + 1)];
        for (int index = counted; index < size; index++) {
            table[slotOf(table, codes.get(index), "")] = index + 1;
        }
        return table;
    }

    /** Returns the id's slot, or the free one where it belongs. The text matters only if the code is negative. */
    private int slotOf(int[] table, long code, CharSequence text) {
        int mask = table.length - 1;
        // Codes that are close get slots that are close; only the higher bits and the retries are scattered.
        int slot = ((int) (((code & ~mask) * SCATTER) >>> 32) + (int) code) & mask;
        while (table[slot] != 0
                && (codes.get(table[slot] - 1) != code || (code < 0 && !hasText(table[slot] - 1, text)))) {
            slot = (slot + ((int) ((code * SCATTER) >>> 32) | 1)) & mask;
        }
        return slot;
    }

    private boolean hasText(int index, CharSequence text) {
        StringBuilder page = pages.get(index / PAGE_IDS);
        int start = (int) starts.get(index);
        boolean same = page.charAt(start) == text.length();
        for (int at = 0; same && at < text.length(); at++) {
            same = page.charAt(start + 1 + at) == text.charAt(at);
        }
        return same;
    }

    /** An id is a number if it is exactly how {@link Long#toString} writes one that is not negative. */
    private static long codeOf(CharSequence id) {
        int length = id.length();
        boolean isNumber = length == 1 || (length > 1 && length <= MAX_DIGITS && id.charAt(0) != '0');
        long number = 0;
        for (int at = 0; isNumber && at < length; at++) {
            int digit = id.charAt(at) - '0';
            isNumber = digit >= 0 && digit <= 9;
            number = number * 10 + digit;
        }
        return isNumber ? number : hash(id) | Integer.MIN_VALUE;
    }

    /** All but the last character are scattered, so that ids which follow each other share a cache line. */
    private static int hash(CharSequence text) {
        long hash = 0;
        for (int at = 0; at < text.length(); at++) {
            hash *= SCATTER;
            hash = (hash ^ hash >>> 32) + text.charAt(at);
        }
        return (int) hash;
    }
}
