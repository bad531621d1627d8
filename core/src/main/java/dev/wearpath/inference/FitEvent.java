package dev.wearpath.inference;

import dev.wearpath.data.DegradationData;
import dev.wearpath.model.DegradationModel;
import java.util.function.Supplier;
import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/** A fit by likelihood. Loading this class is slow, so first ask {@code FlightRecorder.isInitialized()}. */
@Name("dev.wearpath.Fit")
@Label("Fit")
@Category("Wearpath")
@StackTrace(false)
final class FitEvent extends Event {
    @Label("Estimator")
    String estimator = "";

    @Label("Parameters")
    int parameters;

    @Label("Units")
    int units;

    @Label("Readings")
    long readings;

    @Label("Converged")
    boolean converged;

    static Fit around(Estimator estimator, DegradationModel model, DegradationData data, Supplier<Fit> work) {
        FitEvent event = new FitEvent();
        event.begin();
        try {
            Fit fit = work.get();
            event.converged = true;
            return fit;
        } finally {
            event.end();
            if (event.shouldCommit()) {
                event.estimator = estimator.name();
                event.parameters = model.parameters().size();
                event.units = data.units().size();
                event.readings = data.readings();
                event.commit();
            }
        }
    }
}
