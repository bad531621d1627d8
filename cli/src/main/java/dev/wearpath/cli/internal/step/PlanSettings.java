package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.bayes.Bayes;
import dev.wearpath.bayes.Posterior;
import dev.wearpath.data.DegradationData;
import dev.wearpath.model.Parameters;
import dev.wearpath.planning.Over;
import dev.wearpath.planning.Planner;
import dev.wearpath.study.PlanSection;
import dev.wearpath.tables.LoadedData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a study's {@code plan} section into a planner. */
final class PlanSettings {
    /** Each is a scenario for which every candidate is scored, so more would slow the search for little. */
    private static final int POSTERIOR_DRAWS = 100;

    private PlanSettings() {}

    /** Adds to {@code notes} what it assumes. */
    static Planner planner(Job job, PlanSection section, List<String> notes) {
        Planner planner = Planner.minimizing(section.minimize()).inspections(section.inspections());
        planner = section.units().map(planner::units).orElse(planner);
        planner = section.precision().map(planner::precision).orElse(planner);
        planner = section.budget().map(planner::budget).orElse(planner);
        planner = job.study().test().map(planner::baseline).orElse(planner);
        return knowing(laidOut(planner, section), job, section, notes);
    }

    private static Planner laidOut(Planner start, PlanSection layout) {
        Planner planner = start.minUnits(layout.minUnits());
        for (PlanSection.Range range : layout.ranges()) {
            planner = range.step().isPresent()
                    ? planner.range(
                            range.stress(),
                            range.min(),
                            range.max(),
                            range.step().getAsDouble())
                    : planner.range(range.stress(), range.min(), range.max());
        }
        for (PlanSection.Fixed fixed : layout.fixed()) {
            planner = fixed.units().isPresent()
                    ? planner.fixed(fixed.levels(), fixed.units().get())
                    : planner.fixed(fixed.levels());
        }
        planner = layout.levels().map(planner::levels).orElse(planner);
        planner = layout.compromise().map(planner::compromise).orElse(planner);
        planner = layout.maxFailing().map(planner::maxFailing).orElse(planner);
        return layout.stepLoading() ? planner.stepLoading() : planner;
    }

    private static Planner knowing(Planner start, Job job, PlanSection known, List<String> notes) {
        Parameters parameters = job.parameters();
        Planner planner = known.extend() ? start.extending(data(job, notes)) : start;
        if (known.over() == PlanSection.Over.POSTERIOR) {
            return planner.scenarios(draws(job, notes), Over.MEAN);
        }
        List<Parameters> scenarios = IntStream.range(0, known.scenarios().size())
                .mapToObj(i -> scenario(parameters, known.scenarios().get(i), "plan.scenarios." + (i + 1)))
                .toList();
        return scenarios.isEmpty()
                ? planner
                : planner.scenarios(scenarios, known.over() == PlanSection.Over.WORST ? Over.WORST : Over.MEAN);
    }

    private static Parameters scenario(Parameters base, Map<String, Double> changes, String place) {
        Map<String, Double> values = new LinkedHashMap<>(base.asMap());
        values.putAll(changes);
        try {
            return Parameters.of(base.model(), values);
        } catch (InvalidInputException refusal) {
            Problem first = refusal.problems().get(0);
            throw new InvalidInputException(
                    place + first.place().replaceFirst("^parameters", ""), first.cause(), first.mend());
        }
    }

    private static DegradationData data(Job job, List<String> notes) {
        LoadedData loaded = job.fitInUse().map(FitStep::data).orElseGet(job.study()::readData);
        notes.addAll(loaded.notes());
        return loaded.data();
    }

    private static List<Parameters> draws(Job job, List<String> notes) {
        Posterior posterior = job.fitInUse().flatMap(FitStep::posterior).orElseGet(() -> sample(job, notes));
        notes.add("The criterion is the mean over " + POSTERIOR_DRAWS + " draws from the pilot's posterior.");
        notes.addAll(posterior.warnings());
        int length = posterior.drawsPerChain();
        return IntStream.range(0, POSTERIOR_DRAWS)
                .mapToObj(i -> posterior.draw(i % posterior.chains(), (int) ((i + 0.5) * length / POSTERIOR_DRAWS)))
                .toList();
    }

    private static Posterior sample(Job job, List<String> notes) {
        try (ProgressMeter meter = job.progress("Sampling")) {
            return Posterior.of(Bayes.estimator()
                    .priors(job.study().priors())
                    .threads(job.threads())
                    .progress(meter)
                    .fit(job.study().model(), data(job, notes), job.seed()));
        }
    }
}
