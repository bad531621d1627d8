package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.PlanReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.model.Parameters;
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.Planner;
import dev.wearpath.study.PlanSection;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The best test within the study's {@code plan} section. */
public record PlanStep(Parameters parameters, Plan plan, PlanExtras extras, List<String> notes) implements Step {
    /** The assurance costs more than all else, so it waits until the section asks for simulation. */
    public static PlanStep of(Job job) {
        return of(job, false);
    }

    /** With the assurance, if the study has a requirement. */
    static PlanStep inFull(Job job) {
        return of(job, true);
    }

    private static PlanStep of(Job job, boolean inFull) {
        PlanSection section = job.study()
                .plan()
                .orElseThrow(() -> new InvalidInputException(
                        "plan",
                        "The study has no plan section.",
                        "Add 'plan' with what to 'minimize', the 'units' and each stress's 'range'."));
        List<String> notes = new ArrayList<>();
        Planner planner = PlanSettings.planner(job, section, notes);
        Plan plan;
        try (ProgressMeter meter = job.progress("Planning")) {
            plan = planner.progress(meter).search(job.parameters(), job.seed());
        }
        try (ProgressMeter meter = job.progress("Appraising the plan")) {
            return new PlanStep(job.parameters(), plan, PlanExtras.of(job, plan, section, inFull, meter), notes);
        }
    }

    @Override
    public Result result(Study study) {
        return PlanTables.of(study, plan, extras).noting(notes);
    }

    @Override
    public List<Section> sections(Study study) {
        // The report has its own table of the groups.
        List<Table> tables = Stream.concat(PlanTables.sheet(study, plan).stream(), extras.tables(study).stream())
                .filter(table -> !table.key().equals("groups"))
                .toList();
        return List.of(PlanReport.section(
                parameters,
                plan,
                study.test().orElse(null),
                new PlanReport.Extras(
                        tables,
                        extras.warnings(),
                        extras.chances(study),
                        extras.front(),
                        study.plan().orElseThrow().extend()),
                Labels.units(study)));
    }

    @Override
    public List<String> warnings() {
        return extras.warnings();
    }

    @Override
    public Study fill(Study next) {
        return next.withTest(plan.test());
    }
}
