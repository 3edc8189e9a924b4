package org.firstpassage.kmc.ensemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The part of a tally that format 1 lacks. It has its own number of samples, so a tally that began in that format gives
 * unbiased estimates from the samples that were added later.
 *
 * @param channels in the order that {@link Targets} gives them
 */
public record Details(long samples, List<Channel> channels, Counts annihilatedMap, Counts absorbedMap) {
    /** The fine bins within a doubling that begin nearest to 2^(k/4). */
    private static final int[] QUARTERS = {0, 12, 27, 44};

    static Details none(Targets targets) {
        return new Details(0, Collections.nCopies(targets.channels(), Channel.EMPTY), Counts.NONE, Counts.NONE);
    }

    Details plus(Details other) {
        return new Details(
                samples + other.samples,
                IntStream.range(0, channels.size())
                        .mapToObj(i -> channels.get(i).plus(other.channels.get(i)))
                        .toList(),
                annihilatedMap.plus(other.annihilatedMap),
                absorbedMap.plus(other.absorbedMap));
    }

    public long eventsBefore(TimeEdge edge, IntPredicate chosen) {
        long count = 0;
        for (int i = 0; i < channels.size(); i++) {
            count += chosen.test(i) ? channels.get(i).histogram().below(edge.bin()) : 0;
        }
        return count;
    }

    /** Four edges for each doubling, from before the first event after time 0 to after the last. */
    public List<TimeEdge> spanningEdges(double tMax) {
        IntSummaryStatistics bins = channels.stream()
                .map(Channel::histogram)
                .flatMapToInt(counts -> IntStream.range(0, counts.entries()).map(counts::index))
                .filter(bin -> bin > 0)
                .summaryStatistics();
        List<TimeEdge> edges = new ArrayList<>();
        if (bins.getCount() > 0) {
            int quarter = bins.getMin() / TimeEdge.BINS_PER_DOUBLING * QUARTERS.length;
            while (firstBin(quarter + 1) <= bins.getMin()) {
                quarter++;
            }
            do {
                edges.add(TimeEdge.before(firstBin(quarter), tMax));
            } while (firstBin(quarter++) <= bins.getMax());
        }
        return edges.stream().distinct().toList();
    }

    private static int firstBin(int quarter) {
        return quarter / QUARTERS.length * TimeEdge.BINS_PER_DOUBLING + QUARTERS[quarter % QUARTERS.length];
    }
}
