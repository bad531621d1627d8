package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.LifeReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.inference.Estimates;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The life targets at one level of each stress.
 *
 * @param fit the fit that gives the estimates their intervals, if they have any
 */
record LifeStep(
        Parameters parameters, StressLevels levels, List<Target> targets, Estimates estimates, Optional<FitStep> fit)
        implements Step {

    /** A stress that {@code at} leaves out is at its use level. */
    static LifeStep of(Job job, StressLevels at) {
        Parameters parameters = job.parameters();
        List<Target> targets = job.targets();
        StressLevels use = parameters.model().useLevels();
        StressLevels levels = use;
        for (Map.Entry<String, Double> level : at.asMap().entrySet()) {
            levels = levels.with(level.getKey(), level.getValue());
        }
        Optional<FitStep> fit = job.fitInUse();
        if (fit.isPresent() && levels.equals(use)) {
            Estimates all = fit.get().estimates();
            Estimates estimates = new Estimates(
                    targets.stream().map(target -> all.get(target.name())).toList(), all.notes());
            return new LifeStep(parameters, levels, targets, estimates, fit);
        }
        Estimates estimates = Life.at(parameters, levels).estimates(targets);
        List<String> notes = new ArrayList<>(estimates.notes());
        if (fit.isPresent()) {
            notes.add("Life has intervals only at the use levels. To get them here, change the stress's 'use' with"
                    + " --set in place of --at.");
        }
        return new LifeStep(parameters, levels, targets, new Estimates(estimates.rows(), notes), Optional.empty());
    }

    @Override
    public Result result(Study study) {
        return LifeTables.of(study, this);
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(fit.map(step -> step.lifeSection(study))
                .orElseGet(() -> LifeReport.given(parameters, levels, estimates, Labels.units(study))));
    }
}
