package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.CopulaReport;
import dev.wearpath.cli.internal.report.LifeReport;
import dev.wearpath.cli.internal.report.RemainingReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.data.DegradationData;
import dev.wearpath.inference.Estimates;
import dev.wearpath.life.Life;
import dev.wearpath.life.RemainingLife;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The life targets at one level of each stress.
 *
 * @param fit the fit that gives the estimates their intervals, if they have any
 * @param left what each unit has left, if that was asked for
 */
public record LifeStep(
        Job job,
        Parameters parameters,
        StressLevels levels,
        List<Target> targets,
        Estimates estimates,
        Optional<FitStep> fit,
        List<RemainingReport.Left> left)
        implements Step {
    /** The name of the intervals' method, if there are any. */
    Optional<String> intervalName() {
        return fit.map(FitStep::intervalName);
    }

    /** A stress that {@code at} leaves out is at its use level. */
    static LifeStep of(Job job, StressLevels at) {
        return of(job, at, false, false);
    }

    public static LifeStep of(Job job, StressLevels at, boolean simulate, boolean remaining) {
        Parameters parameters = job.study()
                .test()
                .map(test -> job.parameters().withCopulaStepOf(test))
                .orElseGet(job::parameters);
        List<Target> targets = job.targets();
        StressLevels use = parameters.model().useLevels();
        StressLevels levels = use;
        for (Map.Entry<String, Double> level : at.asMap().entrySet()) {
            levels = levels.with(level.getKey(), level.getValue());
        }
        Optional<FitStep> fit = simulate ? Optional.empty() : job.fitInUse();
        Estimates estimates;
        if (fit.isEmpty()) {
            estimates = by(job, Life.at(parameters, levels), simulate).estimates(targets);
        } else {
            // The choice of a use level only renames the parameters, so a fit that takes this one is the same fit.
            FitStep here = levels.equals(use)
                    ? fit.get()
                    : FitStep.of(job.on(job.study().withUseLevels(levels)));
            estimates = here.lifeEstimates();
        }
        List<String> notes = new ArrayList<>(estimates.notes());
        if (simulate) {
            notes.add("Life is simulated, with the parameters taken as exact; se is the simulation's.");
        } else if (fit.isEmpty() && Life.at(parameters, levels).isSimulated()) {
            notes.add("Life under this model has no closed form, so it is simulated; se is the simulation's.");
        }
        List<RemainingReport.Left> left = new ArrayList<>();
        if (remaining) {
            DegradationData data = job.fitInUse()
                    .map(FitStep::data)
                    .orElseGet(job.study()::readData)
                    .data();
            for (RemainingLife unit : RemainingLife.at(parameters, data, levels)) {
                Life life = by(job, unit.life(), simulate);
                Estimates own = life.estimates(targets);
                left.add(new RemainingReport.Left(unit, own));
                notes.addAll(unit.notes());
                notes.addAll(own.notes());
            }
        }
        return new LifeStep(
                job,
                parameters,
                levels,
                targets,
                new Estimates(estimates.rows(), notes.stream().distinct().toList()),
                fit,
                left);
    }

    private static Life by(Job job, Life life, boolean simulate) {
        return simulate || life.isSimulated() ? life.simulated(job.seed(), job.threads()) : life;
    }

    @Override
    public Result result(Study study) {
        return LifeTables.of(study, this);
    }

    @Override
    public List<Section> sections(Study study) {
        return sections(study, life -> by(job, life, true));
    }

    /** For a report in which life is one part of many, so a copula's formula gets only a quick check. */
    List<Section> quickSections(Study study) {
        return sections(study, life -> life.roughlySimulated(job.seed(), job.threads()));
    }

    private List<Section> sections(Study study, UnaryOperator<Life> simulation) {
        List<Section> sections = new ArrayList<>();
        sections.add(fit.map(step -> LifeReport.fitted(
                        step.fit(),
                        levels,
                        estimates,
                        step.level(),
                        intervalName().orElseThrow(),
                        Labels.units(study)))
                .orElseGet(() -> LifeReport.given(parameters, levels, estimates, Labels.units(study))));
        if (parameters.model().dependence().isCopula()) {
            sections.add(CopulaReport.section(Life.at(parameters, levels), simulation, targets, Labels.units(study)));
        }
        if (!left.isEmpty()) {
            sections.add(RemainingReport.section(left, targets, Labels.units(study)));
        }
        return sections;
    }
}
