package dev.wearpath.internal.likelihood;

/** How finely to compute a likelihood that needs a grid or quadrature. */
public enum Precision {
    /** For simulated information, whose own noise is far larger. */
    ROUGH(0.5),
    USUAL(1),

    /** To check the usual one against. */
    FINE(2);

    /** A factor on the usual number of nodes or bins. */
    public final double refinement;

    Precision(double refinement) {
        this.refinement = refinement;
    }
}
