package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.model.Steps;
import dev.wearpath.internal.numeric.Envelope;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The mean and covariance, given β = 1, of one unit's changes in several Wiener tracks. Time is cut into cells at every
 * reading and stress change, and a change is a run of cells. Two changes covary only if they share a cell or a reading,
 * so in the order of their ends the covariance is a narrow band. Not thread-safe.
 */
final class Changes {
    /** A step of a track, over the cells from {@code from} up to {@code to}. */
    record Change(int track, int step, int from, int to) {}

    final Change[] list;
    final double[] mean;
    final Envelope covariance;

    private final Layout layout;
    private final List<Track> tracks;
    private final boolean correlated;
    private final Moments[] cells;
    private final double[][] sd;
    private final double[][] rho;
    private final double[][] byMean;
    private final double[][] byVariance;

    /** Under correlation, the tracks are all of the model's, in order. */
    Changes(DegradationModel model, List<Track> tracks) {
        this.tracks = tracks;
        layout = Layout.of(model);
        correlated = model.dependence() == Dependence.CORRELATED;
        double[] cuts = cuts(tracks);
        Steps steps = new Steps(model, tracks.get(0).loading(), cuts);
        cells = tracks.stream()
                .map(track -> new Moments(track.moments.slots(), steps))
                .toArray(Moments[]::new);
        list = sorted(tracks, cuts);
        mean = new double[list.length];
        int[] first = new int[list.length];
        for (int i = 0; i < first.length; i++) {
            first[i] = i;
            while (first[i] > 0 && list[first[i] - 1].to >= list[i].from) {
                first[i]--;
            }
        }
        covariance = new Envelope(first);
        sd = new double[cells.length][steps.size()];
        rho = new double[cells.length][cells.length];
        byMean = new double[cells.length][steps.size()];
        byVariance = new double[cells.length][steps.size()];
    }

    private static double[] cuts(List<Track> tracks) {
        double[] times = tracks.stream()
                .flatMapToDouble(track -> Arrays.stream(track.times()))
                .toArray();
        return Steps.cuts(tracks.get(0).loading(), times);
    }

    private static Change[] sorted(List<Track> tracks, double[] cuts) {
        List<Change> all = new ArrayList<>();
        for (int j = 0; j < tracks.size(); j++) {
            Steps steps = tracks.get(j).moments.steps();
            for (int k = 0; k < steps.size(); k++) {
                all.add(new Change(
                        j, k, Arrays.binarySearch(cuts, steps.start(k)), Arrays.binarySearch(cuts, steps.end(k))));
            }
        }
        all.sort(Comparator.comparingInt(Change::to));
        return all.toArray(Change[]::new);
    }

    /** Fills in the mean and the covariance. */
    void compute(double[] working) {
        for (int j = 0; j < cells.length; j++) {
            cells[j].compute(working);
            for (int c = 0; correlated && c < sd[j].length; c++) {
                sd[j][c] = Math.sqrt(cells[j].variance[c]);
            }
            for (int l = 0; correlated && l < cells.length; l++) {
                rho[j][l] = l == j ? 1 : Math.tanh(working[layout.correlationSlot(j, l)]);
            }
        }
        for (int i = 0; i < list.length; i++) {
            Change change = list[i];
            int error = cells[change.track].slots().error();
            double errorVariance = error < 0 ? 0 : working[error];
            double variance = inexactEnds(change) * errorVariance;
            mean[i] = 0;
            for (int c = change.from; c < change.to; c++) {
                mean[i] += cells[change.track].mean[c];
                variance += cells[change.track].variance[c];
            }
            covariance.entries[covariance.index(i, i)] = variance;
            for (int h = covariance.first(i); h < i; h++) {
                Change other = list[h];
                covariance.entries[covariance.index(i, h)] = other.track == change.track
                        ? -errorVariance
                        : correlated ? rho[change.track][other.track] * overlap(change, other) : 0;
            }
        }
    }

    /** Adds to a gradient what follows from the derivatives with respect to each mean and each entry of the band. */
    void addGradient(double[] byChange, double[] byEntry, double[] gradient) {
        for (int j = 0; j < cells.length; j++) {
            Arrays.fill(byMean[j], 0);
            Arrays.fill(byVariance[j], 0);
        }
        for (int i = 0; i < list.length; i++) {
            Change change = list[i];
            double own = byEntry[covariance.index(i, i)];
            double byError = inexactEnds(change) * own;
            for (int c = change.from; c < change.to; c++) {
                byMean[change.track][c] += byChange[i];
                byVariance[change.track][c] += own;
            }
            for (int h = covariance.first(i); h < i; h++) {
                double slope = byEntry[covariance.index(i, h)];
                if (list[h].track == change.track) {
                    byError -= slope;
                } else if (correlated) {
                    addShared(change, list[h], slope, gradient);
                }
            }
            int error = cells[change.track].slots().error();
            if (error >= 0) {
                gradient[error] += byError;
            }
        }
        for (int j = 0; j < cells.length; j++) {
            cells[j].addGradient(byMean[j], byVariance[j], gradient);
        }
    }

    private void addShared(Change later, Change earlier, double slope, double[] gradient) {
        int j = later.track;
        int l = earlier.track;
        double r = rho[j][l];
        for (int c = Math.max(later.from, earlier.from); c < earlier.to; c++) {
            byVariance[j][c] += slope * r * sd[l][c] / (2 * sd[j][c]);
            byVariance[l][c] += slope * r * sd[j][c] / (2 * sd[l][c]);
        }
        gradient[layout.correlationSlot(j, l)] += slope * (1 - r * r) * overlap(later, earlier);
    }

    private double overlap(Change later, Change earlier) {
        double sum = 0;
        for (int c = Math.max(later.from, earlier.from); c < earlier.to; c++) {
            sum += sd[later.track][c] * sd[earlier.track][c];
        }
        return sum;
    }

    private int inexactEnds(Change change) {
        return change.step == 0 && tracks.get(change.track).exactStart() ? 1 : 2;
    }
}
