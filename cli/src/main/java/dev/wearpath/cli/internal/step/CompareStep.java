package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.ComparisonReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.inference.Fit;
import dev.wearpath.life.Target;
import dev.wearpath.selection.ModelSearch;
import dev.wearpath.selection.Ranking;
import dev.wearpath.study.Study;
import dev.wearpath.tables.LoadedData;
import java.util.List;

/** The models that the study's data allow, ranked. */
public record CompareStep(LoadedData data, List<Target> targets, Ranking ranking) implements Step {
    public static CompareStep of(Job job) {
        LoadedData data = job.study().readData();
        try (ProgressMeter meter = job.progress("Comparing")) {
            Ranking ranking = ModelSearch.around(job.study().model())
                    .targets(job.targets())
                    .threads(job.threads())
                    .progress(meter)
                    .run(data.data());
            return new CompareStep(data, job.targets(), ranking);
        }
    }

    @Override
    public Result result(Study study) {
        return CompareTables.of(study, ranking, targets).noting(data.notes());
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(ComparisonReport.section(ranking, targets, Labels.units(study)));
    }

    @Override
    public Study fill(Study next) {
        Fit best = ranking.best().fit();
        return next.withModel(best.model()).withParameters(best.parameters());
    }
}
