package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.chart.Charted;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.analysis.result.ComparisonResult;
import dev.wearpath.model.Dependence;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import java.util.List;

/** The dependences that may join the selected features, ranked. */
record CopulasLayout(ComparisonResult copulas) implements Layout {
    private Dependence best() {
        return copulas.ranking().best().fit().model().dependence();
    }

    private Table table() {
        return Table.of(copulas.ranking().models())
                .text(
                        "dependence",
                        "Dependence",
                        it -> Words.key(it.fit().model().dependence()))
                .cell(
                        "log_likelihood",
                        "Log-lik.",
                        it -> Cell.fixed(it.fit().logLikelihood().orElseThrow(), 2))
                .cell("aic", "AIC", it -> Cell.fixed(it.aic(), 2))
                .cell("weight", "Weight", it -> Cell.fixed(it.weight(), 3))
                .named("families", "Copulas, best first");
    }

    @Override
    public Section result() {
        return Section.result("copulas", "Dependence", copulas.notes())
                .saying("The dependence with the least AIC is " + Words.key(best()) + ".")
                .with(table());
    }

    @Override
    public List<Section> page(Charted charts) {
        String headline = best().isCopula()
                ? "A " + Phrases.name(Words.key(best())) + " copula joins the features"
                : "The features are taken as " + Words.key(best());
        String detail =
                "Of the " + copulas.ranking().models().size() + " forms that were fitted, this has the least AIC.";
        return List.of(Section.on(Topic.SELECTION, "The choice of dependence")
                .with(new Block.Answer("Dependence", headline, detail, false), table()));
    }
}
