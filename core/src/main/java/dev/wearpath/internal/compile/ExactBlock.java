package dev.wearpath.internal.compile;

import dev.wearpath.internal.parts.ModelParts;
import java.util.List;

/** A block whose likelihood and information have closed forms. */
abstract class ExactBlock extends Block {
    ExactBlock(ModelParts parts, List<Integer> members) {
        super(parts, members, true);
    }

    @Override
    final boolean isApproximate() {
        return false;
    }

    @Override
    final boolean hasSimulatedInformation() {
        return false;
    }

    @Override
    final double likelihoodCost() {
        return 1;
    }

    @Override
    double informationCost(int times) {
        return 0;
    }
}
