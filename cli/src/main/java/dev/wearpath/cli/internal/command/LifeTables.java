package dev.wearpath.cli.internal.command;

import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.study.Study;
import java.util.List;
import java.util.OptionalDouble;

/** Lays out life. People get it as the answer alone, which holds all that the table does. */
final class LifeTables {
    private LifeTables() {}

    static Result of(Study study, LifeStep step) {
        Labels labels = new Labels(study, step.targets());
        OptionalDouble level = step.fit().stream().mapToDouble(FitStep::level).findAny();
        return new Result(
                "life",
                "",
                List.of(EstimateTables.lifeAnswer(labels, step.levels(), step.estimates(), level)),
                List.of(EstimateTables.table(labels, "", step.estimates(), level)),
                List.of(),
                List.of(),
                step.estimates().notes());
    }
}
