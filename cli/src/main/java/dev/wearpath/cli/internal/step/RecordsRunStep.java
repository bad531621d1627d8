package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * From records to life: features, their selection, the copula, and then a run like any other.
 *
 * @param job on the study of the selected features
 */
record RecordsRunStep(FeaturesStep features, Optional<CopulaStep> copula, Job job, RunStep run) implements Step {
    static RecordsRunStep of(Job job) {
        FeaturesStep features = FeaturesStep.of(job);
        features.requireFittable();
        Study derived = features.derived();
        Study study = features.read(derived);
        Optional<CopulaStep> copula = Optional.empty();
        if (study.model().indicators().size() > 1 && !study.gives("dependence")) {
            copula = Optional.of(CopulaStep.of(job.on(study)));
            study = features.read(
                    derived.with("dependence=" + Words.key(copula.get().best())));
        }
        Job rest = job.on(study);
        return new RecordsRunStep(features, copula, rest, RunStep.of(rest));
    }

    @Override
    public Result result(Study study) {
        List<Result> parts = new ArrayList<>(List.of(features.result(study)));
        copula.ifPresent(step -> parts.add(step.result(study)));
        List<String> answer = new ArrayList<>();
        parts.forEach(part -> answer.addAll(part.answer()));
        Result rest = run.result(job.study()).noting(job.notes());
        answer.addAll(rest.answer());
        parts.addAll(rest.parts());
        return new Result(rest.key(), rest.title(), answer, rest.tables(), rest.values(), parts, rest.notes())
                .noting(List.of("The intervals take the selected features, their thresholds and the model as known."));
    }

    @Override
    public List<Section> sections(Study study) {
        List<Section> sections = new ArrayList<>(features.sections(study));
        copula.ifPresent(step -> sections.addAll(step.sections(study)));
        sections.addAll(run.sections(job.study()));
        return sections;
    }

    @Override
    public List<String> warnings() {
        return run.warnings();
    }

    @Override
    public List<Table> bulkTables() {
        return run.bulkTables();
    }

    @Override
    public Study fill(Study unused) {
        return run.fill(job.writer().withData(job.files().orElseThrow().path().resolve("features-readings.csv")));
    }
}
