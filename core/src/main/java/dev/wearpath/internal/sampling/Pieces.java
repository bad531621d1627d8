package dev.wearpath.internal.sampling;

import dev.wearpath.internal.model.StepMoments;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A group's time, cut at each inspection and each change of stress, so that a piece's wear has one law. Immutable. */
final class Pieces {
    private final StepMoments moments;
    private final int[] inspection;

    Pieces(Parameters parameters, TestGroup group) {
        double[] times = group.inspections().times();
        double[] cuts = cuts(group);
        moments = StepMoments.of(parameters, group.loading(), Schedule.at(cuts));
        inspection = new int[cuts.length - 1];
        int next = 1;
        for (int piece = 0; piece < inspection.length; piece++) {
            inspection[piece] = next;
            next += cuts[piece + 1] == times[next] ? 1 : 0;
        }
    }

    /** The inspections and the changes of stress, in order. */
    static double[] cuts(TestGroup group) {
        double[] times = group.inspections().times();
        DoubleStream changes = group.loading().steps().stream()
                .mapToDouble(Loading.Step::until)
                .filter(time -> time < group.inspections().end() && Arrays.binarySearch(times, time) < 0);
        return DoubleStream.concat(Arrays.stream(times), changes).sorted().toArray();
    }

    int size() {
        return inspection.length;
    }

    /** The first inspection that sees a piece's wear. */
    int inspection(int piece) {
        return inspection[piece];
    }

    double mean(int indicator, int piece) {
        return moments.mean(indicator, piece);
    }

    double variance(int indicator, int piece) {
        return moments.variance(indicator, piece);
    }
}
