package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.FeatureReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.inference.Fit;
import dev.wearpath.model.Dependence;
import dev.wearpath.selection.ModelSearch;
import dev.wearpath.selection.Ranking;
import dev.wearpath.study.Study;
import java.util.List;

/** The copulas that may tie the study's margins, ranked. */
record CopulaStep(Ranking ranking) implements Step {
    private static final String TITLE = "Dependence";

    static CopulaStep of(Job job) {
        try (ProgressMeter meter = job.progress("Comparing copulas")) {
            return new CopulaStep(ModelSearch.around(job.study().model())
                    .threads(job.threads())
                    .progress(meter)
                    .copulas(job.study().readData().data()));
        }
    }

    Dependence best() {
        return ranking.best().fit().model().dependence();
    }

    @Override
    public Result result(Study study) {
        List<String> notes = ranking.leftOut().stream()
                .map(it -> "The dependence " + Words.key(it.model().dependence()) + " is left out. " + it.reason())
                .toList();
        String answer = "The dependence with the least AIC is " + Words.key(best()) + ".";
        return new Result("copulas", TITLE, List.of(answer), List.of(table()), List.of(), List.of(), notes)
                .noting(ranking.notes());
    }

    @Override
    public List<Section> sections(Study study) {
        return List.of(FeatureReport.dependence(best(), table()));
    }

    private Table table() {
        return new Table(
                "families",
                "Copulas, best first",
                List.of(
                        Column.of("dependence", "Dependence"),
                        Column.of("log_likelihood", "Log-lik."),
                        Column.of("aic", "AIC"),
                        Column.of("weight", "Weight")),
                ranking.models().stream().map(it -> row(it.fit(), it.weight())).toList());
    }

    private static List<Cell> row(Fit fit, double weight) {
        return List.of(
                Cell.of(Words.key(fit.model().dependence())),
                new Cell.Real(fit.logLikelihood().orElseThrow(), x -> Numbers.fixed(x, 2)),
                new Cell.Real(fit.aic().orElseThrow(), x -> Numbers.fixed(x, 2)),
                new Cell.Real(weight, x -> Numbers.fixed(x, 3)));
    }
}
