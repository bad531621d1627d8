package dev.wearpath.analysis.result;

import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.simulation.PathSummary;
import dev.wearpath.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A study's test, simulated. It keeps no paths: the seed gives the same ones again.
 *
 * @param file where the paths are saved, if they are
 */
public record SimulationResult(
        Context context, Parameters parameters, TestPlan test, List<PathSummary> summary, Optional<Path> file)
        implements Result {
    @Override
    public Study nextStudy(Path folder) {
        Study next = Result.super.nextStudy(folder);
        return file.map(next::withData).orElse(next);
    }
}
