package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.output.PathsCsv;
import dev.wearpath.cli.internal.output.ReplicateTable;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.ReplayReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.study.Study;
import dev.wearpath.study.ValidateSection;
import dev.wearpath.validation.MonteCarloStudy;
import dev.wearpath.validation.Replicate;
import dev.wearpath.validation.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One replicate of a Monte Carlo study, in every scenario.
 *
 * @param files where each scenario's data are saved, if they are
 */
public record ReplayStep(Table estimates, List<Path> files, List<String> notes) implements Step {
    public static ReplayStep of(Job job, long index) throws IOException {
        MonteCarloStudy study = ValidateStep.study(job, ValidateStep.Design.given(job));
        long count = job.study().validate().orElse(ValidateSection.DEFAULT).replicates();
        if (index < 0 || index >= count) {
            throw new InvalidInputException(
                    "--replay", "The study has no replicate " + index + ".", "Give 0 to " + (count - 1) + ".");
        }
        List<Scenario> scenarios = study.scenarios();
        List<Replicate> replicates = new ArrayList<>();
        List<Path> saved = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            replicates.add(study.replay(job.seed(), scenario.index(), index));
            Optional<OutputFolder> files = job.files();
            if (files.isPresent()) {
                String name = scenarios.size() == 1 ? "paths.csv" : "paths-" + scenario.index() + ".csv";
                files.get().write(name, out -> {
                    PathsCsv csv = new PathsCsv(job.parameters().model(), out);
                    study.data(job.seed(), scenario.index(), index).units().forEach(csv::write);
                    csv.flush();
                });
                saved.add(files.get().place(name));
            }
        }
        return new ReplayStep(
                new ReplicateTable(scenarios).of("Replicate " + index, replicates),
                saved,
                replicates.stream().flatMap(ReplayStep::failures).distinct().toList());
    }

    private static Stream<String> failures(Replicate replicate) {
        return replicate.rows().stream()
                .filter(row -> row.failure() != null)
                .map(row -> row.estimator() + " with " + row.interval() + " failed: " + row.message());
    }

    @Override
    public Result result(Study study) {
        List<String> answer = files.isEmpty()
                ? List.of()
                : List.of("The replicate's data are in " + files.get(0)
                        + (files.size() == 1 ? "." : ", and likewise for the other scenarios."));
        return new Result("validate", "Replay", answer, List.of(estimates), List.of(), List.of(), notes);
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(ReplayReport.section(estimates));
    }

    @Override
    public Study fill(Study next) {
        return files.size() == 1 ? next.withData(files.get(0)) : next;
    }
}
