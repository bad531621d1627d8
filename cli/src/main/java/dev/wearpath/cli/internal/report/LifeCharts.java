package dev.wearpath.cli.internal.report;

import dev.wearpath.ComputationException;
import dev.wearpath.bayes.Posterior;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.inference.Estimate;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.Interval;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reliability over time, and beside it the early failures on a log scale, where R is too near 1 to read. */
final class LifeCharts {
    /** The quantiles that outline the band, as shares of the units that ever fail. */
    private static final double[] SHARES = {
        1e-4, 3e-4, 0.001, 0.003, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.93,
        0.96, 0.98, 0.99, 0.997, 0.999
    };

    /** Lives that differ by this factor need a log scale of time. */
    private static final double WIDE = 30;

    private static final double RARE = 1e-6;
    private static final int STEPS = 60;

    private final DegradationModel model;
    private final Life life;
    private final List<Target> targets;
    private final Estimates estimates;
    private final Units units;
    private final double everFailing;

    LifeCharts(DegradationModel model, Life life, List<Target> targets, Estimates estimates, Units units) {
        this.model = model;
        this.life = drawable(life);
        this.targets = targets;
        this.estimates = estimates;
        this.units = units;
        this.everFailing = 1 - this.life.neverFailing();
    }

    /** A simulated life would draw millions of units for each far quantile, which no eye could tell. */
    static Life drawable(Life life) {
        return life.isSimulated() ? life.roughlySimulated(1, 1) : life;
    }

    /** Whether a single value of life is slow to compute even without simulation. */
    static boolean isHeavy(DegradationModel model) {
        return model.indicators().size() > 3
                && (model.dependence() == Dependence.GAUSSIAN || model.dependence() == Dependence.T);
    }

    Block plain(String remark) {
        return figure(List.of(), remark);
    }

    /** With a band, and the table's own intervals, which may come from a better method than the band can afford. */
    Block withBand(Fit fit, Confidence table, StressLevels at) {
        if (everFailing < RARE) {
            return plain("");
        }
        List<Mark> marks = new ArrayList<>();
        String words;
        Confidence ofBand = new Confidence(
                table.level(), fit.detail(Posterior.class).isPresent() ? Confidence.CREDIBLE : Confidence.WALD);
        if (isHeavy(model)) {
            words = " No band is drawn: under this copula of four or more indicators it takes minutes.";
        } else {
            try {
                band(fit, ofBand, at).ifPresent(marks::add);
                words = marks.isEmpty() ? " The data give no band." : onBand(ofBand, table);
            } catch (ComputationException e) {
                words = " No band is drawn. " + e.getMessage();
            }
        }
        bars(table).ifPresent(marks::add);
        return figure(marks, words);
    }

    private static String onBand(Confidence band, Confidence table) {
        return " At each height, the band spans the " + band.label()
                + " interval of the time by which that share has failed."
                + (band.isCredible()
                        ? " The curves are at the parameters' medians."
                        : " It is a quick approximation, which is often too narrow with few units.")
                + (band.equals(table) || band.isCredible()
                        ? ""
                        : " Where it differs from the table's " + Phrases.name(table.method())
                                + " intervals, go by those.")
                + " No verdict is read from the band: a requirement has its own one-sided bound.";
    }

    /**
     * Through the intervals of the quantiles. Those of R(t) would do in the middle, but on the logit scale they open to
     * the whole range from 0 to 1 in both tails.
     */
    private Optional<Mark> band(Fit fit, Confidence confidence, StressLevels at) {
        List<Target> quantiles = DoubleStream.of(SHARES)
                .mapToObj(share -> Target.quantile(share * everFailing))
                .toList();
        List<Estimate> lives = fit.detail(Posterior.class)
                .map(it -> it.at(at).estimates(quantiles, confidence.level()))
                .orElseGet(() -> fit.wald(quantiles, confidence.level(), at))
                .rows();
        List<Point> early = new ArrayList<>();
        List<Point> late = new ArrayList<>();
        for (int i = 0; i < lives.size(); i++) {
            Interval interval = lives.get(i).interval();
            if (interval != null && interval.lower() > 0 && Double.isFinite(interval.upper())) {
                early.add(new Point(interval.lower(), quantiles.get(i).argument()));
                late.add(new Point(interval.upper(), quantiles.get(i).argument()));
            }
        }
        String name = confidence.label() + " band" + (confidence.isCredible() ? "" : " (approximate)");
        return early.size() < 2 ? Optional.empty() : Optional.of(Mark.band(name, Ink.GREY, early, late));
    }

    /** The intervals of the targets that are points of the whole unit's curve. */
    private Optional<Mark> bars(Confidence confidence) {
        List<Point> lower = new ArrayList<>();
        List<Point> upper = new ArrayList<>();
        for (Target target : onCurve()) {
            Interval interval = estimates.get(target.name()).interval();
            if (interval != null && Double.isFinite(interval.upper() - interval.lower())) {
                lower.add(place(target, interval.lower()));
                upper.add(place(target, interval.upper()));
            }
        }
        return lower.isEmpty()
                ? Optional.empty()
                : Optional.of(Mark.errorBars(confidence.label() + " intervals", Ink.BLACK, lower, upper));
    }

    private List<Target> onCurve() {
        return targets.stream()
                .filter(target -> target.indicator().isEmpty())
                .filter(target -> target.kind() == Target.Kind.QUANTILE || Targets.isProbability(target))
                .toList();
    }

    /** Where a target's value lies, as a time and a share failed. */
    private static Point place(Target target, double value) {
        if (target.kind() == Target.Kind.QUANTILE) {
            return new Point(value, target.argument());
        }
        return new Point(target.argument(), target.kind() == Target.Kind.RELIABILITY ? 1 - value : value);
    }

    private Block figure(List<Mark> doubt, String remark) {
        if (everFailing < RARE) {
            return new Block.Paragraph("Fewer than one unit in a million ever fails, so there is no curve to draw.");
        }
        double first = quantile(SHARES[0]);
        double last = quantile(0.99);
        // A long tail would press the whole fall of the curve against the left edge.
        double end = Math.max(Math.min(1.25 * last, 5 * quantile(0.5)), quantile(0.75));
        double[] times = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> roundUp(end) * i / STEPS),
                        IntStream.rangeClosed(-4, STEPS)
                                .mapToDouble(i -> first * Math.pow(last / first, (double) i / STEPS)))
                .sorted()
                .toArray();
        List<Mark> curves = curves(times, doubt);
        double floor = Math.pow(10, Math.rint(Math.log10(100 * SHARES[0] * everFailing)));
        Axis time = Axis.linear(units.timed("Time in service")).from(0).to(roundUp(end));
        Chart reliability = new Chart(
                "Reliability",
                time,
                Axis.linear("Units surviving (%)").from(0).to(100),
                mapped(curves, point -> new Point(point.x(), 100 * (1 - point.y()))));
        Chart failures = new Chart(
                "Early failures",
                last / first > WIDE ? Axis.log(time.label()) : time,
                Axis.log("Units failed (%)").from(floor).to(100),
                mapped(
                        curves,
                        // What lies far below the axis is brought nearer, so that a line to it can be drawn.
                        point -> new Point(point.x(), Math.max(100 * point.y(), floor / 1e3))));
        String caption = model.indicators().size() > 1
                ? "A unit fails when its first indicator does; a dashed line counts one indicator alone."
                : "A unit fails when its indicator first reaches the threshold.";
        String plateau = everFailing < 0.99
                ? " Under this model " + Phrases.chance(1 - everFailing)
                        + " of units never fail, so the curves level off."
                : "";
        return new Block.Charts(List.of(reliability, failures), caption + plateau + remark);
    }

    /** The marks, with the share failed as their height. */
    private List<Mark> curves(double[] times, List<Mark> doubt) {
        int indicators = model.indicators().size();
        List<Mark> marks = new ArrayList<>();
        marks.add(Mark.line(indicators > 1 ? "Whole unit" : "", Ink.BLACK, curve(life, times)));
        for (int j = 0; indicators > 1 && j < indicators; j++) {
            String name = model.indicators().get(j).name();
            marks.add(Mark.line(name + " alone", Ink.series(j), curve(life.of(name), times))
                    .with(Mark.Stroke.DASHED));
        }
        marks.addAll(doubt);
        List<Target> marked = onCurve();
        if (!marked.isEmpty()) {
            marks.add(Mark.points(
                    marked.size() > 3
                            ? "Targets"
                            : Phrases.list(marked.stream().map(Target::name).toList()),
                    Ink.BLACK,
                    marked.stream()
                            .map(target ->
                                    place(target, estimates.get(target.name()).value()))
                            .toList()));
        }
        return marks;
    }

    private double quantile(double shareOfFailing) {
        return life.quantile(shareOfFailing * everFailing);
    }

    private static List<Point> curve(Life life, double[] times) {
        return DoubleStream.of(times)
                .mapToObj(time -> new Point(time, life.unreliability(time)))
                .toList();
    }

    private static List<Mark> mapped(List<Mark> marks, UnaryOperator<Point> move) {
        return marks.stream()
                .map(mark -> new Mark(
                        mark.shape(),
                        mark.name(),
                        mark.ink(),
                        mark.stroke(),
                        mark.points().stream().map(move).toList()))
                .toList();
    }

    /** The next number at which an axis can end on an even tick. */
    private static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1, 1.2, 1.5, 1.8, 2.5, 3, 4, 5, 6, 8, 10)
                .map(step -> step * decade)
                .filter(end -> end >= value)
                .findFirst()
                .orElse(value);
    }
}
