package dev.wearpath.internal.unit;

/**
 * The log-likelihood of some of one unit's readings, given its effects, for each unit of a cohort. Not thread-safe.
 *
 * <p>The order of calls is {@link #moveTo}; for each unit, {@link #select}, any number of {@link #logDensity} and then
 * {@link #addScore}; and at last {@link #addGradient}.
 */
public interface UnitLikelihood {
    /** Sets the parameters, in working coordinates, and clears the scores; false if they have no meaning. */
    boolean moveTo(double[] working);

    void select(int unit);

    /**
     * Its value at the effects; it adds its derivatives with respect to them. It is not finite where it has no meaning.
     */
    double logDensity(double[] effects, double[] derivatives);

    /** Adds up the unit's score: its mean over some values of the effects, with weights that sum to 1. */
    void addScore(double[][] effects, double[] weights);

    /** Adds the units' scores to a gradient in working coordinates. */
    void addGradient(double[] gradient);
}
