package dev.wearpath.internal.life;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on the interval from 0 to 1. */
final class GaussLegendre {
    static final GaussLegendre EIGHT = new GaussLegendre(8);
    static final GaussLegendre SIXTEEN = new GaussLegendre(16);

    final double[] nodes;
    final double[] weights;
    private final double[] barycentric;

    private GaussLegendre(int size) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(size, 0, 1);
        nodes = new double[size];
        weights = new double[size];
        barycentric = new double[size];
        for (int i = 0; i < size; i++) {
            nodes[i] = rule.getPoint(i);
            weights[i] = rule.getWeight(i);
            barycentric[i] = (i % 2 == 0 ? 1 : -1) * Math.sqrt(nodes[i] * (1 - nodes[i]) * weights[i]);
        }
    }

    /** Fills in the value at x of each node's Lagrange polynomial. */
    void basis(double x, double[] into) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            into[i] = barycentric[i] / (x == nodes[i] ? 1e-100 : x - nodes[i]);
            sum += into[i];
        }
        double share = 1 / sum;
        for (int i = 0; i < nodes.length; i++) {
            into[i] *= share;
        }
    }
}
