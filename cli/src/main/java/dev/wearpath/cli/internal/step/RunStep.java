package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.model.StressLevels;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a study asks for.
 *
 * @param later the steps that follow life, in order
 */
public record RunStep(Optional<FitStep> fit, LifeStep life, List<Step> later, List<String> notes) implements Step {
    /** Of a study with indicators, with records, or with only a tree. */
    public static Step ofAny(Job job) {
        if (!job.study().hasModel()) {
            return new TreeRunStep(TreeStep.of(job));
        }
        return job.study().signals().isPresent() ? RecordsRunStep.of(job) : of(job);
    }

    static RunStep of(Job job) {
        Study study = job.study();
        List<String> notes = new ArrayList<>();
        LifeStep life = LifeStep.of(job, StressLevels.none());
        Optional<FitStep> fit = job.fitInUse();
        if (fit.isEmpty() && study.data().isPresent()) {
            fit = Optional.of(FitStep.of(job));
            notes.add("The study gives both data and parameters. Only the fit uses the data; all else uses the"
                    + " parameters.");
        }

        if (fit.isEmpty() && study.requirement().isPresent()) {
            notes.add("The requirement has no verdict: that takes a bound, and so 'data'.");
        }
        if (fit.isEmpty() && !job.fitOptions().equals(FitOptions.DEFAULT)) {
            notes.add("The study has no data, so --estimator, --interval and --level have no effect.");
        }
        List<Step> later = new ArrayList<>();
        if (study.tree().isPresent()) {
            later.add(TreeStep.of(job));
        }
        List<ValidateStep.Design> designs = new ArrayList<>();
        if (study.test().isPresent() || study.gives("validate", "vary", "test")) {
            designs.add(ValidateStep.Design.given(job));
        }
        if (study.plan().isPresent()) {
            PlanStep plan = PlanStep.inFull(job);
            later.add(plan);
            designs.add(ValidateStep.Design.planned(plan.plan().test()));
        }
        if (study.validate().isPresent()) {
            later.add(ValidateStep.of(job, designs.isEmpty() ? List.of(ValidateStep.Design.given(job)) : designs));
        } else if (!designs.isEmpty()) {
            if (study.plan().isEmpty()) {
                later.add(SimulateStep.of(job));
            }
            notes.add("No test was validated. To measure bias and coverage, add 'validate: {replicates: 2000}'.");
        }
        return new RunStep(fit, life, later, notes);
    }

    @Override
    public Result result(Study study) {
        List<Result> parts = new ArrayList<>();
        fit.ifPresent(step -> parts.add(step.result(study)));
        Result lifeResult = life.result(study);
        parts.add(lifeResult);
        List<String> answer = new ArrayList<>();
        fit.ifPresent(step -> answer.addAll(FitTables.lead(study, step)));
        answer.addAll(lifeResult.answer());
        fit.flatMap(FitTables::requirement).ifPresent(parts::add);
        for (Step step : later) {
            Result part = step.result(study);
            parts.add(part);
            answer.addAll(part.answer());
        }
        return new Result("run", study.title(), answer, List.of(), List.of(), parts, notes);
    }

    @Override
    public List<Section> sections(Study study) {
        List<Section> sections = new ArrayList<>();
        fit.ifPresent(step -> sections.addAll(step.fitSections(study)));
        sections.addAll(life.quickSections(study));
        later.forEach(step -> sections.addAll(step.sections(study)));
        return sections;
    }

    @Override
    public List<String> warnings() {
        return Stream.<Step>concat(fit.stream(), later.stream())
                .flatMap(step -> step.warnings().stream())
                .toList();
    }

    @Override
    public List<Table> bulkTables() {
        return fit.map(FitStep::bulkTables).orElse(List.of());
    }

    @Override
    public Study fill(Study next) {
        Study filled = next;
        for (Step step : later) {
            filled = step.fill(filled);
        }
        return filled;
    }
}
