package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.copula.Copula;
import dev.wearpath.internal.copula.Margins;
import dev.wearpath.internal.life.Tails;
import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.model.Moments;
import dev.wearpath.internal.model.Slots;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.internal.process.Increment;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.WearProcess;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** What a copula adds to the log densities of a cohort's margins. Not thread-safe. */
public final class CopulaDensity implements Density {
    /** Quantiles of Student's law overflow below about this many degrees of freedom. */
    private static final double LEAST_FREEDOM = 0.05;

    private final DegradationModel model;
    private final Layout layout;
    private final int units;
    private final List<Tie> ties;
    private final Margin[] margins;
    private final double[] byLogit;
    private final double[] byParameter;

    public CopulaDensity(DegradationModel model, Cohort cohort) {
        this.model = model;
        layout = Layout.of(model);
        units = cohort.units();
        ties = Tie.of(cohort);
        margins = cohort.tracks().stream().map(Margin::new).toArray(Margin[]::new);
        byLogit = new double[margins.length];
        byParameter = new double[layout.size() - layout.dependenceSlot()];
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        double[] values = layout.natural(working);
        if (!new Cholesky(margins.length).factor(layout.correlations(values))
                || (model.dependence() == Dependence.T && !(values[values.length - 1] >= LEAST_FREEDOM))) {
            return Double.NEGATIVE_INFINITY;
        }
        for (Margin margin : margins) {
            if (!margin.place(working)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        Copula whole = Copula.of(model, values);
        double sum = 0;
        for (Tie tie : ties) {
            int[] members = tie.members();
            if (members.length > 1) {
                Copula copula = whole.among(members);
                for (int unit = 0; unit < units; unit++) {
                    sum += logDensity(copula, tie, unit, gradient);
                    for (int i = 0; i < members.length; i++) {
                        margins[members[i]].add(unit, tie.steps()[i], byLogit[i]);
                    }
                }
            }
        }
        for (Margin margin : margins) {
            margin.track.moments.addGradient(margin.byMean, margin.byVariance, gradient);
        }
        return sum;
    }

    /**
     * Hands over the estimating functions of the two-stage fit for each unit and interval, which are independent: each
     * margin's own score, and the copula's score for its parameters. The array is reused.
     */
    public void forEachStageScore(double[] working, Consumer<double[]> consumer) {
        for (Margin margin : margins) {
            margin.place(working);
        }
        Copula whole = Copula.of(model, layout.natural(working));
        double[] score = new double[working.length];
        double[] slopes = new double[2];
        for (Tie tie : ties) {
            int[] members = tie.members();
            Copula copula = whole.among(members);
            for (int unit = 0; unit < units; unit++) {
                Arrays.fill(score, 0);
                if (members.length > 1) {
                    logDensity(copula, tie, unit, score);
                }
                for (int i = 0; i < members.length; i++) {
                    Track track = margins[members[i]].track;
                    Moments moments = track.moments;
                    int k = tie.steps()[i];
                    Increment.of(moments.slots().indicator().process())
                            .kernel(
                                    track.wear[unit * track.size() + k],
                                    0,
                                    moments.mean[k],
                                    moments.variance[k],
                                    slopes);
                    for (int p = 0; p < moments.meanSlope.length; p++) {
                        score[moments.slots().rate() + p] =
                                slopes[0] * moments.meanSlope[p][k] + slopes[1] * moments.varianceSlope[p][k];
                    }
                }
                consumer.accept(score);
            }
        }
    }

    /** Adds the derivatives for the copula's parameters to the gradient, and leaves the margins' in byLogit. */
    private double logDensity(Copula copula, Tie tie, int unit, double[] gradient) {
        int[] members = tie.members();
        Tails[] u = new Tails[members.length];
        for (int i = 0; i < u.length; i++) {
            Margin margin = margins[members[i]];
            u[i] = margin.places[unit * margin.track.size() + tie.steps()[i]];
        }
        double value = copula.logDensity(u, byLogit, byParameter);
        int next = 0;
        for (int a = 0; layout.hasCorrelations() && a < u.length; a++) {
            for (int b = a + 1; b < u.length; b++) {
                gradient[layout.correlationSlot(members[a], members[b])] += byParameter[next++];
            }
        }
        if (layout.domain(layout.size() - 1) != Domain.CORRELATION) {
            gradient[layout.size() - 1] += byParameter[next];
        }
        return value;
    }

    /** Where a track's changes lie in their laws. They are kept while other parameters than its own move. */
    private static final class Margin {
        final Track track;
        final Tails[] places;
        final double[] byMean;
        final double[] byVariance;
        private final double[] meanSlope;
        private final double[] varianceSlope;
        private double[] placedAt = new double[0];
        private boolean defined;

        Margin(Track track) {
            this.track = track;
            places = new Tails[track.wear.length];
            meanSlope = new double[places.length];
            varianceSlope = new double[places.length];
            byMean = new double[track.size()];
            byVariance = new double[track.size()];
        }

        /** Begins an evaluation; false where the parameters have no meaning. */
        boolean place(double[] working) {
            Moments moments = track.moments;
            Slots slots = moments.slots();
            moments.compute(working);
            Arrays.fill(byMean, 0);
            Arrays.fill(byVariance, 0);
            double[] own = Arrays.copyOfRange(working, slots.rate(), slots.rate() + slots.momentParameters());
            if (Arrays.equals(own, placedAt)) {
                return defined;
            }
            placedAt = own;
            defined = true;
            WearProcess process = slots.indicator().process();
            double[] slopes = new double[2];
            for (int at = 0; defined && at < places.length; at++) {
                double mean = moments.mean[at % track.size()];
                double variance = moments.variance[at % track.size()];
                // A trial step can go where the special functions do not converge.
                defined = variance > 0
                        && Double.isFinite(mean + variance)
                        && (process == WearProcess.WIENER || mean * mean < 1e12 * variance);
                if (defined) {
                    places[at] = Margins.place(process, track.wear[at], mean, variance, slopes);
                    meanSlope[at] = slopes[0];
                    varianceSlope[at] = slopes[1];
                    defined = Double.isFinite(places[at].logitF());
                }
            }
            return defined;
        }

        void add(int unit, int step, double byLogit) {
            byMean[step] += byLogit * meanSlope[unit * track.size() + step];
            byVariance[step] += byLogit * varianceSlope[unit * track.size() + step];
        }
    }
}
