package org.firstpassage.cli.store;

/**
 * One of several consecutive ranges of a run's samples. Their sizes differ by at most 1.
 *
 * @param number counted from 1
 */
public record Part(int number, int count) {
    /** A run that is not split. Unlike part 1/1, it writes its results at once. */
    public static final Part WHOLE = new Part(0, 0);

    public boolean isWhole() {
        return count == 0;
    }

    /** The index of this part's first sample, from 0, in a run of so many. */
    public long first(long samples) {
        return isWhole() ? 0 : inFirstParts(number - 1, samples);
    }

    public long size(long samples) {
        return isWhole() ? samples : inFirstParts(number, samples) - first(samples);
    }

    private long inFirstParts(int parts, long samples) {
        return samples / count * parts + Math.min(parts, samples % count);
    }

    @Override
    public String toString() {
        return isWhole() ? "a whole run" : "part " + number + "/" + count;
    }
}
