package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.report.ValidationReport;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.cli.internal.study.ValidateSection;
import dev.wearpath.cli.internal.study.Varied;
import dev.wearpath.life.Target;
import dev.wearpath.model.TestPlan;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Monte Carlo study of each of some tests, all from the same seed. */
record ValidateStep(List<Target> targets, List<Checked> designs) implements Step {
    private static final String GIVEN = "given";
    private static final String PLANNED = "planned";

    /** A test, under its name in the {@code design} column. */
    record Design(String name, TestPlan test) {
        static Design given(TestPlan test) {
            return new Design(GIVEN, test);
        }

        /** A study that varies whole tests needs no other. */
        static Design given(Job job) {
            for (Varied varied : section(job).vary()) {
                if (varied instanceof Varied.Tests named) {
                    return given(named.tests().values().iterator().next());
                }
            }
            return given(job.test());
        }

        static Design planned(TestPlan test) {
            return new Design(PLANNED, test);
        }
    }

    /** A design's finished result, however it was computed: one for each scenario. */
    record Checked(String design, List<Performance> scenarios) {}

    static ValidateStep of(Job job, List<Design> designs) {
        List<Checked> checked = new ArrayList<>();
        for (Design design : designs) {
            try (ProgressMeter meter = job.progress("Validating the " + design.name() + " test")) {
                checked.add(
                        new Checked(design.name(), Checkpoints.runAll(job, design.name(), study(job, design), meter)));
            }
        }
        return new ValidateStep(job.targets(), checked);
    }

    /** The library's study of a design, as the job's {@code validate} section asks. */
    static MonteCarloStudy study(Job job, Design design) {
        ValidateSection section = section(job);
        MonteCarloStudy study = MonteCarloStudy.of(job.parameters(), design.test())
                .targets(job.targets())
                .quantities(section.quantities())
                .replicates(section.replicates())
                .estimators(section.estimators().stream()
                        .map(name -> Methods.estimatorInReplicate(job, name))
                        .toList())
                .intervals(section.intervals().stream()
                        .map(name -> Methods.intervalInReplicate(name, section.resamples()))
                        .toList())
                .widths(section.widths())
                .threads(job.threads());
        for (Varied varied : section.vary()) {
            // Named tests stand in for the given one, not for the plan.
            if (design.name().equals(GIVEN) || !(varied instanceof Varied.Tests)) {
                study = varied.applyTo(study);
            }
        }
        for (Map.Entry<String, Double> limit : section.untilMcse().entrySet()) {
            study = study.untilMcse(limit.getKey(), limit.getValue());
        }
        return section.fitAs().map(study::fitAs).orElse(study);
    }

    private static ValidateSection section(Job job) {
        return job.study().validate().orElse(ValidateSection.DEFAULT);
    }

    @Override
    public Result result(Study study) {
        return ValidateTables.of(study, this);
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(ValidationReport.section(
                study.model(),
                study.validate().flatMap(ValidateSection::fitAs),
                scenarios(GIVEN),
                scenarios(PLANNED),
                Labels.units(study)));
    }

    private List<Performance> scenarios(String design) {
        return designs.stream()
                .filter(checked -> checked.design().equals(design))
                .flatMap(checked -> checked.scenarios().stream())
                .toList();
    }
}
