package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.selection.Ranking;
import dev.wearpath.selection.Ranking.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The section on the choice of a model. */
public final class ComparisonReport {
    private ComparisonReport() {}

    /** The best models and the study's own, and each one's life against how well it fits. */
    public static Section section(Ranking ranking, List<Target> targets, Units units) {
        ComparisonWords words = new ComparisonWords(ranking, targets, units);
        boolean ownIsClose = ranking.close().stream().anyMatch(Candidate::own);
        boolean disagree = !words.disagreements().isEmpty();
        boolean unknown =
                ranking.close().stream().anyMatch(model -> model.life().rows().isEmpty());
        List<Answer> answers = List.of(
                new Answer(
                        "Choice of model",
                        ownIsClose ? "The study's model is among the best" : "Another model fits better",
                        words.standing(),
                        !ownIsClose),
                new Answer(
                        "Does the choice matter?",
                        disagree
                                ? "Models that fit well disagree on life"
                                : unknown ? "Some of the best models have no life" : "No disagreement among the best",
                        words.agreement(),
                        disagree || unknown));
        List<Block> blocks = List.of(
                new Block.Paragraph("All models were fitted to the same readings. A lower AIC is a better fit for the"
                        + " number of parameters, and the weights share out the support among the models ranked. A good"
                        + " fit to the test does not prove the extrapolation to normal use."),
                new Block.Charts(
                        List.of(chart(ranking, Targets.lead(targets), units)),
                        "Each point is a model with a finite value. Those left of the dashed line fit about as well as"
                                + " the best."),
                scores(words),
                forms(words));
        return new Section(Topic.MODEL, "Choosing a model", answers, blocks);
    }

    private static Chart chart(Ranking ranking, Target target, Units units) {
        List<Candidate> others =
                ranking.models().stream().skip(1).filter(model -> !model.own()).toList();
        // Models far behind would press those that matter against the left edge.
        boolean far = ranking.models().stream()
                .anyMatch(model -> model.aic() - ranking.best().aic() > 5 * Ranking.CLOSE);
        double origin = ranking.best().aic() - (far ? 1 : 0);
        List<Point> all = points(origin, ranking.models(), target);
        double least = all.stream().mapToDouble(Point::y).min().orElse(0);
        boolean wide = least > 0 && all.stream().anyMatch(point -> point.y() > 20 * least);
        return new Chart(
                target.name() + " against the fit",
                far
                        ? Axis.log("1 + AIC above the best").from(1)
                        : Axis.linear("AIC above the best").from(0),
                wide && !Targets.isProbability(target) ? Axis.log(units.of(target)) : Axis.linear(units.of(target)),
                List.of(
                        Mark.ruleAtX("", ranking.best().aic() - origin + Ranking.CLOSE),
                        Mark.points("Other models", Ink.SKY, points(origin, others, target)),
                        Mark.points(
                                "The study's",
                                Ink.VERMILION,
                                points(origin, ranking.own().stream().toList(), target)),
                        Mark.points("The best", Ink.BLUE, points(origin, List.of(ranking.best()), target))));
    }

    private static List<Point> points(double origin, List<Candidate> models, Target target) {
        return models.stream()
                .map(model ->
                        new Point(model.aic() - origin, model.value(target).orElse(Double.NaN)))
                .filter(point -> Double.isFinite(point.y()))
                .toList();
    }

    private static Block.Table scores(ComparisonWords words) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Model")));
        Stream.of("Parameters", "Log-likelihood", "AIC", "BIC", "Weight")
                .map(Column::number)
                .forEach(columns::add);
        words.targets()
                .forEach(target -> columns.add(Column.number(words.units().of(target))));
        List<List<String>> rows = new ArrayList<>();
        for (Candidate model : words.shown()) {
            List<String> row = new ArrayList<>(List.of(
                    words.label(model),
                    Words.count(model.fit().model().parameters().size()),
                    Numbers.fixed(model.fit().logLikelihood().orElseThrow(), 2),
                    Numbers.fixed(model.aic(), 2),
                    Numbers.fixed(model.fit().bic().orElseThrow(), 2),
                    Numbers.fixed(model.weight(), 3)));
            for (Target target : words.targets()) {
                OptionalDouble value = model.value(target);
                row.add(value.isPresent() ? ComparisonWords.brief(target, value.getAsDouble()) : Phrases.NONE);
            }
            rows.add(row);
        }
        return new Block.Table(words.title(), columns, rows);
    }

    private static Block.Table forms(ComparisonWords words) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Model")));
        words.ranking().best().fit().model().indicators().forEach(each -> columns.add(Column.text(each.name())));
        columns.add(Column.text("Unit effect and dependence"));
        List<List<String>> rows = new ArrayList<>();
        for (Candidate candidate : words.shown()) {
            DegradationModel model = candidate.fit().model();
            List<String> row = new ArrayList<>(List.of(words.label(candidate)));
            model.indicators().forEach(indicator -> row.add(ComparisonWords.form(model, indicator)));
            String ties = ComparisonWords.ties(model);
            row.add(ties.isEmpty() ? "none" : ties);
            rows.add(row);
        }
        return new Block.Table(ComparisonWords.LEGEND, columns, rows);
    }
}
