package dev.wearpath.internal.tree;

import java.util.Arrays;

/** Numbers keys from 0, in the order in which they come. Millions take a fifth of the memory of a boxed map. */
public final class KeyIndex {
    private long[] keys = new long[4];

    /** A key's number + 1, by open addressing; never more than half full. */
    private int[] slots = new int[8];

    private int size;

    public int size() {
        return size;
    }

    /** The keys, by number. */
    public long[] keys() {
        return Arrays.copyOf(keys, size);
    }

    /** A key's number, or −1. */
    public int find(long key) {
        return slots[slot(key)] - 1;
    }

    /** A key's number; one that is new gets the next. */
    public int add(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = new int[4 * size];
            for (int i = 0; i < size; i++) {
                slots[slot(keys[i])] = i + 1;
            }
        }
        int slot = slot(key);
        if (slots[slot] == 0) {
            keys[size++] = key;
            slots[slot] = size;
        }
        return slots[slot] - 1;
    }

    private int slot(long key) {
        int mask = slots.length - 1;
        int slot = (int) ((key * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros((long) mask));
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
