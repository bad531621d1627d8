package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.output.ReplicateTable;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Streams;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.report.ValidationReport;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.study.Study;
import dev.wearpath.study.ValidateSection;
import dev.wearpath.validation.Checkpoint;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Performance;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Monte Carlo study of each of some tests, all from the same seed. */
public record ValidateStep(List<Target> targets, List<Checked> designs) implements Step {
    private static final String GIVEN = "given";
    private static final String PLANNED = "planned";

    /** A test, under its name in the {@code design} column. */
    record Design(String name, TestPlan test) {
        static Design given(TestPlan test) {
            return new Design(GIVEN, test);
        }

        /** A study that varies whole tests needs no other. */
        static Design given(Job job) {
            return given(
                    section(job).variedTests().values().stream().findFirst().orElseGet(job::test));
        }

        static Design planned(TestPlan test) {
            return new Design(PLANNED, test);
        }
    }

    /** A design's finished result, however it was computed: one for each scenario. */
    record Checked(String design, List<Performance> scenarios) {}

    /** Of the study's own test. With {@code exported}, each replicate's estimates go to the job's folder. */
    public static ValidateStep ofGiven(Job job, boolean exported) {
        return new ValidateStep(job.targets(), List.of(check(job, Design.given(job), exported)));
    }

    static ValidateStep of(Job job, List<Design> designs) {
        return new ValidateStep(
                job.targets(),
                designs.stream().map(design -> check(job, design, false)).toList());
    }

    /** With checkpoints, if the job has a folder to keep them in. */
    private static Checked check(Job job, Design design, boolean exported) {
        try (ProgressMeter meter = job.progress("Validating the " + design.name() + " test")) {
            Parameters truth = job.parameters();
            Optional<Checkpoint> checkpoint = job.files().map(files -> Checkpoint.in(files.path(), design.name()));
            if (checkpoint.isPresent()) {
                for (Path file : checkpoint.get().files()) {
                    OutputFolder files = job.files().orElseThrow();
                    files.removeOnCommit(files.place(String.valueOf(file.getFileName())));
                }
                truth = job.fitInUse().isPresent() ? checkpoint.get().resumedFit(truth) : truth;
            }
            MonteCarloStudy study =
                    job.onItsCluster(study(job, design, truth), truth).progress(meter);
            if (checkpoint.isPresent()) {
                Checkpoint kept = checkpoint.get().messages(message -> {
                    job.err().println(message);
                    job.err().flush();
                });
                if (exported) {
                    ReplicateTable table = new ReplicateTable(study.scenarios());
                    kept = kept.exporting(table.header(), table::lines);
                    job.files().orElseThrow().adopt("replicates.csv", kept.exportFile());
                }
                study = study.checkpoint(kept);
            }
            return new Checked(design.name(), study.runAll(job.seed()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The study of a text that names no files and gives its parameters, as a cluster's machines get it. */
    public static MonteCarloStudy standalone(String text) {
        Streams silent = new Streams(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        Job job = new Job(
                Study.parse(text), new Settings(0, 1, FitOptions.DEFAULT, silent, Optional.empty(), Optional.empty()));
        return study(job, Design.given(job));
    }

    /** The library's study of a design, as the job's {@code validate} section asks. */
    static MonteCarloStudy study(Job job, Design design) {
        return study(job, design, job.parameters());
    }

    private static MonteCarloStudy study(Job job, Design design, Parameters truth) {
        ValidateSection section = section(job);
        MonteCarloStudy study = MonteCarloStudy.of(truth, design.test())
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
        // Named tests stand in for the given one, not for the plan.
        study = section.vary(study, design.name().equals(GIVEN));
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
