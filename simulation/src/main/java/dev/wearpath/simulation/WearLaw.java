package dev.wearpath.simulation;

/** Unused. A member of an interface is public in its class file, so the API of 0.1.0 has this one. */
interface WearLaw {
    interface Sampler {
        void draw(double[] beta, double[][] wear);
    }
}
