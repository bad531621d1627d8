package org.example;

import dev.wearpath.contract.ModelContract;
import dev.wearpath.contract.ModelKind;
import java.util.List;

class ShockedGammaTest extends ModelContract {
    @Override
    protected List<ModelKind> kinds() {
        return ModelKind.ofProcess(new ShockedGamma(), 0.3);
    }
}
