package dev.wearpath.analysis.result;

import dev.wearpath.model.Parameters;
import dev.wearpath.planning.Alternatives;
import dev.wearpath.planning.Assurance;
import dev.wearpath.planning.Front;
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.VarianceCheck;
import dev.wearpath.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The best test within a study's {@code plan} section, and its appraisal.
 *
 * @param parameters the planning values
 */
public record PlanResult(
        Context context,
        Parameters parameters,
        Plan plan,
        Alternatives alternatives,
        Optional<VarianceCheck> check,
        Optional<Assurance> assurance,
        Optional<Front> front)
        implements Result {
    @Override
    public List<String> warnings() {
        return Stream.concat(alternatives.fragility().stream(), check.flatMap(VarianceCheck::warning).stream())
                .toList();
    }

    @Override
    public Study nextStudy(Path folder) {
        return Result.super.nextStudy(folder).withTest(plan.test());
    }
}
