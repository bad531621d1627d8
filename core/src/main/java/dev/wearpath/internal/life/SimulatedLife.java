package dev.wearpath.internal.life;

import dev.wearpath.Words;
import dev.wearpath.internal.numeric.Tails;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The law of a sample of simulated lives, which are drawn when they are first needed. */
public final class SimulatedLife implements LifeLaw {
    /** Enough for a standard error of 0.001 in any R. */
    private static final int UNITS = 250_000;

    private static final int MOST_UNITS = 4_000_000;
    private static final int UNITS_BESIDE_A_FIT = 20_000;
    private static final int FEWEST_UNITS = 500;

    /** The copula increments that a rough sample may draw. */
    private static final double ROUGH_WORK = 1.5e6;

    private static final double LIFE_ERROR = 0.0025;

    /** Fewer failures or survivors than this say little. */
    private static final int FEW = 20;

    /** A fit asks for many targets of one law, each through a law of its own. */
    private static final ThreadLocal<@Nullable SimulatedLife> LAST = new ThreadLocal<>();

    /**
     * How to simulate.
     *
     * @param asked whether simulation was asked for, so that no formula may stand in for it
     */
    public record Settings(long seed, int threads, boolean asked) {
        public static final Settings UNASKED = new Settings(1, 1, false);
    }

    private final LifeTask task;
    private final LifeLaw guide;
    private final Settings settings;
    private final int units;
    private final double[] inherited;
    private double @Nullable [] lives;

    /** The guide is a smooth law near the simulated one. */
    public SimulatedLife(LifeTask task, LifeLaw guide, Settings settings) {
        this(task, guide, settings, UNITS, new double[0]);
    }

    private SimulatedLife(LifeTask task, LifeLaw guide, Settings settings, int units, double[] inherited) {
        this.task = task;
        this.guide = guide;
        this.settings = settings;
        this.units = units;
        this.inherited = inherited;
    }

    /** A smaller sample, whose error is still small beside that of fitted parameters. */
    public SimulatedLife besideFit() {
        SimulatedLife last = LAST.get();
        if (last == null || !last.task.equals(task)) {
            last = new SimulatedLife(task, guide, settings, UNITS_BESIDE_A_FIT, new double[0]);
            LAST.set(last);
        }
        return last;
    }

    /** A small sample that is never enlarged. Where the model has no formula, the guide serves in its far tails. */
    public SimulatedLife rough() {
        boolean tied = task.dependence().isCopula();
        double draws = tied ? task.wears().size() * guide.guess(0) / task.step() : 1;
        int few = (int) Math.max(FEWEST_UNITS, Math.min(UNITS_BESIDE_A_FIT, ROUGH_WORK / draws));
        boolean asked = !(guide instanceof GaussianCopulaSeries);
        return new SimulatedLife(task, guide, new Settings(settings.seed, settings.threads, asked), few, new double[0]);
    }

    private boolean isSmall() {
        return units < UNITS;
    }

    /** A sample large enough for a life's standard error of 0.25%, as far as the bound on work allows. */
    public SimulatedLife refinedFor(LifeTarget target) {
        SimulatedLife sample = this;
        while (!isSmall() && sample.isTooRough(target) && sample.size() == sample.units && sample.units < MOST_UNITS) {
            double excess = sample.standardError(target) / (LIFE_ERROR * target.value(sample));
            int more = (int) Math.min(MOST_UNITS, 1.2 * sample.units * excess * excess);
            sample = new SimulatedLife(task, guide, settings, more, sample.lives());
        }
        return sample;
    }

    private boolean isTooRough(LifeTarget target) {
        return (target.kind() == LifeTarget.Kind.QUANTILE || target.kind() == LifeTarget.Kind.MEAN)
                && standardError(target) > LIFE_ERROR * target.value(this);
    }

    private synchronized double[] lives() {
        if (lives == null) {
            double[] more = LifeSampler.lives(task, null, settings.seed, settings.threads, inherited.length, units);
            double[] all = Arrays.copyOf(inherited, inherited.length + more.length);
            System.arraycopy(more, 0, all, inherited.length, more.length);
            Arrays.sort(all);
            lives = all;
        }
        return lives;
    }

    private int size() {
        return lives().length;
    }

    private int failedBy(double time) {
        int at = Arrays.binarySearch(lives(), Math.min(time, Double.MAX_VALUE));
        return at < 0 ? -at - 1 : at + 1;
    }

    @Override
    public Tails tails(double time) {
        int failed = failedBy(time);
        if (!settings.asked && Math.min(failed, size() - failed) < FEW) {
            // The guide carries on where the sample ends, and must not turn back across it.
            double edge = Math.log((double) FEW / size());
            Tails far = guide.tails(time);
            return failed < FEW ? Tails.ofLogF(Math.min(edge, far.logF())) : Tails.ofLogR(Math.min(edge, far.logR()));
        }
        return new Tails(Math.log((double) failed / size()), Math.log((double) (size() - failed) / size()));
    }

    /** ln of the time by which a share has failed. */
    double logQuantile(double share) {
        if (!settings.asked && Math.min(share, 1 - share) * size() < FEW) {
            return Quantiles.logTime(guide, share);
        }
        return Math.log(atRank(share * size()));
    }

    private double atRank(double rank) {
        return lives()[(int) Math.max(0, Math.min(size() - 1, rank))];
    }

    /** The mean and its standard error, with lives cut where {@link MeanLife} ends its integral. */
    double[] mean() {
        double never = Math.max(MeanLife.neverFailing(guide), 1 - (double) failedBy(Double.MAX_VALUE) / size());
        if (never > MeanLife.MOST_NEVER_FAILING) {
            return new double[] {Double.POSITIVE_INFINITY, 0};
        }
        double end = atRank((1 - 10 * never) * size());
        double mean = Arrays.stream(lives()).map(t -> Math.min(t, end)).sum() / size();
        double squares = Arrays.stream(lives())
                .map(t -> Math.pow(Math.min(t, end) - mean, 2))
                .sum();
        return new double[] {mean, Math.sqrt(squares / size() / (size() - 1))};
    }

    @Override
    public double logDensity(double time) {
        double half = halfWindow(time);
        return half > 0 && Double.isFinite(time)
                ? Math.log((failedBy(time + half) - failedBy(time - half)) / (2 * half * size()))
                : settings.asked ? Double.NEGATIVE_INFINITY : guide.logDensity(time);
    }

    /** Half of a window about a time, narrow enough that its bias is below its noise. */
    private double halfWindow(double time) {
        int failed = failedBy(time);
        int tail = Math.min(failed, failedBy(Double.MAX_VALUE) - failed);
        double ranks = 0.5 * Math.pow(tail, 0.8);
        return tail < FEW ? 0 : (atRank(failed + ranks) - atRank(failed - ranks)) / 2;
    }

    /** That of the simulation, on the natural scale; 0 for a life that is never reached. */
    public double standardError(LifeTarget target) {
        double argument = target.argument();
        return switch (target.kind()) {
            case RELIABILITY, UNRELIABILITY -> {
                double share = (failedBy(argument) + 0.5) / (size() + 1);
                yield Math.sqrt(share * (1 - share) / size());
            }
            case DENSITY -> {
                double half = halfWindow(argument);
                yield half > 0 ? Math.sqrt(Math.exp(logDensity(argument)) / (2 * half * size())) : 0;
            }
            case QUANTILE -> {
                double ranks = 3 * Math.sqrt(size() * argument * (1 - argument));
                double span = atRank(size() * argument + ranks) - atRank(size() * argument - ranks);
                yield Double.isFinite(span) ? span / 6 : 0;
            }
            case MEAN -> mean()[1];
        };
    }

    @Override
    public List<String> notes(LifeTarget target) {
        List<String> notes = new ArrayList<>();
        if (isSmall() && settings.asked) {
            notes.add("This is a quick simulation of " + size() + " units; 'life --method simulation' draws more.");
        } else if (isSmall()) {
            notes.add("Life under this model has no closed form, so it comes from " + size()
                    + " simulated units, with a standard error of at most "
                    + Words.number(0.5 / Math.sqrt(size()), 2)
                    + " in R, which intervals leave out and all replicates of a validation share."
                    + " How it changes with the parameters, for"
                    + " intervals and plans, is approximated by a Gaussian copula of the indicators' exact lives.");
        } else if (!settings.asked) {
            notes.add("Life under this model has no closed form, so it is simulated. Each fit simulates "
                    + UNITS_BESIDE_A_FIT + " units from one seed, and takes its gradients from a Gaussian copula of"
                    + " the indicators' exact lives, so intervals and plans are approximate.");
        }
        if (task.dependence().isCopula()) {
            notes.add("Paths are simulated in steps of " + Words.number(task.step(), 4) + ", on which the copula ties"
                    + (!Double.isNaN(task.parts().form().copulaStep())
                            ? " the increments."
                            : " the increments. No copula_step is given; life depends on it, so set it to the time"
                                    + " between the readings that the copula describes."));
        }
        double share = target.kind() == LifeTarget.Kind.QUANTILE
                ? target.argument()
                : target.kind() == LifeTarget.Kind.MEAN ? 0.5 : (double) failedBy(target.argument()) / size();
        if (Math.min(share, 1 - share) * size() < FEW) {
            notes.add(target.name() + " lies beyond all but a few of the " + size() + " simulated lives, so it is "
                    + (settings.asked ? "rough." : "approximated by a Gaussian copula of the indicators' lives."));
        } else if (!isSmall() && (size() < UNITS || isTooRough(target))) {
            notes.add("The simulation stopped at its limit of work, " + size()
                    + " units, before the usual standard error of 0.001 in R and 0.25% in a life.");
        }
        return notes;
    }

    @Override
    public double logJointFailure(double[] times) {
        double[] all = LifeSampler.lives(task, times, settings.seed, settings.threads, 0, UNITS);
        return Math.log((double) Arrays.stream(all).filter(Double::isFinite).count() / all.length);
    }

    @Override
    public double guess(double z) {
        return guide.guess(z);
    }

    @Override
    public LifeLaw margin(int indicator) {
        if (task.wears().size() == 1) {
            return this;
        }
        LifeLaw exact = guide.margin(indicator);
        return settings.asked
                ? new SimulatedLife(task.alone(indicator), exact, settings, isSmall() ? units : UNITS, new double[0])
                : exact;
    }

    @Override
    public LifeLaw smooth() {
        return guide;
    }
}
