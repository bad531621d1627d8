package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.report.ValidationReport;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.cli.internal.study.ValidateSection;
import dev.wearpath.life.Target;
import dev.wearpath.model.TestPlan;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Monte Carlo study of each of some tests, all from the same seed. */
record ValidateStep(List<Target> targets, List<Checked> designs) implements Step {
    private static final String GIVEN = "given";
    private static final String PLANNED = "planned";

    /** A test, under its name in the {@code design} column. */
    record Design(String name, TestPlan test) {
        static Design given(TestPlan test) {
            return new Design(GIVEN, test);
        }

        static Design planned(TestPlan test) {
            return new Design(PLANNED, test);
        }
    }

    record Checked(String design, Performance performance) {}

    static ValidateStep of(Job job, List<Design> designs) {
        ValidateSection section = job.study().validate().orElse(ValidateSection.DEFAULT);
        List<Checked> checked = new ArrayList<>();
        for (Design design : designs) {
            try (ProgressMeter meter = job.progress("Validating the " + design.name() + " test")) {
                Performance performance = MonteCarloStudy.of(job.parameters(), design.test())
                        .targets(job.targets())
                        .quantities(section.quantities())
                        .replicates(section.replicates())
                        .estimators(section.estimators().stream()
                                .map(name -> Methods.estimatorInReplicate(job, name))
                                .toList())
                        .intervals(section.intervals().stream()
                                .map(name -> Methods.intervalInReplicate(name, section.resamples()))
                                .toList())
                        .threads(job.threads())
                        .progress(meter)
                        .run(job.seed());
                checked.add(new Checked(design.name(), performance));
            }
        }
        return new ValidateStep(job.targets(), checked);
    }

    @Override
    public Result result(Study study) {
        return ValidateTables.of(study, this);
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(
                ValidationReport.section(study.model(), performance(GIVEN), performance(PLANNED), Labels.units(study)));
    }

    private @Nullable Performance performance(String design) {
        return designs.stream()
                .filter(checked -> checked.design().equals(design))
                .map(Checked::performance)
                .findAny()
                .orElse(null);
    }
}
