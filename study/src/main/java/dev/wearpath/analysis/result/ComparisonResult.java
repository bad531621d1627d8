package dev.wearpath.analysis.result;

import dev.wearpath.life.Target;
import dev.wearpath.selection.Ranking;
import dev.wearpath.study.Study;
import java.nio.file.Path;
import java.util.List;

/** The models that a study's data allow, ranked by AIC, each with its targets in normal use. */
public record ComparisonResult(Context context, Ranking ranking, List<Target> targets) implements Result {
    @Override
    public Study nextStudy(Path folder) {
        return context.study().withParameters(ranking.best().fit().parameters());
    }
}
