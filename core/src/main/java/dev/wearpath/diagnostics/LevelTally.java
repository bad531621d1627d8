package dev.wearpath.diagnostics;

import dev.wearpath.diagnostics.Diagnostics.Level;
import dev.wearpath.diagnostics.Diagnostics.Normality;
import dev.wearpath.diagnostics.Diagnostics.Rate;
import dev.wearpath.diagnostics.Residuals.Change;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;

/** What the checks keep of the inspections at one level: sums and bare numbers, since there may be millions. */
final class LevelTally {
    private final List<LevelRates> rates;
    private final List<DoubleStream.Builder> scores;
    private final DoubleStream.Builder distances = DoubleStream.builder();

    LevelTally(int indicators) {
        rates = Stream.generate(LevelRates::new).limit(indicators).toList();
        scores = Stream.generate(DoubleStream::builder).limit(indicators).toList();
    }

    void add(Change change) {
        rates.get(change.indicator()).add(change);
    }

    /** An inspection that the joint checks can use, with its squared Mahalanobis distance. */
    void addWhole(List<Change> inspection, double distance) {
        inspection.forEach(change -> scores.get(change.indicator()).add(change.score()));
        distances.add(distance);
    }

    /** Ends the tally. */
    Level level(Parameters parameters, StressLevels stress) {
        List<Rate> found = IntStream.range(0, rates.size())
                .boxed()
                .flatMap(j -> rates.get(j).rate(parameters, j, stress).stream())
                .toList();
        return new Level(stress, joint(), distances.build().sorted().boxed().toList(), found);
    }

    private Optional<Normality> joint() {
        double[][] columns = scores.stream().map(each -> each.build().toArray()).toArray(double[][]::new);
        return columns[0].length == 0
                ? Optional.empty()
                : DoornikHansen.test(MatrixUtils.createRealMatrix(columns).transpose());
    }
}
