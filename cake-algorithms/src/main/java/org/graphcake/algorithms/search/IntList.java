package org.graphcake.algorithms.search;

import java.util.Arrays;

/** A growable list of ints. */
final class IntList {
    private int[] items = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    /** Adds an item so that a list built this way is shuffled. */
    void insertAtRandom(int item, Dice dice) {
        int place = dice.below(size + 1);
        add(item);
        items[size - 1] = items[place];
        items[place] = item;
    }

    int removeLast() {
        return items[--size];
    }

    void clear() {
        size = 0;
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
