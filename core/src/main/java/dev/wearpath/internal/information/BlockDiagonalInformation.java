package dev.wearpath.internal.information;

import dev.wearpath.model.Loading;
import java.util.List;

/** The information of blocks that share nothing, and whose parameters follow one another. */
public record BlockDiagonalInformation(List<UnitInformation> blocks, int size) implements UnitInformation {
    @Override
    public double[][] of(Loading loading, double[] times) {
        double[][] matrix = new double[size][size];
        int first = 0;
        for (UnitInformation block : blocks) {
            double[][] own = block.of(loading, times);
            for (int i = 0; i < own.length; i++) {
                System.arraycopy(own[i], 0, matrix[first + i], first, own.length);
            }
            first += own.length;
        }
        return matrix;
    }

    @Override
    public List<String> notes() {
        return blocks.stream().flatMap(block -> block.notes().stream()).toList();
    }
}
