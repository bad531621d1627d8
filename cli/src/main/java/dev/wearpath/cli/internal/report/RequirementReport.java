package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The verdict on a requirement in plain words, for the text and the report.
 *
 * @param method the name of the bound's method
 * @param probability the posterior probability that the requirement holds, if there is a posterior
 * @param sound whether the computation behind the bound gave no warning
 */
public record RequirementReport(
        Requirement.Verdict verdict, String method, OptionalDouble probability, Units units, boolean sound) {
    private static final int MOST_DIGITS = 15;

    /** As a paragraph. */
    public String text() {
        return headline() + ".\n" + detail();
    }

    /** As the report's first answer, and its evidence. */
    public Section section() {
        Block table = new Block.Table(
                "",
                List.of(
                        Column.text("Required"),
                        Column.number("Estimate"),
                        Column.number(Words.nominal(verdict.level()) + " " + side() + " bound"),
                        Column.text("Method of the bound")),
                List.of(List.of(
                        verdict.requirement().toString(),
                        value(verdict.estimate()),
                        verdict.bound().isPresent() ? value(verdict.bound().getAsDouble()) : "none",
                        Phrases.name(method))));
        return new Section(
                Topic.REQUIREMENT,
                "The requirement",
                List.of(new Answer("Requirement", plainly(), headline() + ". " + detail(), !verdict.met() || !sound)),
                List.of(
                        new Block.Paragraph(
                                "A requirement is met only if the one-sided bound passes. That bound lies nearer to the"
                                        + " estimate than the limit of a two-sided interval at the same level."),
                        table));
    }

    /** For a reader who does not know the notation. */
    private String plainly() {
        Target target = verdict.requirement().target();
        double limit = verdict.requirement().limit();
        String demand = switch (target.kind()) {
            case RELIABILITY ->
                "at least " + Words.nominal(limit) + " of units must survive " + units.duration(target.argument());
            case UNRELIABILITY ->
                "at most " + Words.nominal(limit) + " of units may fail within " + units.duration(target.argument());
            case QUANTILE ->
                "at most " + Words.nominal(target.argument()) + " of units may fail within " + units.duration(limit);
            case MEAN -> "mean life must be at least " + units.duration(limit);
            case DENSITY -> throw new IllegalStateException("A density can't be required.");
        };
        return switch (verdict.outcome()) {
                    case MET -> "Met: ";
                    case NOT_SHOWN -> "Not demonstrated: ";
                    case FAILS -> "Failed: ";
                }
                + demand
                + Targets.alone(target);
    }

    private String headline() {
        return "The requirement " + verdict.requirement()
                + switch (verdict.outcome()) {
                    case MET -> " is met";
                    case NOT_SHOWN -> " is not shown";
                    case FAILS -> " fails";
                }
                + (sound ? "" : ", by draws that may not be trusted");
    }

    private String detail() {
        String estimate = "The estimate, " + value(verdict.estimate());
        String bound = verdict.bound().isEmpty()
                ? "the data give no " + side() + " bound"
                : "the " + Words.nominal(verdict.level()) + " " + side() + " bound (" + method + ") is "
                        + value(verdict.bound().getAsDouble());
        String finding = switch (verdict.outcome()) {
            case MET ->
                "It holds even at the bound: " + bound + ", and the estimate is " + value(verdict.estimate()) + ".";
            case NOT_SHOWN -> estimate + ", passes, but " + bound + ". More units or a longer test may settle it.";
            case FAILS -> estimate + ", does not pass, and " + bound + ".";
        };
        return probability.isEmpty()
                ? finding
                : finding + " The posterior probability that it holds is " + chance() + ".";
    }

    /** Some thousands of draws carry no more digits than these. */
    private String chance() {
        double p = probability.orElseThrow();
        if (p > 0.99) {
            return "above 0.99";
        }
        return p < 0.01 ? "below 0.01" : Numbers.fixed(p, 2);
    }

    private String side() {
        return verdict.requirement().isMinimum() ? "lower" : "upper";
    }

    /** With the digits that it takes to stay on its own side of the limit. */
    private String value(double value) {
        Requirement requirement = verdict.requirement();
        if (!Double.isFinite(value)) {
            return Numbers.of(value);
        }
        boolean share = Targets.isProbability(requirement.target());
        String text = share ? Numbers.probability(value) : Numbers.of(value);
        for (int digits = 5;
                digits <= MOST_DIGITS
                        && !text.startsWith(">")
                        && requirement.accepts(Double.parseDouble(text)) != requirement.accepts(value);
                digits++) {
            text = Numbers.of(value, digits);
        }
        return share ? text : units.duration(text);
    }
}
