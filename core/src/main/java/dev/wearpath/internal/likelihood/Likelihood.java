package dev.wearpath.internal.likelihood;

import dev.wearpath.internal.model.Domain;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Smooth;
import dev.wearpath.model.DegradationModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The log-likelihood of the changes between readings, with its gradient, in working coordinates. An evaluation
 * allocates nothing. Not thread-safe.
 */
public final class Likelihood implements Smooth {
    private final DegradationModel model;
    private final List<Cohort> cohorts;

    private final Density[] densities;
    private final Domain[] domains;

    public Likelihood(DegradationModel model, List<Cohort> cohorts) {
        this.model = model;
        this.cohorts = cohorts;

        List<Density> terms = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            terms.addAll(Densities.of(model, cohort));
        }

        densities = terms.toArray(Density[]::new);
        domains = new Domain[Layout.of(model).size()];
        Arrays.setAll(domains, Layout.of(model)::domain);
    }

    public DegradationModel model() {
        return model;
    }

    public List<Cohort> cohorts() {
        return cohorts;
    }

    /** The number of changes between readings. */
    public long changes() {
        long count = 0;
        for (Cohort cohort : cohorts) {
            for (Track track : cohort.tracks()) {
                count += (long) cohort.units() * track.changes();
            }
        }
        return count;
    }

    @Override
    public double evaluate(double[] working, double[] gradient) {
        for (int i = 0; i < domains.length; i++) {
            if (!(working[i] >= domains[i].floor()) || (domains[i] == Domain.EXPONENT && working[i] <= 0)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        Arrays.fill(gradient, 0);

        double sum = 0;
        for (Density density : densities) {
            sum += density.evaluate(working, gradient);
        }

        double check = sum;
        for (double slope : gradient) {
            check += slope;
        }
        return Double.isFinite(check) ? sum : Double.NEGATIVE_INFINITY;
    }
}
