package dev.wearpath.cli.internal.report;

import dev.wearpath.ComputationException;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Slider;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TimeScale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sliders for the mission time and the stresses. Reliability is computed at every stop, and never interpolated. */
final class LifeSliders {
    /** Each stress multiplies the grid, so later ones stay at their levels. */
    private static final int MOVING_STRESSES = 2;

    private static final double DEGREES = 5;

    /** The most stops of the time, which a costly model halves. */
    private static final int TIMES = 60;

    private LifeSliders() {}

    /** None where life is too slow for a grid, or where many units never fail. */
    static Optional<Block> of(Parameters parameters, StressLevels at, List<Target> targets, Units units) {
        Life life = Life.at(parameters, at);
        if (life.isSimulated() || LifeCharts.isHeavy(parameters.model()) || life.neverFailing() > 0.2) {
            return Optional.empty();
        }
        try {
            return Optional.of(grid(parameters, at, life, targets, units));
        } catch (ComputationException e) {
            return Optional.of(new Block.Notes(List.of("There are no sliders for this life. " + e.getMessage())));
        }
    }

    /** Dependent indicators, and a curved path with noise on the real clock, take milliseconds for each value. */
    private static boolean isCostly(DegradationModel model) {
        return model.dependence() != Dependence.INDEPENDENT
                || model.indicators().stream()
                        .anyMatch(it -> it.timeScale() != TimeScale.LINEAR && it.noiseClock() == NoiseClock.REAL);
    }

    private static Block grid(Parameters parameters, StressLevels at, Life life, List<Target> targets, Units units) {
        DegradationModel model = parameters.model();
        boolean costly = isCostly(model);
        List<Stress> moving =
                model.stresses().stream().limit(costly ? 1 : MOVING_STRESSES).toList();
        List<Slider> sliders = new ArrayList<>();
        List<StressLevels> settings = List.of(at);
        for (Stress stress : moving) {
            double own = at.asMap().getOrDefault(stress.name(), stress.use());
            List<Double> levels = levels(stress, own, costly || moving.size() > 1 ? 2 : 1);
            List<String> stops = levels.stream().map(Numbers::exact).toList();
            sliders.add(new Slider(units.stress(stress.name()), stops, levels.indexOf(own)));
            settings = settings.stream()
                    .flatMap(setting -> levels.stream().map(level -> setting.with(stress.name(), level)))
                    .toList();
        }

        List<Double> asked = targets.stream()
                .filter(target -> Targets.isProbability(target) && target.argument() > 0)
                .map(Target::argument)
                .toList();
        List<Double> times = times(life, asked, costly ? TIMES / 2 : TIMES);
        double mission = asked.isEmpty() ? nearest(times, life.quantile(0.1)) : asked.get(0);
        List<String> stops = times.stream().map(Phrases::amount).toList();
        sliders.add(new Slider(units.timed("Mission time"), stops, times.indexOf(mission)));

        List<Block.Reading> readings = new ArrayList<>();
        for (StressLevels setting : settings) {
            Life there = Life.at(parameters, setting);
            for (double time : times) {
                double share = there.reliability(time);
                readings.add(new Block.Reading(Phrases.chance(share), new Point(time, 100 * share)));
            }
        }
        return new Block.Sliders(
                sliders,
                readings,
                new Chart(
                        "Reliability at the sliders' setting",
                        Axis.linear(units.timed("Time in service")).from(0),
                        Axis.linear("Units surviving (%)").from(0).to(100),
                        List.of(
                                Mark.line("", Ink.GREY, List.of()).with(Mark.Stroke.DASHED),
                                Mark.line("", Ink.BLUE, List.of()),
                                Mark.points("", Ink.BLACK, List.of()))),
                "Each value is the model's, with its parameters taken as exact. It is no confidence bound, so it"
                        + " can't demonstrate a requirement."
                        + (moving.isEmpty() ? "" : " The dashed line stays at " + units.levels(at) + ".")
                        + (model.stresses().size() > moving.size() ? " A stress without a slider stays there." : ""));
    }

    /** Round steps to either side of a level; a longer stride takes fewer to go as far. */
    private static List<Double> levels(Stress stress, double own, int stride) {
        BigDecimal step = roundStep(stress.law().isThermal() ? DEGREES : own == 0 ? 1 : Math.abs(own) / 20);
        int reach = 4 / stride;
        return IntStream.rangeClosed(-reach, reach)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf((long) i * stride))
                        .add(BigDecimal.valueOf(own))
                        .doubleValue())
                // At absolute zero the covariate is infinite, and below it no longer rises with the level.
                .filter(level -> Double.isFinite(stress.covariate(level))
                        && (level >= own || stress.covariate(level) < stress.covariate(own)))
                .toList();
    }

    /** At most so many round times over the fall of the curve, and those that the study asks about. */
    private static List<Double> times(Life life, List<Double> asked, int most) {
        double end = Math.min(2.5 * life.quantile(0.5), 1.25 * life.quantile(0.99 * (1 - life.neverFailing())));
        BigDecimal step = roundStep(end / most);
        DoubleStream even = IntStream.rangeClosed(1, (int) Math.ceil(end / step.doubleValue()))
                .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue());
        return DoubleStream.concat(even, asked.stream().mapToDouble(Double::doubleValue))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    private static double nearest(List<Double> times, double wanted) {
        return times.stream()
                .min(Comparator.comparingDouble(time -> Math.abs(time - wanted)))
                .orElseThrow();
    }

    /** The next 1, 2 or 5 times a power of ten; a decimal, so that a stop is just what its label says. */
    private static BigDecimal roundStep(double least) {
        int decade = (int) Math.floor(Math.log10(least));
        double leading = least / Math.pow(10, decade);
        return BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -decade);
    }
}
