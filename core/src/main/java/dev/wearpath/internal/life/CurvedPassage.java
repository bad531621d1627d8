package dev.wearpath.internal.life;

import dev.wearpath.internal.numeric.Normal;
import dev.wearpath.internal.numeric.Tails;
import dev.wearpath.internal.process.NormalIncrement;
import dev.wearpath.internal.process.ScaledTime;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The first passage of standard Brownian motion through S(t) = (D − μΛ(t))/σ. With a = −S/√t, its density g solves the
 * Volterra equation of Buonocore, Nobile and Ricciardi (1987),
 *
 * <pre>g(t) = (S/t − S′)·φ(a)/√t + ∫ g(τ)·(S′(t) − ΔS/Δt)·φ(ΔS/√Δt)/√Δt dτ.</pre>
 *
 * <p>The smooth ratio t·g/φ(a) is a polynomial on each of a row of panels in ln t, which are solved once, as far as
 * they are asked for. Their ends move continuously with the parameters, so the law can be differenced.
 */
final class CurvedPassage implements LifeLaw {
    /** Beyond this many standard deviations from the boundary, its tangent serves. */
    private static final double FAR = 7.5;

    /** The panels start this far out, so that the passages before them are nothing beside those at {@link #FAR}. */
    private static final double LEAD = FAR + 2;

    /** The share of P(wear &lt; D) below which R is lost to cancellation. */
    private static final double LEAST_SURVIVAL = 1e-7;

    private static final int MAX_PANELS = 150;
    private static final GaussLegendre RULE = GaussLegendre.EIGHT;
    private static final int NODES = 8;

    private static final class Panel {
        final double from;
        final double width;
        final double[] time = new double[NODES];
        final double[] boundary = new double[NODES];
        final double[] mass = new double[NODES];
        double[] ratio = new double[NODES];

        Panel(double from, double width) {
            this.from = from;
            this.width = width;
        }
    }

    /** The boundary's height and slope at a time. */
    private record Point(double time, double level, double slope) {}

    private final Wear wear;
    private final ScaledTime timeline;
    private final double sigma;
    private final boolean nearlyStraight;
    private final List<Panel> panels = new ArrayList<>();
    private final double[] basis = new double[NODES];

    /** ln of the time up to which the equation is solved. */
    private double front;

    private double failed;
    private double closest;
    private boolean finished;

    CurvedPassage(Wear wear) {
        this.wear = wear;
        timeline = wear.timeline();
        sigma = Math.sqrt(wear.noise());
        double reach = wear.distance() / (2 * LEAD * sigma);
        double start = reach * reach;
        double due = Double.POSITIVE_INFINITY;
        if (wear.drift() > 0) {
            start = Math.min(start, timeline.time(wear.distance() / (2 * wear.drift())));
            due = timeline.time(wear.distance() / wear.drift());
        }
        // With so little noise, all units pass within a stretch on which the boundary is straight.
        nearlyStraight = Double.isFinite(due) && -slope(due) * Math.sqrt(due) > 3e3;
        front = Math.log(Math.max(start, 1e-290));
        closest = Math.exp(front);
    }

    @Override
    public synchronized Tails tails(double time) {
        if (Double.isInfinite(time) && failsSurely()) {
            return Tails.ALL_FAILED;
        }
        double a = Double.isInfinite(time) ? Double.NEGATIVE_INFINITY : score(time);
        if (nearlyStraight || a > FAR + 2) {
            return tangent(time);
        }
        advance(Math.log(time));
        if (panels.isEmpty() || Math.log(time) <= panels.get(0).from) {
            return tangent(a > score(closest) || time < closest ? time : closest);
        }
        if (Math.log(time) > front) {
            if (failed < 1 - LEAST_SURVIVAL) {
                return Tails.ofLogF(Math.log(failed));
            }
            return a > FAR ? tangent(time) : Tails.ALL_FAILED;
        }
        // Those who have crossed and are back below the threshold.
        double returned = history(time, false, panels.size(), new double[NODES]);
        if (a < -FAR && returned < Normal.cdf(-FAR) && boundary(time) > 2 * time * slope(time)) {
            return tangent(time);
        }
        if (a < 0 && Normal.cdf(a) + returned < 0.5) {
            return Tails.ofLogF(Math.log(Normal.cdf(a) + Math.max(0, returned)));
        }
        double below = Normal.cdf(-a);
        return below - returned > LEAST_SURVIVAL * below ? Tails.ofLogR(Math.log(below - returned)) : Tails.ALL_FAILED;
    }

    @Override
    public synchronized double logDensity(double time) {
        double a = score(time);
        if (!Double.isFinite(a)) {
            return Double.NEGATIVE_INFINITY;
        }
        double ratio = tangentRatio(time);
        if (!nearlyStraight && Math.abs(a) < FAR + 2) {
            advance(Math.log(time));
            if (Math.log(time) <= front) {
                ratio += history(time, true, panels.size(), new double[NODES]) * time / density(a);
            } else if (a < FAR) {
                ratio = 0;
            }
        }
        return ratio > 0 ? Normal.logDensity(a) + Math.log(ratio / time) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double guess(double z) {
        double due = wear.drift() > 0 ? timeline.time(wear.distance() / wear.drift()) : Double.POSITIVE_INFINITY;
        double diffusion = wear.distance() * wear.distance() / wear.noise();
        double time = due < diffusion
                ? due * Math.exp(z * Math.min(1, -1 / (slope(due) * Math.sqrt(due))))
                : diffusion * Math.exp(z);
        return time > 0 && Double.isFinite(time) ? time : 1;
    }

    @Override
    public double tolerance() {
        return 1e-6;
    }

    /** Brownian motion reaches any boundary that recedes no faster than √t. */
    private boolean failsSurely() {
        return wear.drift() >= 0 || !timeline.outrunsDiffusion();
    }

    private void advance(double logTime) {
        while (front < logTime && !finished) {
            double width = width(front);
            width = Math.min(width, width(front + width / 2));
            double end = Math.exp(front + width);
            double before = score(Math.exp(front));
            double after = score(end);
            if (Math.max(before, after) > -LEAD) {
                solve(new Panel(front, width));
            }
            closest = after > score(closest) ? end : closest;
            front += width;
            boolean receding = after < before && (after < -FAR ? !failsSurely() : failed > 1 - LEAST_SURVIVAL);
            finished = after > FAR + 2 || receding || panels.size() >= MAX_PANELS || !(front < 690 && width > 1e-12);
        }
    }

    /** A step in ln t over which a moves by about 2.5, and Λ, where it matters, by a factor of at most e². */
    private double width(double logTime) {
        double time = Math.exp(logTime);
        double a = score(time);
        double pull = -slope(time) * Math.sqrt(time);
        double byScore = (Math.abs(pull) + Math.abs(a) / 2) / (2.5 + Math.max(0, -a - FAR) / 3);
        double power = Math.abs(timeline.localPower(time));
        double byShape = power / (2 + 0.5 * Math.log1p(1e-3 / Math.abs(pull)));
        return 1 / Math.sqrt(1.5 + byScore * byScore + byShape * byShape);
    }

    private void solve(Panel panel) {
        panels.add(panel);
        double[][] system = new double[NODES][NODES];
        double[] known = new double[NODES];
        for (int i = 0; i < NODES; i++) {
            double time = Math.exp(panel.from + panel.width * RULE.nodes[i]);
            panel.time[i] = time;
            panel.boundary[i] = boundary(time);
            double scale = time / Math.max(1e-300, density(score(time)));
            known[i] = tangentRatio(time) + scale * history(time, true, panels.size() - 1, system[i]);
            for (int k = 0; k < NODES; k++) {
                system[i][k] = (i == k ? 1 : 0) - scale * system[i][k];
            }
        }
        panel.ratio = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(known, false))
                .toArray();
        for (int i = 0; i < NODES; i++) {
            double a = panel.boundary[i] / Math.sqrt(panel.time[i]);
            panel.mass[i] = panel.ratio[i] * density(a) * panel.width * RULE.weights[i];
            failed += panel.mass[i];
        }
    }

    /**
     * The integral of g up to a time against the equation's kernel, or else against the chance of being below the
     * boundary then. The panel after the solved ones leaves the weights of its unknowns in {@code open}.
     */
    private double history(double time, boolean kernel, int solved, double[] open) {
        double logTime = Math.log(time);
        double level = boundary(time);
        double slope = slope(time);
        Point now = new Point(time, level, slope);
        // Where the boundary comes fast, only the last moments count.
        double closing = level / time - slope;
        double reach = closing > 0 ? 9.5 / closing : Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int p = 0; p < panels.size() && panels.get(p).from < logTime; p++) {
            Panel panel = panels.get(p);
            if (logTime > panel.from + 1.4 * panel.width) {
                for (int i = 0; i < NODES; i++) {
                    sum += panel.mass[i]
                            * factor(kernel, slope, level - panel.boundary[i], Math.sqrt(time - panel.time[i]));
                }
                continue;
            }
            // In u = √Δt the integrand is smooth.
            double near = Math.sqrt(Math.max(0, time - Math.exp(panel.from + panel.width)));
            double far = Math.sqrt(Math.max(0, time - Math.exp(panel.from)));
            double cut = Math.max(near, Math.min(far, reach));
            double[] weights = p < solved ? new double[NODES] : open;
            addNear(panel, now, kernel, near, cut, weights);
            if (cut < far && (level - boundary(time - cut * cut)) / cut - cut * level / time > -7) {
                addNear(panel, now, kernel, cut, far, weights);
            }
            for (int i = 0; p < solved && i < NODES; i++) {
                sum += weights[i] * panel.ratio[i];
            }
        }
        return sum;
    }

    private void addNear(Panel panel, Point now, boolean kernel, double from, double to, double[] weights) {
        GaussLegendre rule = GaussLegendre.SIXTEEN;
        for (int q = 0; to > from && q < rule.nodes.length; q++) {
            double u = from + (to - from) * rule.nodes[q];
            double then = now.time - u * u;
            double was = boundary(then);
            double weight = 2 * u * (to - from) * rule.weights[q] / then;
            double z = (now.level - was) / u;
            // The two normal densities share one exponential, since most of the time is spent here.
            weight *= kernel
                    ? (now.slope - z / u) * Math.exp(-0.5 * (was * was / then + z * z)) / (2 * Math.PI * u)
                    : density(was / Math.sqrt(then)) * Normal.cdf(z);
            RULE.basis((Math.log(then) - panel.from) / panel.width, basis);
            for (int i = 0; i < NODES; i++) {
                weights[i] += weight * basis[i];
            }
        }
    }

    private static double factor(boolean kernel, double slope, double rise, double root) {
        double z = rise / root;
        return kernel ? (slope - z / root) * density(z) / root : Normal.cdf(z);
    }

    /** The passage through the tangent at a time, which the true one approaches in both tails. */
    private Tails tangent(double time) {
        double a = score(time);
        double intercept = tangentRatio(time) * Math.sqrt(time);
        if (intercept > 0 && Double.isFinite(intercept)) {
            return NormalIncrement.firstPassage(-slope(time), 0, 1, intercept, time);
        }
        return Normal.tails(a);
    }

    private double tangentRatio(double time) {
        return (boundary(time) - time * slope(time)) / Math.sqrt(time);
    }

    private double boundary(double time) {
        return (wear.distance() - (wear.drift() == 0 ? 0 : wear.drift() * timeline.at(time))) / sigma;
    }

    private double slope(double time) {
        return wear.drift() == 0 ? 0 : -wear.drift() * timeline.speed(time) / sigma;
    }

    private double score(double time) {
        return -boundary(time) / Math.sqrt(time);
    }

    private static double density(double z) {
        return Math.exp(Normal.logDensity(z));
    }
}
