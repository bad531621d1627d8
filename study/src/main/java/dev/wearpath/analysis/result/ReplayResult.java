package dev.wearpath.analysis.result;

import dev.wearpath.study.Study;
import dev.wearpath.validation.Replicate;
import dev.wearpath.validation.Scenario;
import java.nio.file.Path;
import java.util.List;

/**
 * One replicate of a Monte Carlo study.
 *
 * @param replicates one for each scenario
 * @param files where each scenario's data are saved, if they are
 */
public record ReplayResult(Context context, List<Scenario> scenarios, List<Replicate> replicates, List<Path> files)
        implements Result {
    @Override
    public Study nextStudy(Path folder) {
        Study next = Result.super.nextStudy(folder);
        return files.size() == 1 ? next.withData(files.get(0)) : next;
    }
}
