package org.firstpassage.kmc.ensemble;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A count for each index from 0, most of them 0. Only the others take room. Immutable. */
public final class Counts {
    static final Counts NONE = new Counts(new int[0], new long[1]);

    /** The indices with a count, in order. */
    private final int[] indices;

    /** Entry i is the sum of the counts before that of {@code indices[i]}, and the last is the sum of all. */
    private final long[] sumsBefore;

    Counts(int[] indices, long[] sumsBefore) {
        this.indices = indices;
        this.sumsBefore = sumsBefore;
    }

    public long at(int index) {
        int entry = Arrays.binarySearch(indices, index);
        return entry < 0 ? 0 : count(entry);
    }

    /** The sum of the counts at all lower indices. */
    public long below(int index) {
        int entry = Arrays.binarySearch(indices, index);
        return sumsBefore[entry < 0 ? -entry - 1 : entry];
    }

    long total() {
        return sumsBefore[indices.length];
    }

    /** The number of counts that are not 0. */
    int entries() {
        return indices.length;
    }

    int index(int entry) {
        return indices[entry];
    }

    long count(int entry) {
        return sumsBefore[entry + 1] - sumsBefore[entry];
    }

    Counts plus(Counts other) {
        int[] merged = new int[entries() + other.entries()];
        long[] sums = new long[merged.length + 1];
        int size = 0;
        for (int i = 0, j = 0; i < entries() || j < other.entries(); size++) {
            int own = i < entries() ? indices[i] : Integer.MAX_VALUE;
            int others = j < other.entries() ? other.indices[j] : Integer.MAX_VALUE;
            merged[size] = Math.min(own, others);
            i += own <= others ? 1 : 0;
            j += others <= own ? 1 : 0;
            sums[size + 1] = sumsBefore[i] + other.sumsBefore[j];
        }
        return new Counts(Arrays.copyOf(merged, size), Arrays.copyOf(sums, size + 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counts counts
                && Arrays.equals(indices, counts.indices)
                && Arrays.equals(sumsBefore, counts.sumsBefore);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(indices) + Arrays.hashCode(sumsBefore);
    }

    /** Counts in pages of neighbouring indices, which are made when they are first used. */
    static final class Builder {
        private static final int PAGE_BITS = 7;
        private static final int PAGE = 1 << PAGE_BITS;
        private static final long[] UNUSED = {};

        private long[][] pages = {};

        void increment(int index) {
            int page = index >> PAGE_BITS;
            if (page >= pages.length || pages[page].length == 0) {
                open(page);
            }
            pages[page][index & (PAGE - 1)]++;
        }

        private void open(int page) {
            int known = pages.length;
            if (page >= known) {
                pages = Arrays.copyOf(pages, page + 1 + page / 8);
                Arrays.fill(pages, known, pages.length, UNUSED);
            }
            pages[page] = new long[PAGE];
        }

        Counts finish() {
            int entries = 0;
            for (long[] page : pages) {
                for (long count : page) {
                    entries += count == 0 ? 0 : 1;
                }
            }
            int[] indices = new int[entries];
            long[] sums = new long[entries + 1];
            int entry = 0;
            for (int page = 0; page < pages.length; page++) {
                for (int i = 0; i < pages[page].length; i++) {
                    if (pages[page][i] != 0) {
                        indices[entry] = page * PAGE + i;
                        sums[entry + 1] = sums[entry] + pages[page][i];
                        entry++;
                    }
                }
            }
            return new Counts(indices, sums);
        }
    }
}
