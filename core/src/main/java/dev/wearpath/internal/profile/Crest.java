package dev.wearpath.internal.profile;

/** The likelihood's highest point on one contour of a quantity, in straight coordinates. Its arrays must not change. */
final class Crest {
    final double[] point;
    final double height;

    /** The way across the contours that costs least; a step of 1 adds about 1 to the excess. */
    final double[] across;

    /** A change of the excess that the likelihood would notice. */
    final double width;

    Crest(double[] point, double height, double[] across, double width) {
        this.point = point;
        this.height = height;
        this.across = across;
        this.width = width;
    }
}
