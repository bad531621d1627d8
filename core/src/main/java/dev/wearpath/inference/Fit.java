package dev.wearpath.inference;

import dev.wearpath.Quantity;
import dev.wearpath.data.DegradationData;
import dev.wearpath.internal.fit.Optimum;
import dev.wearpath.internal.model.Acceleration;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A model fitted to data. Immutable. */
public final class Fit {
    private final Estimator estimator;
    private final Parameters parameters;
    private final DegradationData data;
    private final @Nullable Optimum optimum;
    private final List<String> notes;
    private final @Nullable Detail detail;

    /** What an estimator knows beyond its point estimates, such as a posterior. It must be safe to share. */
    public interface Detail {}

    Fit(
            Estimator estimator,
            Parameters parameters,
            DegradationData data,
            @Nullable Optimum optimum,
            List<String> notes) {
        this(estimator, parameters, data, optimum, notes, null);
    }

    private Fit(
            Estimator estimator,
            Parameters parameters,
            DegradationData data,
            @Nullable Optimum optimum,
            List<String> notes,
            @Nullable Detail detail) {
        this.detail = detail;
        this.estimator = estimator;
        this.parameters = parameters;
        this.data = data;
        this.optimum = optimum;
        this.notes = List.copyOf(notes);
    }

    /** The result of an estimator that gives point estimates and no likelihood. */
    public static Fit of(Estimator estimator, Parameters parameters, DegradationData data) {
        return new Fit(estimator, parameters, data, null, List.of());
    }

    /** The same, with notes and with what else the estimator knows. */
    public static Fit of(
            Estimator estimator, Parameters parameters, DegradationData data, List<String> notes, Detail detail) {
        return new Fit(estimator, parameters, data, null, notes, detail);
    }

    /** What the estimator knows beyond its point estimates, if that is of this type. */
    public <T extends Detail> Optional<T> detail(Class<T> type) {
        return Optional.ofNullable(detail).filter(type::isInstance).map(type::cast);
    }

    /** The estimator that made it. */
    public Estimator estimator() {
        return estimator;
    }

    /** The point estimates. */
    public Parameters parameters() {
        return parameters;
    }

    /** The model. */
    public DegradationModel model() {
        return parameters.model();
    }

    /** The data. */
    public DegradationData data() {
        return data;
    }

    /** The log-likelihood of the changes between readings, if the estimator has one. */
    public OptionalDouble logLikelihood() {
        return optimum == null ? OptionalDouble.empty() : OptionalDouble.of(optimum.logLikelihood());
    }

    /** Akaike's criterion, 2k − 2 ln L. */
    public OptionalDouble aic() {
        return penalized(2);
    }

    /** Schwarz's criterion, k ln n − 2 ln L, where n counts the changes between readings. */
    public OptionalDouble bic() {
        return optimum == null ? OptionalDouble.empty() : penalized(Math.log((double) optimum.increments()));
    }

    /** Sentences on estimates that lie on a boundary, and on how the data were used. */
    public List<String> notes() {
        return notes;
    }

    /** Estimates of parameters and life targets, with Wald intervals at a level such as 0.95. */
    public Estimates wald(List<? extends Quantity> quantities, double level) {
        return Wald.METHOD.estimates(this, quantities, level, 0);
    }

    /** The same, with life targets at the given levels; a stress that has none is at its use level. */
    public Estimates wald(List<? extends Quantity> quantities, double level, StressLevels levels) {
        return Wald.at(Acceleration.orUse(model(), levels), this, quantities, level);
    }

    /** Internal, like the type that it returns: not for use outside Wearpath. */
    public @Nullable Optimum optimum() {
        return optimum;
    }

    private OptionalDouble penalized(double perParameter) {
        return optimum == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(perParameter * model().parameters().size() - 2 * optimum.logLikelihood());
    }
}
