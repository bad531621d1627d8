package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.PlanReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.study.PlanSection;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.cli.internal.study.StudyWriter;
import dev.wearpath.model.Parameters;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.Planner;
import java.util.List;

/** The best test within the study's {@code plan} section. */
record PlanStep(Parameters parameters, Plan plan) implements Step {
    static PlanStep of(Job job) {
        Study study = job.study();
        Planner planner = planner(study.plan()
                .orElseThrow(() -> new InvalidInputException(
                        "plan",
                        "The study has no plan section.",
                        "Add 'plan' with what to 'minimize', the 'units' and each stress's 'range'.")));
        Parameters parameters = job.parameters();
        return new PlanStep(
                parameters, study.test().map(planner::baseline).orElse(planner).search(parameters, job.seed()));
    }

    private static Planner planner(PlanSection section) {
        Planner planner = Planner.minimizing(criterion(section.minimize()))
                .units(section.units())
                .minUnits(section.minUnits())
                .inspections(section.inspections());
        for (PlanSection.Range range : section.ranges()) {
            planner = range.step().isPresent()
                    ? planner.range(
                            range.stress(),
                            range.min(),
                            range.max(),
                            range.step().getAsDouble())
                    : planner.range(range.stress(), range.min(), range.max());
        }
        return section.levels().isPresent() ? planner.levels(section.levels().getAsInt()) : planner;
    }

    static Criterion criterion(PlanSection.Goal goal) {
        if (goal instanceof PlanSection.TargetGoal life) {
            return Criterion.of(life.target());
        }
        return switch ((PlanSection.MatrixGoal) goal) {
            case D -> Criterion.D;
            case A -> Criterion.A;
        };
    }

    @Override
    public Result result(Study study) {
        return PlanTables.of(study, plan);
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(PlanReport.section(parameters, plan, study.test().orElse(null), Labels.units(study)));
    }

    @Override
    public StudyWriter fill(StudyWriter next) {
        return next.test(plan.test());
    }
}
