package dev.wearpath.internal.fit;

import dev.wearpath.internal.likelihood.Track;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Dependence;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.model.WearProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One unit's expected information in working coordinates, by the method that its model has. */
final class UnitInformation {
    private UnitInformation() {}

    static double[][] of(Parameters parameters, Loading loading, double[] times) {
        DegradationModel model = parameters.model();
        if (model.dependence() == Dependence.INDEPENDENT
                && model.unitEffect() != UnitEffect.SHARED
                && model.indicators().size() > 1) {
            return byIndicator(parameters, loading, times);
        }
        if (model.indicators().get(0).resolution().isPresent()) {
            return RoundedInformation.ofUnit(parameters, loading, times);
        }
        Layout layout = Layout.of(model);
        double[] working = layout.working(parameters.values());
        if (model.dependence() == Dependence.CORRELATED
                || model.indicators().stream().anyMatch(Indicator::measurementError)) {
            return BandedInformation.ofUnit(model, working, loading, times);
        }
        List<Track> tracks = new ArrayList<>();
        for (int j = 0; j < layout.indicators(); j++) {
            tracks.add(new Track(model, j, loading, times, true, 0));
        }
        double[][] matrix = new double[layout.size()][layout.size()];
        if (model.indicators().get(0).process() == WearProcess.WIENER) {
            WienerInformation.add(layout, tracks, working, 1, matrix);
        } else {
            IncrementInformation.add(tracks.get(0), working, matrix);
        }
        return matrix;
    }

    /** Indicators that share nothing each fill their own block. */
    private static double[][] byIndicator(Parameters parameters, Loading loading, double[] times) {
        DegradationModel model = parameters.model();
        double[] values = parameters.values();
        double[][] matrix = new double[values.length][values.length];
        for (int j = 0; j < model.indicators().size(); j++) {
            DegradationModel alone = model.toBuilder()
                    .indicators(List.of(model.indicators().get(j)))
                    .build();
            int first = Layout.of(model).indicator(j).rate();
            int size = Layout.of(alone).size();
            double[][] block =
                    of(Parameters.of(alone, Arrays.copyOfRange(values, first, first + size)), loading, times);
            for (int i = 0; i < size; i++) {
                System.arraycopy(block[i], 0, matrix[first + i], first, size);
            }
        }
        return matrix;
    }
}
